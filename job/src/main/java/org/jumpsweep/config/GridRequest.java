package org.jumpsweep.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.config.expression.Scope;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.seeds.Progressions;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.RunSets;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.config.values.Bounds;
import org.jumpsweep.config.values.Item;
import org.jumpsweep.config.values.Items;
import org.jumpsweep.kernel.Probes;

/** A grid's seeds with its settings: what the grid asks of each of its cells. */
final class GridRequest {
  private static final int STEPS_PER_REQUEST = 200;

  private final Place place;
  private final Settings settings;
  private final Probes probes;
  private final Effort effort;
  private final List<RunSet> constants = new ArrayList<>();
  private final List<Item> dependents = new ArrayList<>();
  private final Map<List<Item.Steps>, CellRequest> requests = new HashMap<>();

  /** No seeds so far. */
  GridRequest(Place place, Settings settings, Effort effort) {
    this.place = place;
    this.settings = settings;
    this.probes = settings.probes();
    this.effort = effort;
  }

  /** Adds the seeds that a config gives. */
  GridRequest addSeeds(Json json, Items items, Scope scope) throws Fault {
    Items.Constants sink =
        (steps, at) -> {
          effort.spend(20, at);
          constants.addAll(runSets(steps));
        };
    dependents.addAll(items.read(json, place, Bounds.SEED, scope, sink));
    return this;
  }

  Place place() {
    return place;
  }

  /** What is asked of the cell at this point. */
  CellRequest at(double[] point) throws Fault {
    List<Item.Steps> own = dependents.isEmpty() ? List.of() : new ArrayList<>();
    for (Item item : dependents) {
      own.addAll(item.at(point, effort));
    }
    CellRequest request = requests.get(own);
    if (request == null) {
      effort.spend(STEPS_PER_REQUEST, place);
      List<RunSet> sets = new ArrayList<>(constants);
      for (Item.Steps steps : own) {
        steps.check(Bounds.SEED);
        sets.addAll(runSets(steps));
      }
      request = new CellRequest(place, RunSets.disjoint(sets, effort, place), settings.estimate());
      requests.put(own, request);
    }
    return request;
  }

  private List<RunSet> runSets(Item.Steps steps) {
    List<RunSet> sets = new ArrayList<>(2);
    for (SeedRange seeds : Progressions.of(steps)) {
      sets.add(new RunSet(seeds, settings.maxEvaluations(), probes));
    }
    return sets;
  }
}
