package org.jumpsweep.analysis.fit;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.CellPlan.Rules;
import org.jumpsweep.config.Config;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;

/** Puts cells into series. It is given the cells of one source, in the order of cells. */
public final class Grouping {
  /** Within a start, a function and an algorithm, series are listed by these, then by name. */
  private static final List<Axis> LISTED_BY = List.of(Axis.K, Axis.N, Axis.CHI, Axis.P_C, Axis.MU);

  private Grouping() {}

  /**
   * The series along n or k, which hold the configs' rules fixed, also those of one cell. A cell
   * that no config names has its values for rules.
   */
  public static List<Series> byRule(
      Axis along, List<? extends Measurement> cells, List<Config> configs) {
    Map<Cell, Measurement> stored = cells.stream().collect(toMap(Measurement::cell, one -> one));
    Map<Cell, Measurement> unplanned = new HashMap<>(stored);
    Map<String, Series> series = new HashMap<>();
    for (Config config : cells.isEmpty() ? List.<Config>of() : configs) {
      for (CellPlan plan : config.cells()) {
        Measurement one = stored.get(plan.cell());
        if (one != null) {
          for (Rules rules : one.source() == Source.RUNS ? plan.rules() : plan.estimateRules()) {
            unplanned.remove(one.cell());
            join(series, along, expressions(rules, one.cell()), one);
          }
        }
      }
    }
    unplanned.values().forEach(one -> join(series, along, Map.of(), one));
    return inOrder(series.values().stream());
  }

  static Map<Axis, String> expressions(Rules rules, Cell cell) {
    Map<Axis, String> all = new HashMap<>();
    Stream.concat(Axis.OF_CELL.stream(), CellAxes.parameters(cell).stream())
        .forEach(axis -> rules.of(axis).ifPresent(rule -> all.put(axis, rule)));
    return Map.copyOf(all);
  }

  /** The series of two or more cells that differ in this axis of numbers alone. */
  public static List<Series> along(Axis along, List<? extends Measurement> cells) {
    if (Axis.OF_CELL.contains(along) && !varies(along, cells)) {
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

  /** For an axis of every cell. */
  public static boolean varies(Axis axis, List<? extends Measurement> cells) {
    return cells.stream().anyMatch(m -> axis.number(m.cell()) != axis.number(cells.get(0).cell()));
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
