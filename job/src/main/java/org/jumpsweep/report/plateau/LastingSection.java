package org.jumpsweep.report.plateau;

import static org.jumpsweep.stats.Log10.LN_10;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.Lasting;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Span;

/** How long diversity lasts, beside Lemma 10 and the quadratic law of Dang et al. */
public final class LastingSection extends Section {
  private static final int MAX_SERIES = 6;

  public LastingSection(List<Lasting> all, List<PhaseTime> phases, Naming naming) {
    super("How long diversity lasts", naming);
    addFindings(all.stream().filter(one -> one.series().isAlong(Axis.MU)).toList());
    paragraph(
        ("Diversity lasts from when the largest species is at most μ/2 until it reaches λμ. A run"
                + " that ends first counts with the iterations it had. Many collapses come at once, before"
                + " the species have spread, and a short budget sees only those. So the curves are fitted"
                + " to the cells with %s or more collapses that are not in doubt.")
            .formatted(CellSummary.MIN_SOLVED));
    long cells = phases.stream().filter(one -> one.phase() == ProofPhase.DIVERSE).count();
    paragraph(Panels.strays(all.stream().map(Lasting::series).toList(), cells));
    String omission =
        "The figures show %s of %s series, evenly spaced; the table phase_fits has them all.";
    choose(all, MAX_SERIES, omission).forEach(this::draw);
  }

  private void addFindings(List<Lasting> all) {
    List<Lasting> fitted = all.stream().filter(LastingSection::isFitted).toList();
    String clause =
        "the time that diversity lasts, fitted as exp(rμ), has a rate r that is %s"
            + Captions.ifAlike(fitted, LastingSection::provenRate, "; Lemma 10 has C/2 = ");
    headline(new Span<>(fitted, this::name).says(clause, Lasting::rate, Formats::rate));
    digest(all, "phase_fits")
        .words("series", one -> name(one).label())
        .words("range", one -> isFitted(one) ? naming.range(Axis.MU, one.series().usable()) : "")
        .numbers("as exp(rμ): r", one -> isFitted(one) ? Formats.rate(one.rate()) : "")
        .numbers("Lemma 10's C/2", one -> isFitted(one) ? provenRate(one) : "")
        .numbers("as μ^{a}: a", one -> isFitted(one) ? Formats.fixed(one.exponent()) : "")
        .words("fits better", LastingSection::closerLaw)
        .words("left out", one -> naming.leftOut(one.series()));
  }

  private Name name(Lasting lasting) {
    return naming.of(lasting.series()).with("λ = " + Cell.plain(lasting.lambda()));
  }

  private static boolean isFitted(Lasting lasting) {
    return lasting.rate().isBounded();
  }

  private static String provenRate(Lasting lasting) {
    return lasting.series().isOfPaper() ? Formats.rate(lasting.provenRate()) : "";
  }

  private static String closerLaw(Lasting lasting) {
    return isFitted(lasting)
        ? lasting.closerLaw().map(law -> "the " + law.label()).orElse("not told apart")
        : "too few cells are left to say";
  }

  private void draw(Lasting lasting) {
    Series series = lasting.series();
    List<Series> alone = List.of(series);
    PlotAxis x = series.isAlong(Axis.MU) ? PlotAxis.linear("population size μ") : Plot.axis(alone);
    Plot plot = new Plot(alone, x, naming);
    plot.runtimes(Style.POINTS).relabel((line, label) -> "measured");
    plot.addToSubtitle("λ = " + Cell.plain(lasting.lambda()));
    plot.caption("Iterations spent diverse per collapse seen, with 95 % intervals.");
    double start = lasting.logStart();
    if (!Double.isNaN(start)) {
      double rate = lasting.rate().value();
      List<Datum> fitted = plot.curve(series, cell -> (start + rate * cell.mu()) / LN_10);
      plot.trace("fitted", "exp(%s μ), fitted".formatted(Formats.rate(rate)), Style.LINE, fitted);
    }
    if (!Double.isNaN(start) && series.isOfPaper()) {
      double proven = lasting.provenRate();
      law(plot, "μ²", "Dang et al.", mu -> 2 * StrictMath.log10(mu));
      law(plot, "exp(%s μ)".formatted(Formats.rate(proven)), "Lemma 10", mu -> proven * mu / LN_10);
      plot.caption(
          "The two proven laws leave a constant factor open, and are drawn through the first fitted cell.");
    }
    PlotAxis y = PlotAxis.log("iterations until the largest species reaches λμ");
    add(plot.figure("lasting", title, y));
  }

  /** A law that leaves a factor open, drawn through the first fitted cell. */
  private static void law(Plot plot, String formula, String source, DoubleUnaryOperator log10OfMu) {
    Series series = plot.lines.get(0);
    Measurement first = series.usable().get(0);
    double shift = first.log10Runtime().value() - log10OfMu.applyAsDouble(first.cell().mu());
    List<Datum> curve = plot.curve(series, cell -> shift + log10OfMu.applyAsDouble(cell.mu()));
    plot.trace(source, formula + " (" + source + ")", Style.LINE, curve);
  }
}
