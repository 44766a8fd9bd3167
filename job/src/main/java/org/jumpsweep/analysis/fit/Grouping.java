package org.jumpsweep.analysis.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Rules;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;

/** Puts cells into series. It is given the cells of one source, in the order of cells. */
public final class Grouping {
  private static final Comparator<Measurement> BY_CELL = Comparator.comparing(Measurement::cell);

  private record Key(Rules rules, Start start) {}

  private final List<? extends Measurement> cells;
  private final Map<Key, List<Measurement>> groups = new HashMap<>();
  private final BitSet named = new BitSet();

  public Grouping(List<? extends Measurement> cells) {
    this.cells = cells;
  }

  /**
   * Puts the plan's cell into the series along n of each of its rules, and returns it, if stored.
   */
  public Optional<Measurement> add(CellPlan plan) {
    int index = indexOf(cells, plan.cell());
    if (index < 0) {
      return Optional.empty();
    }
    named.set(index);
    plan.rules().forEach(rules -> add(rules, cells.get(index)));
    return Optional.of(cells.get(index));
  }

  private void add(Rules rules, Measurement cell) {
    groups
        .computeIfAbsent(new Key(rules, cell.cell().start()), key -> new ArrayList<>(1))
        .add(cell);
  }

  /** The series along n. A cell that no plan named has its values for rules. */
  public List<Series> alongN() {
    for (int i = named.nextClearBit(0); i < cells.size(); i = named.nextClearBit(i + 1)) {
      add(values(cells.get(i).cell()), cells.get(i));
    }
    List<Series> series = new ArrayList<>();
    groups.forEach(
        (key, members) ->
            series.add(
                new Series(
                    Parameter.N,
                    key.rules(),
                    List.copyOf(members.stream().distinct().sorted(BY_CELL).toList()))));
    series.sort(
        Comparator.comparing(Series::first, others(Parameter.N)).thenComparing(Series::name));
    return series;
  }

  /** The series of two or more cells that differ in this axis alone. */
  public static List<Series> along(Parameter along, List<? extends Measurement> cells) {
    if (cells.stream().allMatch(m -> along.of(m.cell()) == along.of(cells.get(0).cell()))) {
      return List.of();
    }
    Comparator<Measurement> others = Comparator.comparing(Measurement::cell, others(along));
    // The sort is stable, so each series ascends.
    List<Measurement> sorted = new ArrayList<>(cells);
    sorted.sort(others);
    List<Series> series = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= sorted.size(); to++) {
      if (to == sorted.size() || others.compare(sorted.get(from), sorted.get(to)) != 0) {
        if (to - from >= 2) {
          series.add(new Series(along, null, List.copyOf(sorted.subList(from, to))));
        }
        from = to;
      }
    }
    return series;
  }

  public static Optional<Measurement> find(List<? extends Measurement> cells, Cell cell) {
    int index = indexOf(cells, cell);
    return index < 0 ? Optional.empty() : Optional.of(cells.get(index));
  }

  /** Where this cell is in the list, or −1. */
  private static int indexOf(List<? extends Measurement> cells, Cell cell) {
    int from = 0;
    int to = cells.size();
    while (from < to) {
      int middle = (from + to) >>> 1;
      int order = cells.get(middle).cell().compareTo(cell);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return -1;
  }

  private static Comparator<Cell> others(Parameter along) {
    Comparator<Cell> order = Comparator.comparing(Cell::start);
    for (Parameter other :
        List.of(Parameter.K, Parameter.N, Parameter.CHI, Parameter.P_C, Parameter.MU)) {
      if (other != along) {
        order = order.thenComparingDouble(other::of);
      }
    }
    return order;
  }

  private static Rules values(Cell cell) {
    return new Rules(
        Parameter.K.text(cell),
        Parameter.MU.text(cell),
        Parameter.CHI.text(cell),
        Parameter.P_C.text(cell));
  }
}
