package org.jumpsweep.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.seeds.Progressions;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.RunSets;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.kernel.Probes;

/** A grid's seeds with its settings: what the grid asks of each of its cells. */
final class Seeds implements Items.Constants {
  private static final int STEPS_PER_DEMAND = 200;

  private final Place place;
  private final Settings settings;
  private final Probes probes;
  private final Effort effort;
  private final List<RunSet> constants = new ArrayList<>();
  private final List<Item> dependents = new ArrayList<>();
  private final Map<List<Item.Steps>, CellRequest> demands = new HashMap<>();

  /** No seeds so far. */
  Seeds(Place place, Settings settings, Effort effort) {
    this.place = place;
    this.settings = settings;
    this.probes = settings.probes();
    this.effort = effort;
  }

  /** Adds the seeds that a config gives. */
  Seeds read(Json json, Items items) throws Fault {
    dependents.addAll(items.read(json, place, GridAxis.SEED, this));
    return this;
  }

  @Override
  public void add(Item.Steps steps, Place at) {
    effort.spend(20, at);
    constants.addAll(runSets(steps));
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
    CellRequest demand = demands.get(own);
    if (demand == null) {
      effort.spend(STEPS_PER_DEMAND, place);
      List<RunSet> sets = new ArrayList<>(constants);
      for (Item.Steps steps : own) {
        steps.check(GridAxis.SEED);
        sets.addAll(runSets(steps));
      }
      demand = new CellRequest(place, RunSets.disjoint(sets, effort, place), settings.estimate());
      demands.put(own, demand);
    }
    return demand;
  }

  private List<RunSet> runSets(Item.Steps steps) {
    List<RunSet> sets = new ArrayList<>(2);
    for (SeedRange seeds : Progressions.of(steps)) {
      sets.add(new RunSet(seeds, settings.maxEvaluations(), probes));
    }
    return sets;
  }
}
