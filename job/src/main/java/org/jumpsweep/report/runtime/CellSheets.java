package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Paper;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.Terminal;
import org.jumpsweep.theory.Theorem4;

/** Tables with a row per cell. */
public final class CellSheets {
  private static final int MAX_NUMBER = 12;
  private static final int MAX_WORD = 80;

  /** Keeps the cells of a series along n together, for the usual grids. */
  private static final Comparator<Cell> READING_ORDER =
      Comparator.comparing(Cell::start)
          .thenComparing(Cell::function)
          .thenComparing(cell -> !cell.algorithm().isAlgorithm1())
          .thenComparing(cell -> cell.algorithm().name())
          .thenComparingInt(Cell::k)
          .thenComparingDouble(Cell::chi)
          .thenComparingDouble(Cell::pC)
          .thenComparing(Comparator.naturalOrder());

  private CellSheets() {}

  /** Each cell's runtime beside Theorem 4's bound. */
  public static Sheet runtimes(List<CellSummary> cells, int limit) {
    List<CellSummary> shown = chosen(cells, limit);
    List<String> notes = notes(shown, cells, "cells");
    if (shown.stream().anyMatch(c -> !sample(c).isEmpty())) {
      notes.add("sample: the ert of these runs alone, which may be far from the expected runtime");
    }
    return new Sheet(
        "Runtime in evaluations (ert), beside Theorem 4's bound with constant 1",
        headers(shown, "solved", "ert [95 % interval]", "bound", "ert/bound"),
        shown.stream()
            .map(
                c ->
                    row(
                        shown,
                        c,
                        solved(c),
                        runtime(c.log10Runtime()) + sample(c),
                        bound(c),
                        ratio(c)))
            .toList(),
        notes);
  }

  /** What the runs of a cell in doubt measured, if any was solved. */
  private static String sample(CellSummary cell) {
    return cell.hasRuntime() || cell.solved() == 0
        ? ""
        : " (sample: %s)".formatted(Formats.number(cell.ert().value()));
  }

  /** Each cell's spread, and its time to the plateau. */
  public static Sheet spreads(List<CellSummary> cells, int limit) {
    List<CellSummary> shown = chosen(cells, limit);
    List<List<String>> rows = new ArrayList<>();
    for (CellSummary c : shown) {
      String plateau = c.plateau() == null ? Formats.UNKNOWN : Formats.number(c.plateau().value());
      rows.add(
          row(
              shown,
              c,
              solved(c),
              number(c.sd()),
              number(c.q25()),
              number(c.median()),
              number(c.q75()),
              plateau));
    }
    return new Sheet(
        "Spread of the runtime, and mean time to the plateau",
        headers(shown, "solved", "sd", "q25", "median", "q75", "plateau_mean"),
        rows,
        Sheet.omission(shown.size(), cells.size(), "cells", "cells"));
  }

  public static Sheet estimates(List<CellEstimate> estimates, int limit) {
    List<CellEstimate> shown = chosen(estimates, limit);
    List<List<String>> rows = new ArrayList<>();
    for (CellEstimate e : shown) {
      String method = e.converged() ? e.method() : e.method() + ", not converged";
      String mean =
          e.relError() == 0 ? Formats.scientific(e.log10Mean()) : runtime(e.log10Runtime());
      String questionMark = e.doubt() == null ? "" : "?";
      rows.add(row(shown, e, method, mean + questionMark, bound(e), ratio(e) + questionMark));
    }
    return new Sheet(
        "Estimated runtime in evaluations, beside Theorem 4's bound with constant 1",
        headers(shown, "method", "mean [95 % interval]", "bound", "mean/bound"),
        rows,
        notes(shown, estimates, "estimates"));
  }

  private static <M extends Measurement> List<M> chosen(List<M> cells, int limit) {
    return Selection.spread(cells, limit).stream()
        .sorted(Comparator.comparing(Measurement::cell, READING_ORDER))
        .toList();
  }

  private static List<String> notes(List<? extends Measurement> shown, List<?> all, String table) {
    List<String> notes = new ArrayList<>(Sheet.omission(shown.size(), all.size(), "cells", table));
    if (!shown.stream().allMatch(m -> m.cell().isAlgorithm1())) {
      notes.add("The bound speaks of Algorithm 1 (ga) on plain jump alone.");
    }
    if (shown.stream().anyMatch(CellSheets::isOutOfScope)) {
      notes.add("* outside the theorem's scope (p_c > 0, chi > 0, mu <= n, k <= n/2)");
    }
    if (shown.stream()
        .anyMatch(m -> m instanceof CellSummary && !Double.isFinite(m.log10Runtime().value()))) {
      notes.add(
          "> a lower 97.5 % limit that assumes nothing (mean_lo); the runtime may be far larger");
    }
    return notes;
  }

  private static boolean isOutOfScope(Measurement m) {
    return m.cell().isAlgorithm1() && !Theorem4.inScope(m.cell());
  }

  /** The paper's algorithm and function need no column. */
  private static Stream<Axis> axes(List<? extends Measurement> shown) {
    return Axis.OF_CELL.stream()
        .filter(axis -> !shown.stream().allMatch(m -> axis.goesWithoutSaying(m.cell())));
  }

  private static List<String> headers(List<? extends Measurement> shown, String... further) {
    return columns(shown, axes(shown).map(Axis::name), further, "exact", "doubt");
  }

  private static List<String> row(
      List<? extends Measurement> shown, Measurement m, String... further) {
    Stream<String> cell =
        axes(shown)
            .map(
                axis ->
                    axis.equals(Axis.FUNCTION)
                        ? Captions.of(m.cell().function())
                        : Terminal.shortened(
                            axis.text(m.cell()),
                            axis.kind() == Axis.Kind.WORD ? MAX_WORD : MAX_NUMBER));
    Doubt doubt = m.doubt();
    String exact =
        m.log10Exact() == Double.POSITIVE_INFINITY
            ? "infinite"
            : Formats.scientific(m.log10Exact());
    return columns(shown, cell, further, exact, doubt == null ? "" : doubt.label());
  }

  /** The exact value and the doubt have a column only where there is one. */
  private static List<String> columns(
      List<? extends Measurement> shown,
      Stream<String> cell,
      String[] further,
      String exact,
      String doubt) {
    List<String> columns = new ArrayList<>(cell.toList());
    columns.addAll(List.of(further));
    if (shown.stream().anyMatch(m -> !Double.isNaN(m.log10Exact()))) {
      columns.add(exact);
    }
    if (shown.stream().anyMatch(m -> m.doubt() != null)) {
      columns.add(doubt);
    }
    return columns;
  }

  private static String solved(CellSummary cell) {
    return Numbers.grouped(cell.solved()) + "/" + Numbers.grouped(cell.runs());
  }

  private static String runtime(Interval log10) {
    return Double.isFinite(log10.value())
        ? Formats.interval(log10, Formats::scientific)
        : atLeast(log10);
  }

  /** The space keeps digits aligned with those that carry an asterisk. */
  private static String bound(Measurement m) {
    return Formats.scientific(Paper.value(Theorem4::log10Bound, m.cell()))
        + (isOutOfScope(m) ? "*" : " ");
  }

  private static String ratio(Measurement measurement) {
    Interval ratio = measurement.log10Ratio();
    return Double.isFinite(ratio.value()) ? Formats.scientific(ratio.value()) : atLeast(ratio);
  }

  private static String atLeast(Interval log10) {
    return Double.isFinite(log10.lo()) ? "> " + Formats.scientific(log10.lo()) : Formats.UNKNOWN;
  }

  private static String number(@Nullable Number value) {
    return value == null ? Formats.UNKNOWN : Formats.number(value.doubleValue());
  }
}
