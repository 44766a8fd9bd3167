package org.jumpsweep.report.plateau;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.collections4.ListUtils.select;
import static org.jumpsweep.report.series.Captions.ifAny;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.theory.Lemmas;

/** The time until the largest species is at most μ/2, beside Lemma 9. */
public final class HalvingSection extends Section {
  private static final PlotAxis Y = PlotAxis.log("iterations on the plateau");

  public HalvingSection(List<PhaseTime> all, Naming naming) {
    super("Time until the largest species is at most μ/2", naming);
    List<PhaseTime> phases = select(all, one -> one.phase() == ProofPhase.TO_HALF);
    headline(ratios(select(phases, one -> one.cell().isAlgorithm1())));
    // This phase does not depend on λ, so of a cell recorded with several the most runs are taken.
    Map<Cell, CellSummary> byCell = new TreeMap<>();
    phases.forEach(p -> byCell.merge(p.cell(), p.time(), (a, b) -> a.runs() >= b.runs() ? a : b));
    List<CellSummary> cells = select(byCell.values(), cell -> cell.ert().value() > 0);
    String instant =
        "In %s every run reached the plateau with no species above μ/2, so no time is drawn.";
    remark(ifAny(byCell.size() - cells.size(), "cell", instant));
    List<Series> series = PhaseTime.series(cells);
    panels(series).forEach(this::draw);
    paragraph(Panels.strays(series, cells.size()));
  }

  private String ratios(List<PhaseTime> all) {
    List<PhaseTime> known = select(all, one -> one.lemma9Ratio() != null);
    String leftOut = "; that leaves out %s in doubt or with fewer than " + CellSummary.MIN_SOLVED;
    String clause =
        "the time until the largest species is at most μ/2, divided by Lemma 9's μn + μ² ln μ, is %s"
            + ifAny(all.size() - known.size(), "cell", leftOut + " such times");
    return new Span<>(known, one -> naming.of(one.cell()))
        .says(clause, one -> requireNonNull(one.lemma9Ratio()), Formats::number);
  }

  private void draw(Plot plot) {
    plot.runtimes(Style.JOINED).lines.stream()
        .filter(Series::isOfPaper)
        .map(one -> plot.curve(one, one.cells(), cell -> Y.place(Lemmas.lemma9Time(cell.cell()))))
        .distinct()
        .forEach(curve -> plot.trace("Lemma 9", Style.GUIDE, curve));
    plot.caption(
        "Iterations spent per run that got there, with 95 % intervals; a hollow mark means that some runs ended first.");
    plot.caption(Series::isOfPaper, "Dotted: Lemma 9's μn + μ² ln μ with the constant 1.");
    add(plot.figure("time-to-half", title, Y));
  }
}
