package org.jumpsweep.config;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jumpsweep.config.CellPlan.Rules;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.kernel.Cell;

/**
 * A config's cells in order, at about 100 bytes each. A plan is made when it is asked for, once the
 * entries of all grids are in and the table is finished.
 */
final class CellTable extends AbstractList<CellPlan> implements RandomAccess {
  /** One way in which the config arrives at a cell. */
  private record Entry(Cell cell, CellRequest request, Rules rules) {}

  private final List<Entry> entries = new ArrayList<>();
  private final List<CellRequest> requests = new ArrayList<>();

  /** Cell i has the entries from firsts[i] to before firsts[i + 1]. */
  private int[] firsts = {};

  private int beforeWhere;

  /** Counts a cell before {@code where}. */
  void count(Place place) {
    if (++beforeWhere > Limits.CELLS) {
      throw place.fatal(Limits.TOO_MANY_CELLS);
    }
  }

  void enter(Cell cell, CellRequest request, Rules rules) {
    entries.add(new Entry(cell, request, rules));
  }

  /** Unites the entries of each cell, and returns the number of runs. */
  long finish() {
    entries.sort(Comparator.comparing(Entry::cell));
    firsts = new int[entries.size() + 1];
    Map<List<CellRequest>, CellRequest> unions = new HashMap<>();
    long runs = 0;
    for (int end = 1; end <= entries.size(); end++) {
      Cell cell = entries.get(end - 1).cell;
      if (end < entries.size() && entries.get(end).cell.equals(cell)) {
        continue;
      }
      List<Entry> ways = entries.subList(firsts[size()], end);
      CellRequest request =
          ways.size() == 1
              ? ways.get(0).request
              : unions.computeIfAbsent(
                  ways.stream().map(Entry::request).distinct().toList(),
                  all -> CellRequest.union(all, cell));
      runs += request.runCount;
      if (runs > Limits.RUNS) {
        throw request.place.fatal(Limits.TOO_MANY_RUNS);
      }
      request.goals.forEach(goal -> goal.enter(cell));
      requests.add(request);
      firsts[size()] = end;
    }
    requests.stream()
        .flatMap(one -> one.goals.stream())
        .distinct()
        .forEach(Goal::noteIfNobodyRaces);
    return runs;
  }

  @Override
  public CellPlan get(int index) {
    CellRequest request = requests.get(index);
    List<Entry> ways = entries.subList(firsts[index], firsts[index + 1]);
    List<Rules> ofRuns = rules(ways, way -> !way.request.runs.isEmpty());
    List<Rules> ofEstimate = rules(ways, way -> way.request.estimate.isPresent());
    return new CellPlan(
        ways.get(0).cell, request.runs, request.goals, request.estimate, ofRuns, ofEstimate);
  }

  private static List<Rules> rules(List<Entry> ways, Predicate<Entry> asks) {
    if (ways.size() == 1) {
      // Nearly all cells of a large config are such, and a stream would take most of their time.
      return asks.test(ways.get(0)) ? List.of(ways.get(0).rules) : List.of();
    }
    return ways.stream().filter(asks).map(Entry::rules).distinct().toList();
  }

  @Override
  public int size() {
    return requests.size();
  }
}
