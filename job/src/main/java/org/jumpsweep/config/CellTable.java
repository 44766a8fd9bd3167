package org.jumpsweep.config;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Predicate;
import org.jumpsweep.config.CellPlan.Rules;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Cell;

/** A config's cells in order, at about 100 bytes each. A plan is made when it is asked for. */
final class CellTable extends AbstractList<CellPlan> implements RandomAccess {
  /** One way in which the config arrives at a cell. */
  record Entry(Cell cell, CellRequest request, Rules rules) {}

  private final List<Entry> entries;

  /** Cell i has the entries from firsts[i] to before firsts[i + 1]. */
  private final int[] firsts;

  private final List<CellRequest> requests;
  private final long runCount;

  private CellTable(List<Entry> entries, int[] firsts, List<CellRequest> requests, long runCount) {
    this.entries = entries;
    this.firsts = firsts;
    this.requests = requests;
    this.runCount = runCount;
  }

  @Override
  public CellPlan get(int index) {
    CellRequest request = requests.get(index);
    List<Entry> ways = entries.subList(firsts[index], firsts[index + 1]);
    return new CellPlan(
        ways.get(0).cell(),
        request.runs,
        request.goals,
        request.estimate,
        rules(ways, asked -> !asked.runs.isEmpty()),
        rules(ways, asked -> asked.estimate.isPresent()));
  }

  private static List<Rules> rules(List<Entry> ways, Predicate<CellRequest> asks) {
    if (ways.size() == 1) {
      // Nearly all cells of a large config are such, and a stream would take most of their time.
      return asks.test(ways.get(0).request()) ? List.of(ways.get(0).rules()) : List.of();
    }
    return ways.stream()
        .filter(way -> asks.test(way.request()))
        .map(Entry::rules)
        .distinct()
        .toList();
  }

  @Override
  public int size() {
    return requests.size();
  }

  long runCount() {
    return runCount;
  }

  /** Gathers the entries of all grids, and holds them to the limits. */
  static final class Builder {

    private final List<Entry> entries = new ArrayList<>();
    private final Map<List<CellRequest>, CellRequest> unions = new HashMap<>();
    private int beforeWhere;

    /** Counts a cell before {@code where}. */
    void count(Place place) {
      if (++beforeWhere > Limits.CELLS) {
        throw place.fatal(Limits.TOO_MANY_CELLS);
      }
    }

    void add(Entry entry) {
      entries.add(entry);
    }

    CellTable build() {
      entries.sort((a, b) -> a.cell().compareTo(b.cell()));
      int[] firsts = new int[entries.size() + 1];
      List<CellRequest> requests = new ArrayList<>(entries.size());
      long runs = 0;
      for (int first = 0; first < entries.size(); ) {
        Entry entry = entries.get(first);
        int end = first + 1;
        while (end < entries.size() && entries.get(end).cell().equals(entry.cell())) {
          end++;
        }
        CellRequest request =
            end - first == 1 ? entry.request() : union(entries.subList(first, end));
        runs += request.runCount;
        if (runs > Limits.RUNS) {
          throw request.place.fatal(Limits.TOO_MANY_RUNS);
        }
        request.goals.forEach(goal -> goal.enter(entry.cell()));
        requests.add(request);
        firsts[requests.size()] = end;
        first = end;
      }
      requests.stream()
          .flatMap(request -> request.goals.stream())
          .distinct()
          .forEach(Goal::noteIfNobodyRaces);
      return new CellTable(entries, Arrays.copyOf(firsts, requests.size() + 1), requests, runs);
    }

    private CellRequest union(List<Entry> ways) {
      Set<CellRequest> distinct = new LinkedHashSet<>();
      ways.forEach(way -> distinct.add(way.request()));
      return unions.computeIfAbsent(
          List.copyOf(distinct),
          parts -> {
            CellRequest last = parts.get(parts.size() - 1);
            last.place.charge(Price.REQUEST, 1);
            try {
              return parts.size() == 1 ? last : CellRequest.union(parts);
            } catch (Fault fault) {
              last.place
                  .named(Keys.GRID)
                  .fault("grids share the cell " + ways.get(0).cell() + ", where " + fault.text());
              return last;
            }
          });
    }
  }
}
