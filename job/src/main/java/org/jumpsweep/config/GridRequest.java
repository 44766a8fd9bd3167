package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.seeds.Progressions;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.RunSets;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.config.values.Bounds;
import org.jumpsweep.config.values.Item;
import org.jumpsweep.config.values.Items;
import org.jumpsweep.config.values.Scope;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;

/** What a grid asks of each of its cells. Its seeds and its budget may depend on the cell. */
final class GridRequest {

  /** What differs between the requests to two cells of one grid. */
  private record Particulars(List<Item.Steps> seeds, long budget, Probes probes) {}

  private final Place place;
  private final Item.Single budget;
  private final Probes probes;
  private final Optional<EstimateRequest> estimate;
  private final List<SeedRange> constants = new ArrayList<>();
  private final List<Item> dependents = new ArrayList<>();
  private final Map<Particulars, CellRequest> requests = new HashMap<>();
  private Item.@Nullable Single runs;
  private List<Goal> goals = List.of();

  /** No seeds so far. */
  GridRequest(Place place, Item.Single budget, Probes probes, Optional<EstimateRequest> estimate) {
    this.place = place;
    this.budget = budget;
    this.probes = probes;
    this.estimate = estimate;
  }

  GridRequest addSeeds(Json json, Scope scope) throws Fault {
    Items.Constants sink =
        (steps, at) -> {
          at.charge(Price.ENTRY, 1);
          constants.addAll(Progressions.of(steps));
        };
    dependents.addAll(Items.read(json, place, Bounds.SEED, scope, sink));
    return this;
  }

  /** Asks for the seeds from 1 to this count. */
  GridRequest setRuns(Item.Single count) {
    runs = count;
    return this;
  }

  /** Asks for the first round of this goal, and for as many more as it takes. */
  void setGoal(Goal goal) {
    goals = List.of(goal);
    constants.add(new SeedRange(1, 1, goal.min));
  }

  /** The place of the seeds. */
  Place place() {
    return place;
  }

  Item.Single budget() {
    return budget;
  }

  /** Whether a recording is asked for that this cell does not get. */
  boolean leavesUnrecorded(Cell cell) {
    return !cell.function().isJump() && probes.kinds().stream().anyMatch(Probe::needsPlateau);
  }

  /** The recordings that follow the plateau, as a config names them. */
  String plateauProbes() {
    return Settings.plateauProbes(probes.kinds());
  }

  /** What is asked of the cell at this point, which has this budget. */
  CellRequest at(Cell cell, double[] point, long maxEvaluations) throws Fault {
    List<Item.Steps> own = new ArrayList<>(0);
    for (Item item : dependents) {
      own.addAll(item.at(point));
    }
    if (runs != null) {
      own.add(new Item.Steps(BigDecimal.ONE, BigDecimal.ONE, runs.count(point)));
    }
    Probes recorded =
        leavesUnrecorded(cell) ? probes.filter(probe -> !probe.needsPlateau()) : probes;
    Particulars particulars = new Particulars(own, maxEvaluations, recorded);
    CellRequest request = requests.get(particulars);
    if (request == null) {
      place.charge(Price.REQUEST, 1);
      List<SeedRange> seeds = new ArrayList<>(constants);
      for (Item.Steps steps : own) {
        steps.check(Bounds.SEED);
        seeds.addAll(Progressions.of(steps));
      }
      List<RunSet> sets =
          seeds.stream().map(range -> new RunSet(range, maxEvaluations, recorded)).toList();
      request = new CellRequest(place, RunSets.disjoint(sets, place), goals, estimate);
      requests.put(particulars, request);
    }
    return request;
  }
}
