package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.RunSets;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.config.values.Bounds;
import org.jumpsweep.config.values.Item;
import org.jumpsweep.config.values.Items;
import org.jumpsweep.config.values.Scope;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;

/** What a grid asks of each of its cells. Its seeds and its budget may depend on the cell. */
final class GridRequest {
  private static final Bounds BUDGET = Bounds.count(Keys.MAX_EVALUATIONS);
  private static final Formula DEFAULT_BUDGET =
      Formula.of(BigDecimal.valueOf(Config.DEFAULT_MAX_EVALUATIONS));

  /** What differs between the requests to two cells of one grid. */
  private record Particulars(List<Item.Steps> seeds, long budget, Probes probes) {}

  /** The place of the seeds. */
  final Place place;

  final Item.Single budget;
  private final Grid grid;
  private final Probes probes;
  private final Optional<EstimateRequest> estimate;
  private final List<Goal> goals;
  private final List<SeedRange> constants = new ArrayList<>();
  private final List<Item> dependents = new ArrayList<>();
  private final Optional<Item.Single> runs;
  private final Map<Particulars, CellTable.Request> requests = new HashMap<>();

  /** A goal asks for its first round, and for as many more as it takes. */
  GridRequest(Grid grid, Settings settings, List<Goal> goals) {
    this.grid = grid;
    this.goals = goals;
    Fields fields = grid.fields;
    Scope scope = Scope.of(grid.axes);
    place = fields.place(fields.has(Keys.RUNS) ? Keys.RUNS : Keys.SEED);
    estimate = settings.estimate();
    probes = settings.probesOf(grid.algorithm, grid.place);
    budget =
        grid.nearest(Keys.MAX_EVALUATIONS)
            .read(Keys.MAX_EVALUATIONS, new Items(BUDGET, scope)::single)
            .orElse(new Item.Single(grid.place, BUDGET, DEFAULT_BUDGET));
    Items seeds = new Items(Bounds.SEED, scope);
    Json.Reader<List<Item>> listed = (json, at) -> seeds.read(json, place, this::addSeeds);
    fields.read(Keys.SEED, listed).ifPresent(dependents::addAll);
    goals.forEach(goal -> constants.add(new SeedRange(1, 1, goal.min)));
    runs = goals.isEmpty() ? fields.read(Keys.RUNS, this::count) : Optional.empty();

    Fields asking = grid.nearest(Keys.ESTIMATE);
    boolean declines =
        asking.value(Keys.ESTIMATE).filter(it -> it.describe().equals("false")).isPresent();
    if (fields.has(Keys.RUNS) && fields.has(Keys.SEED)) {
      place.fault(
          "the grid has both \"runs\" and \"seed\"; keep \"runs\" for the seeds from 1 on, or give \"seed\" a range with one seed for each run");
    } else if (!fields.mentions(Keys.RUNS) && (!asking.mentions(Keys.ESTIMATE) || declines)) {
      fields.require(Keys.SEED, "add \"runs\": 100 for the seeds 1 to 100, or an \"estimate\"");
    }
  }

  private void addSeeds(Item.Steps steps, Place at) {
    at.charge(Price.ENTRY, 1);
    constants.addAll(SeedRange.of(steps));
  }

  private Item.Single count(Json json, Place at) throws Fault {
    if (json.text().matches("0?\\.\\d+|[\\d. ]+%")) {
      throw new Fault("this is a number of runs; for ±5 % write \"runs\": {\"precision\": 0.05}");
    } else if (!(json instanceof Json.Text)
        || json.text().matches("(?s).*(\\.\\.|:).*| *\\d+ *- *\\d+ *")) {
      throw new Fault(
          json.describe()
              + " is not a number of runs; give one such as 100, or put the seeds themselves, one for each run, under \"seed\"");
    }
    return new Items(Bounds.RUNS, Scope.of(grid.axes)).single(json, at);
  }

  /** The probes that can watch this cell. */
  Probes probesOf(Cell cell) {
    Probes able = cell.function().isJump() ? probes : probes.filter(probe -> !probe.needsPlateau());
    if (!able.equals(probes)) {
      Place function = grid.function.place();
      function.note(
          "%s is run without %s, since such recordings follow the plateau of plain jump"
              .formatted(cell.function(), Settings.plateauProbes(probes.kinds())));
    }
    return able;
  }

  /** What is asked of the cell at this point, which has this budget and these probes. */
  CellTable.Request at(double[] point, long maxEvaluations, Probes recorded) throws Fault {
    List<Item.Steps> own = new ArrayList<>(0);
    for (Item item : dependents) {
      own.addAll(item.at(point));
    }
    if (runs.isPresent()) {
      own.add(new Item.Steps(BigDecimal.ONE, BigDecimal.ONE, runs.get().count(point)));
    }
    Particulars particulars = new Particulars(own, maxEvaluations, recorded);
    CellTable.Request request = requests.get(particulars);
    if (request == null) {
      place.charge(Price.REQUEST, 1);
      List<SeedRange> seeds = new ArrayList<>(constants);
      for (Item.Steps steps : own) {
        seeds.addAll(SeedRange.of(steps.check(Bounds.SEED)));
      }
      List<RunSet> sets =
          seeds.stream().map(range -> new RunSet(range, maxEvaluations, recorded)).toList();
      request = new CellTable.Request(place, RunSets.disjoint(sets, place), goals, estimate);
      requests.put(particulars, request);
    }
    return request;
  }
}
