package org.jumpsweep.config;

import java.util.List;
import java.util.Optional;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.RunSets;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Cell;

/** What is asked of a cell. Many cells share one, and it is compared by identity. */
final class CellRequest {
  final Place place;
  final List<RunSet> runs;
  final List<Goal> goals;
  final Optional<EstimateRequest> estimate;
  final long runCount;

  CellRequest(
      Place place, List<RunSet> runs, List<Goal> goals, Optional<EstimateRequest> estimate) {
    this.place = place;
    this.runs = runs;
    this.goals = goals;
    this.estimate = estimate;
    this.runCount = runs.stream().mapToLong(set -> set.seeds().count()).sum();
  }

  /** The least that meets all of these, which share this cell. If none does, that is a fault. */
  static CellRequest union(List<CellRequest> all, Cell cell) {
    CellRequest last = all.get(all.size() - 1);
    last.place.charge(Price.REQUEST, 1);
    if (all.size() == 1) {
      return last;
    }
    List<RunSet> runs = all.stream().flatMap(one -> one.runs.stream()).toList();
    List<Goal> goals = all.stream().flatMap(one -> one.goals.stream()).distinct().toList();
    try {
      Optional<EstimateRequest> estimate = Optional.empty();
      for (EstimateRequest next : all.stream().flatMap(one -> one.estimate.stream()).toList()) {
        estimate = Optional.of(stricter(estimate.orElse(next), next));
      }
      runs = RunSets.disjoint(goals.isEmpty() ? runs : RunSets.levelled(runs), last.place);
      return new CellRequest(last.place, runs, goals, estimate);
    } catch (Fault fault) {
      last.place.named(Keys.GRID).fault("grids share the cell " + cell + ", where " + fault.text());
      return last;
    }
  }

  private static EstimateRequest stricter(EstimateRequest a, EstimateRequest b) throws Fault {
    if (a.method() != b.method() && a.method() != Method.AUTO && b.method() != Method.AUTO) {
      throw new Fault(
          "a cell has one estimate, but both %s and %s are asked for; use one method"
              .formatted(a.method().label(), b.method().label()));
    }
    return new EstimateRequest(
        a.method() == Method.AUTO ? b.method() : a.method(),
        Math.min(a.relError(), b.relError()),
        Math.max(a.maxSteps(), b.maxSteps()));
  }
}
