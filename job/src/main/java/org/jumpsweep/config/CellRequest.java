package org.jumpsweep.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.RunSets;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.expression.Fault;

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

  /** The least that meets all of these. */
  static CellRequest union(List<CellRequest> requests) throws Fault {
    Place place = requests.get(requests.size() - 1).place;
    List<RunSet> runs = new ArrayList<>();
    Optional<EstimateRequest> estimate = Optional.empty();
    for (CellRequest request : requests) {
      runs.addAll(request.runs);
      if (estimate.isEmpty()) {
        estimate = request.estimate;
      } else if (request.estimate.isPresent()) {
        estimate = Optional.of(stricter(estimate.get(), request.estimate.get()));
      }
    }
    List<Goal> goals =
        requests.stream().flatMap(request -> request.goals.stream()).distinct().toList();
    return new CellRequest(
        place,
        RunSets.disjoint(goals.isEmpty() ? runs : RunSets.levelled(runs), place),
        goals,
        estimate);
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
