package org.jumpsweep.analysis.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.sweep.ledger.StopReason;
import org.jumpsweep.theory.Theorem4;

/** The table {@code cells}: a row per cell with runs. */
public final class CellsTable {
  private CellsTable() {}

  public static void write(
      ReportDraft draft, List<CellSummary> cells, Columns.Value<Cell, StopReason> stopped) {
    Map<Axis, Axis.Kind> parameters = parameters(cells);
    // An earlier version's plug-in may have a width, which keeps its column.
    String width = parameters.containsKey(Objective.WIDTH) ? "jump_width" : "width";
    Columns<CellSummary> columns = Columns.ofCell(CellSummary::cell);
    columns
        .longs("runs", CellSummary::runs)
        .longs("solved", CellSummary::solved)
        .doubles("mean", c -> c.isCensored() ? null : c.ert().value())
        .doubles("sd", CellSummary::sd)
        .longs("q25", CellSummary::q25)
        .longs("median", CellSummary::median)
        .longs("q75", CellSummary::q75)
        .intervals("ert", CellSummary::ert)
        .intervals("plateau_mean", CellSummary::plateau)
        .doubles("log10_bound", c -> Theorem4.log10Bound(c.cell()))
        .doubles("log10_climb", c -> Theorem4.log10Climb(c.cell()))
        .doubles("log10_diversity", c -> Theorem4.log10Diversity(c.cell()))
        .doubles("log10_jump", c -> Theorem4.log10Jump(c.cell()))
        .doubles("log10_ratio", c -> c.ert().log10().value() - Theorem4.log10Bound(c.cell()))
        .booleans("in_scope", c -> c.cell().isAlgorithm1() ? Theorem4.inScope(c.cell()) : null)
        .labels("doubt", CellSummary::doubt)
        .doubles("mean_lo", CellSummary::meanLo)
        .longs("solved_climbing", c -> c.mean().solvedClimbing())
        .axes(Axis.ALGORITHM)
        // Here infinity is a value of its own.
        .add("log10_exact", Double.class, CellSummary::log10Exact)
        .axes(Axis.FUNCTION)
        .ints(width, c -> width(c.cell()))
        .labels("stopped", c -> stopped.of(c.cell()));
    parameters.forEach(
        (axis, kind) -> {
          // A plug-in may call its parameter "mean".
          String name = columns.indexOf(axis.name()) < 0 ? axis.name() : "parameter_" + axis.name();
          columns.add(
              columns.indexOf("log10_exact"),
              name,
              Columns.type(kind),
              c -> value(axis, kind, c.cell()));
        });
    columns.write(draft, Table.CELLS, cells.stream());
  }

  /**
   * The parameters of all known algorithms, so that a query runs on any folder. Where two share a
   * name, the kind is the one that holds the values of both.
   */
  private static Map<Axis, Axis.Kind> parameters(List<CellSummary> cells) {
    Map<Axis, Axis.Kind> kinds = new TreeMap<>(Comparator.comparing(Axis::name));
    Stream.concat(
            Algorithms.all().stream().map(Algorithm::parameters),
            cells.stream().map(c -> CellAxes.of(c.cell())))
        .flatMap(List::stream)
        .filter(axis -> !Axis.OF_CELL.contains(axis))
        .forEach(axis -> kinds.merge(axis, axis.kind(), (a, b) -> a.compareTo(b) > 0 ? a : b));
    return kinds;
  }

  private static @Nullable Integer width(Cell cell) {
    OptionalInt width = cell.function().widthAt(cell.k());
    return width.isPresent() ? width.getAsInt() : null;
  }

  private static @Nullable Object value(Axis column, Axis.Kind kind, Cell cell) {
    Axis axis = CellAxes.declared(column, cell).orElse(null);
    if (axis == null || axis.value(cell) == null) {
      return null;
    }
    return switch (kind) {
      case WHOLE -> axis.value(cell);
      case REAL -> axis.number(cell);
      case WORD -> axis.text(cell);
    };
  }
}
