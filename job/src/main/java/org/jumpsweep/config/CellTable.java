package org.jumpsweep.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jumpsweep.config.CellPlan.Rules;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.RunSets;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Cell;

/** Gathers the ways in which a config arrives at its cells, and makes one plan for each cell. */
final class CellTable {
  /** What is asked of a cell. Many cells share one, and it is compared by identity. */
  static final class Request {
    private final Place place;
    private final List<RunSet> runs;
    private final List<Goal> goals;
    private final Optional<EstimateRequest> estimate;
    private final long runCount;

    Request(Place place, List<RunSet> runs, List<Goal> goals, Optional<EstimateRequest> estimate) {
      this.place = place;
      this.runs = runs;
      this.goals = goals;
      this.estimate = estimate;
      this.runCount = runs.stream().mapToLong(set -> set.seeds().count()).sum();
    }
  }

  /** The rules come as a list of one, which the plans of many cells can share. */
  private record Way(Cell cell, Request request, List<Rules> rules) {}

  long runCount;
  private final List<Way> ways = new ArrayList<>();
  private final Map<List<Request>, Request> unions = new HashMap<>();
  private int beforeWhere;

  /** Counts a cell before {@code where}. */
  void count(Place place) {
    if (++beforeWhere > Limits.CELLS) {
      throw place.fatal(Limits.TOO_MANY_CELLS);
    }
  }

  void enter(Cell cell, Request request, List<Rules> rules) {
    ways.add(new Way(cell, request, rules));
  }

  /** The plans in the order of their cells, once all grids are in. */
  List<CellPlan> finish() {
    ways.sort(Comparator.comparing(Way::cell));
    List<CellPlan> plans = new ArrayList<>(ways.size());
    for (int first = 0, end = 1; end <= ways.size(); end++) {
      if (end == ways.size() || !ways.get(end).cell.equals(ways.get(first).cell)) {
        plans.add(plan(ways.subList(first, end)));
        first = end;
      }
    }
    plans.stream().flatMap(one -> one.goals().stream()).distinct().forEach(Goal::noteIfNobodyRaces);
    return Collections.unmodifiableList(plans);
  }

  private CellPlan plan(List<Way> its) {
    Cell cell = its.get(0).cell;
    Request asked = its.get(0).request;
    if (its.size() > 1) {
      List<Request> requests = its.stream().map(Way::request).distinct().toList();
      asked = unions.computeIfAbsent(requests, all -> union(all, cell));
    }
    runCount += asked.runCount;
    if (runCount > Limits.RUNS) {
      throw asked.place.fatal(Limits.TOO_MANY_RUNS);
    }
    asked.goals.forEach(goal -> goal.enter(cell));
    List<Rules> ofRuns = rules(its, request -> !request.runs.isEmpty());
    List<Rules> ofEstimate = rules(its, request -> request.estimate.isPresent());
    return new CellPlan(cell, asked.runs, asked.goals, asked.estimate, ofRuns, ofEstimate);
  }

  private static List<Rules> rules(List<Way> its, Predicate<Request> asks) {
    if (its.size() == 1) {
      return asks.test(its.get(0).request) ? its.get(0).rules : List.of();
    }
    Stream<Way> asking = its.stream().filter(way -> asks.test(way.request));
    return asking.flatMap(way -> way.rules.stream()).distinct().toList();
  }

  /** The least that meets all of these, which share this cell. If none does, that is a fault. */
  private static Request union(List<Request> all, Cell cell) {
    Request last = all.get(all.size() - 1);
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
      return new Request(last.place, runs, goals, estimate);
    } catch (Fault fault) {
      last.place.named(Keys.GRID).fault("grids share the cell " + cell + ", where " + fault.text());
      return last;
    }
  }

  private static EstimateRequest stricter(EstimateRequest a, EstimateRequest b) throws Fault {
    Method method = a.method() == Method.AUTO ? b.method() : a.method();
    if (b.method() != method && b.method() != Method.AUTO) {
      throw new Fault(
          "a cell has one estimate, but both %s and %s are asked for; use one method"
              .formatted(a.method().label(), b.method().label()));
    }
    return new EstimateRequest(
        method, Math.min(a.relError(), b.relError()), Math.max(a.maxSteps(), b.maxSteps()));
  }
}
