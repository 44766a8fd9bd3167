package org.jumpsweep.report.runtime;

import static org.jumpsweep.text.Numbers.grouped;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.theory.Theorem4;

/** Tables with a row per cell, for at most so many cells. */
public record CellSheets(Naming naming, int limit) {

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

  /** Each cell's runtime beside Theorem 4's bound. */
  public Sheet<?> runtimes(List<CellSummary> cells) {
    Selection<CellSummary> chosen = chosen(cells);
    String title = "Runtime in evaluations (ert)" + beside(chosen);
    Sheet<CellSummary> sheet =
        begin(title, chosen, "cells")
            .numbers("solved", CellSheets::solved)
            .numbers("ert [95 % interval]", cell -> runtime(cell.log10Runtime()) + sample(cell));
    return end(besideBound(sheet, "ert/bound"))
        .note(
            cell -> !Double.isFinite(cell.log10Runtime().value()),
            "> a lower 97.5 % limit that assumes nothing (mean_lo); the runtime may be far larger")
        .note(
            cell -> !sample(cell).isEmpty(),
            "sample: the ert of these runs alone, which may be far from the expected runtime");
  }

  /** Each cell's spread, and its time to the plateau. */
  public Sheet<?> spreads(List<CellSummary> cells) {
    String title = "Spread of the runtime, and mean time to the plateau";
    return end(
        begin(title, chosen(cells), "cells")
            .numbers("solved", CellSheets::solved)
            .values("sd", CellSummary::sd)
            .values("q25", CellSummary::q25)
            .values("median", CellSummary::median)
            .values("q75", CellSummary::q75)
            .values("plateau_mean", c -> c.plateau() == null ? null : c.plateau().value()));
  }

  public Sheet<?> estimates(List<CellEstimate> estimates) {
    Selection<CellEstimate> chosen = chosen(estimates);
    String title = "Estimated runtime in evaluations" + beside(chosen);
    Sheet<CellEstimate> sheet =
        begin(title, chosen, "estimates")
            .words("method", e -> e.method() + (e.converged() ? "" : ", not converged"))
            .numbers("mean [95 % interval]", e -> mean(e) + questionMark(e));
    return end(besideBound(sheet, "mean/bound"));
  }

  private <M extends Measurement> Selection<M> chosen(List<M> cells) {
    return Selection.ofContests(cells, Measurement::cell, limit);
  }

  private static String beside(Selection<? extends Measurement> cells) {
    boolean hasBound = cells.shown().stream().anyMatch(m -> m.cell().isAlgorithm1());
    return hasBound ? ", beside Theorem 4's bound with constant 1" : "";
  }

  /** The columns that name the cells. The paper's algorithm and function need none. */
  private <M extends Measurement> Sheet<M> begin(String title, Selection<M> cells, String table) {
    Comparator<M> order = Comparator.comparing(Measurement::cell, READING_ORDER);
    Sheet<M> sheet = new Sheet<>(title, cells.shown().stream().sorted(order).toList());
    for (Axis axis : Axis.OF_CELL) {
      sheet.axis(axis, m -> naming.text(axis, m.cell()));
      sheet.onlyFor(m -> !axis.goesWithoutSaying(m.cell()));
    }
    return sheet.note(cells.ofRows("cells", table));
  }

  private static <M extends Measurement> Sheet<M> besideBound(Sheet<M> sheet, String ratio) {
    Predicate<M> hasBound = m -> m.cell().isAlgorithm1();
    return sheet
        .numbers("bound", CellSheets::bound)
        .onlyFor(hasBound)
        .numbers(ratio, m -> ratio(m.log10Ratio()) + questionMark(m))
        .onlyFor(hasBound)
        .numbers("exact", m -> m.canBeStuck() ? "infinite" : Formats.scientific(m.log10Exact()))
        .onlyFor(m -> !Double.isNaN(m.log10Exact()))
        .note(
            hasBound.negate(),
            sheet.has(hasBound) ? "The bound speaks of Algorithm 1 (ga) on plain jump alone." : "")
        .note(
            CellSheets::isOutOfScope,
            "* outside the theorem's scope (p_c > 0, chi > 0, mu <= n, k <= n/2)");
  }

  private static <M extends Measurement> Sheet<M> end(Sheet<M> sheet) {
    return sheet
        .words("doubt", m -> m.doubt() == null ? "" : m.doubt().label())
        .onlyFor(m -> m.doubt() != null);
  }

  private static boolean isOutOfScope(Measurement m) {
    return m.cell().isAlgorithm1() && !Theorem4.inScope(m.cell());
  }

  /** What the runs of a cell in doubt measured, if any was solved. */
  private static String sample(CellSummary cell) {
    return cell.hasRuntime() || cell.solved() == 0
        ? ""
        : " (sample: %s)".formatted(Formats.number(cell.ert().value()));
  }

  private static String mean(CellEstimate e) {
    return e.relError() == 0 ? Formats.scientific(e.log10Mean()) : runtime(e.log10Runtime());
  }

  private static String questionMark(Measurement m) {
    return m instanceof CellEstimate && m.doubt() != null ? "?" : "";
  }

  private static String solved(CellSummary cell) {
    return grouped(cell.solved()) + "/" + grouped(cell.runs());
  }

  private static String runtime(Interval log10) {
    return Double.isFinite(log10.value())
        ? Formats.interval(log10, Formats::scientific)
        : atLeast(log10);
  }

  /** The space keeps digits aligned with those that carry an asterisk. */
  private static String bound(Measurement m) {
    return Formats.scientific(Theorem4.log10Bound(m.cell())) + (isOutOfScope(m) ? "*" : " ");
  }

  private static String ratio(Interval ratio) {
    return Double.isFinite(ratio.value()) ? Formats.scientific(ratio.value()) : atLeast(ratio);
  }

  private static String atLeast(Interval log10) {
    return Double.isFinite(log10.lo()) ? "> " + Formats.scientific(log10.lo()) : Formats.UNKNOWN;
  }
}
