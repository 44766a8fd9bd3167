package org.jumpsweep.report.plateau;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.report.series.Captions.ifAny;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Figure;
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
public final class HalvingSection {

  private static final String TITLE = "Time until the largest species is at most μ/2";
  private static final PlotAxis Y = PlotAxis.log("iterations on the plateau");

  private HalvingSection() {}

  public static Section of(List<PhaseTime> all, Naming naming) {
    List<PhaseTime> phases = all.stream().filter(one -> one.phase() == ProofPhase.TO_HALF).toList();
    // This phase does not depend on λ, so of a cell recorded with several the most runs are taken.
    Map<Cell, CellSummary> byCell = new TreeMap<>();
    phases.forEach(
        one -> byCell.merge(one.cell(), one.time(), (a, b) -> a.runs() >= b.runs() ? a : b));
    List<CellSummary> cells = byCell.values().stream().filter(c -> c.ert().value() > 0).toList();
    List<Series> series = PhaseTime.series(cells);
    Section section = new Section(TITLE).headline(ratios(phases, naming));
    String instant =
        "In %s every run reached the plateau with no species above μ/2, so no time is drawn.";
    section.remark(ifAny(byCell.size() - cells.size(), "cell", instant));
    return Panels.draw(section, series, naming, HalvingSection::figure)
        .paragraph(Panels.strays(series, cells.size()));
  }

  private static String ratios(List<PhaseTime> phases, Naming naming) {
    List<PhaseTime> all = phases.stream().filter(one -> one.cell().isAlgorithm1()).toList();
    List<PhaseTime> known = all.stream().filter(one -> one.lemma9Ratio() != null).toList();
    String leftOut =
        "; that leaves out %s in doubt or with fewer than "
            + CellSummary.MIN_SOLVED
            + " such times";
    String clause =
        "the time until the largest species is at most μ/2, divided by Lemma 9's μn + μ² ln μ, is %s"
            + ifAny(all.size() - known.size(), "cell", leftOut);
    return new Span<>(known, one -> naming.of(one.cell()))
        .says(clause, one -> requireNonNull(one.lemma9Ratio()), Formats::number);
  }

  private static Figure figure(Plot plot) {
    plot.runtimes(Style.JOINED).series.stream()
        .filter(Series::isOfPaper)
        .map(one -> plot.curve(one, one.cells(), cell -> Y.place(Lemmas.lemma9Time(cell.cell()))))
        .distinct()
        .forEach(curve -> plot.trace("lemma 9", "Lemma 9", Style.GUIDE, curve));
    String caption =
        "Iterations spent per run that got there, with 95 % intervals; a hollow mark means that some"
            + " runs ended first.";
    if (plot.any(Series::isOfPaper)) {
      caption += " Dotted: Lemma 9's μn + μ² ln μ with the constant 1.";
    }
    return plot.figure("time-to-half", TITLE, Y, caption);
  }
}
