package org.jumpsweep.analysis.fit;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.config.CellPlan.Rules;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;

/** Puts cells into series. It is given the cells of one source, in the order of cells. */
public final class Grouping {
  /**
   * Within a start, a function and an algorithm, series are listed by these axes, then by their
   * names.
   */
  private static final List<Axis> LISTED_BY = List.of(Axis.K, Axis.N, Axis.CHI, Axis.P_C, Axis.MU);

  private final Map<Cell, Measurement> cells = new LinkedHashMap<>();
  private final Set<Cell> planned = new HashSet<>();

  private final Axis along;

  /** The series so far, by their names. */
  private final Map<String, Series> byRule = new HashMap<>();

  /** For the series along n or k, which hold the configs' rules fixed. */
  public Grouping(Axis along, List<? extends Measurement> cells) {
    this.along = along;
    cells.forEach(cell -> this.cells.put(cell.cell(), cell));
  }

  /** Puts a cell, if it is stored, into the series of each of these rules. */
  public void add(Cell cell, List<Rules> ways) {
    Measurement stored = cells.get(cell);
    if (stored != null && !ways.isEmpty()) {
      planned.add(cell);
      ways.forEach(rules -> join(byRule, along, expressions(rules, cell), stored));
    }
  }

  static Map<Axis, String> expressions(Rules rules, Cell cell) {
    Map<Axis, String> all = new HashMap<>();
    Stream.concat(Axis.OF_CELL.stream(), CellAxes.parameters(cell).stream())
        .forEach(axis -> rules.of(axis).ifPresent(rule -> all.put(axis, rule)));
    return Map.copyOf(all);
  }

  /** The series, also those of one cell. A cell that no plan named has its values for rules. */
  public List<Series> series() {
    cells.values().stream()
        .filter(cell -> !planned.contains(cell.cell()))
        .forEach(cell -> join(byRule, along, Map.of(), cell));
    return inOrder(byRule.values().stream());
  }

  /** The series of two or more cells that differ in this axis of numbers alone. */
  public static List<Series> along(Axis along, List<? extends Measurement> cells) {
    if (Axis.OF_CELL.contains(along)
        && cells.stream().mapToDouble(m -> along.number(m.cell())).distinct().limit(2).count()
            < 2) {
      // Most axes of a large sweep have one value, and naming each cell's series takes time.
      return List.of();
    }
    Map<String, Series> series = new HashMap<>();
    for (Measurement cell : cells) {
      CellAxes.declared(along, cell.cell())
          .filter(axis -> !Double.isNaN(axis.number(cell.cell())))
          .ifPresent(axis -> join(series, axis, Map.of(), cell));
    }
    return inOrder(series.values().stream().filter(one -> one.cells().size() >= 2));
  }

  /** Cells belong together if the series of each alone has the same name. */
  private static void join(
      Map<String, Series> all, Axis along, Map<Axis, String> rules, Measurement cell) {
    String name = Series.name(List.of(along), along, rules, cell);
    all.computeIfAbsent(name, unused -> new Series(name, along, rules, new ArrayList<>(1)))
        .cells()
        .add(cell);
  }

  private static List<Series> inOrder(Stream<Series> all) {
    Comparator<Series> order = Comparator.comparing(series -> series.first().start());
    order = order.thenComparing(series -> series.first().function());
    order = order.thenComparing(series -> !series.all(Axis.ALGORITHM::goesWithoutSaying));
    order = order.thenComparing(series -> series.first().algorithm().name());
    for (Axis axis : LISTED_BY) {
      order = order.thenComparingDouble(s -> s.isAlong(axis) ? 0 : axis.number(s.first()));
    }
    return all.map(Grouping::ascending).sorted(order.thenComparing(Series::name)).toList();
  }

  private static Series ascending(Series series) {
    Axis along = series.along();
    Stream<Measurement> cells =
        series.cells().stream().distinct().sorted(comparingDouble(m -> along.number(m.cell())));
    return new Series(series.name(), along, series.rules(), cells.toList());
  }
}
