package org.jumpsweep.report.plateau;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.Lasting;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Marks;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Regression;
import org.jumpsweep.text.Numbers;

/** How long diversity lasts, beside Lemma 10 and the quadratic law of Dang et al. */
public final class LastingSection {
  private static final int MAX_SERIES = 6;
  private static final double LN_10 = StrictMath.log(10);

  private LastingSection() {}

  public static Section of(List<PhaseTime> phases) {
    List<Lasting> all = Lasting.of(phases);
    List<Lasting> shown = Selection.spread(all, MAX_SERIES);
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        ("Diversity lasts from when the largest species is at most μ/2 until it reaches λμ. A run"
                + " that ends first counts with the iterations it had. Many collapses come at once, before"
                + " the species have spread, and a short budget sees only those. So the curves are fitted"
                + " to the cells with %s or more collapses that are not in doubt.")
            .formatted(CellSummary.MIN_SOLVED));
    paragraphs.addAll(
        Panel.strays(
            all.stream().map(Lasting::series).toList(),
            phases.stream().filter(phase -> phase.phase() == ProofPhase.DIVERSE).toList()));
    if (shown.size() < all.size()) {
      paragraphs.add(
          "The figures show %s of %s series, evenly spaced; the table phase_fits has them all."
              .formatted(shown.size(), Numbers.grouped(all.size())));
    }
    return new Section(
        "How long diversity lasts",
        shown.stream()
            .filter(one -> one.series().isAlong(Axis.MU))
            .map(LastingSection::finding)
            .toList(),
        paragraphs,
        IntStream.range(0, shown.size())
            .mapToObj(i -> figure(shown.get(i), Panel.suffix(i)))
            .toList());
  }

  private static String finding(Lasting lasting) {
    Series series = lasting.series();
    String subject =
        "With %s and λ = %s, ".formatted(Captions.of(series), Cell.plain(lasting.lambda()));
    Regression exponential = lasting.exponential();
    Regression power = lasting.power();
    if (exponential == null || power == null || !exponential.coefficient(1).isBounded()) {
      return subject
          + "too few cells are left to say how the duration grows with μ."
          + Captions.leftOut(series);
    }
    boolean isOfPaper = series.isOfPaper();
    return subject
        + "the duration, fitted as an exponential %s, has the rate %s%s. As a power of μ it has the exponent %s%s. %s.%s"
            .formatted(
                Captions.range(Axis.MU, series.usable()),
                Formats.interval(exponential.coefficient(1), Formats::rate),
                isOfPaper ? ", where Lemma 10 has C/2 = " + Formats.rate(lasting.provenRate()) : "",
                Formats.interval(power.coefficient(1), Formats::fixed),
                isOfPaper ? ", where Dang et al. have 2" : "",
                lasting
                    .closerLaw()
                    .map(law -> "The " + law.label() + " fits better in this range")
                    .orElse("These cells do not tell the two laws apart"),
                Captions.leftOut(series));
  }

  private static Figure figure(Lasting lasting, String suffix) {
    Series series = lasting.series();
    PlotAxis x =
        series.isAlong(Axis.MU)
            ? PlotAxis.linear("population size μ")
            : Marks.axis(new Panel(List.of(series), suffix));
    List<Trace> traces = new ArrayList<>();
    traces.add(
        new Trace("measured", Trace.Style.POINTS, Marks.of(series, x, Measurement::log10Runtime)));
    String caption = "Iterations spent diverse per collapse seen, with 95 % intervals.";
    Regression line = lasting.exponential();
    if (line != null) {
      Interval rate = line.coefficient(1);
      traces.add(
          new Trace(
              "exp(rate·μ)\nrate " + Formats.interval(rate, Formats::rate),
              Trace.Style.LINE,
              Marks.curve(
                  series.usable(),
                  Axis.MU,
                  x,
                  cell -> (line.coefficient(0).value() + rate.value() * cell.mu()) / LN_10)));
      caption += " The solid line is fitted.";
    }
    if (line != null && series.isOfPaper()) {
      double proven = lasting.provenRate();
      traces.add(law("μ² (Dang et al.)", series, x, mu -> 2 * StrictMath.log10(mu)));
      traces.add(
          law(
              "exp(Cμ/2) (Lemma 10)\nC/2 = " + Formats.rate(proven),
              series,
              x,
              mu -> proven * mu / LN_10));
      caption +=
          " The dashed laws leave a constant factor open, and are drawn through the first fitted cell.";
    }
    return new Figure(
        "lasting" + suffix,
        "How long diversity lasts",
        Captions.of(series) + ", λ = " + Cell.plain(lasting.lambda()),
        caption,
        x,
        PlotAxis.log("iterations until the largest species reaches λμ"),
        traces);
  }

  /** A law that leaves a factor open, drawn through the first fitted cell. */
  private static Trace law(String label, Series series, PlotAxis x, DoubleUnaryOperator log10OfMu) {
    Measurement first = series.usable().get(0);
    double shift = first.log10Runtime().value() - log10OfMu.applyAsDouble(first.cell().mu());
    return new Trace(
        label,
        Trace.Style.DASHED,
        Marks.curve(
            series.usable(), Axis.MU, x, cell -> shift + log10OfMu.applyAsDouble(cell.mu())));
  }
}
