package org.jumpsweep.report.plateau;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.stats.Log10.LN_10;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.Lasting;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Naming.Legend;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Interval;

/** How long diversity lasts, beside Lemma 10 and the quadratic law of Dang et al. */
public final class LastingSection {

  private static final String TITLE = "How long diversity lasts";
  private static final int MAX_SERIES = 6;

  private LastingSection() {}

  public static Section of(Analysis analysis, Naming naming) {
    List<Lasting> all = analysis.lasting;
    Section section =
        findings(all.stream().filter(one -> one.series().isAlong(Axis.MU)).toList(), naming);
    section.paragraph(
        ("Diversity lasts from when the largest species is at most μ/2 until it reaches λμ. A run"
                + " that ends first counts with the iterations it had. Many collapses come at once, before"
                + " the species have spread, and a short budget sees only those. So the curves are fitted"
                + " to the cells with %s or more collapses that are not in doubt.")
            .formatted(CellSummary.MIN_SOLVED));
    long cells =
        analysis.recordings.phases().stream().filter(p -> p.phase() == ProofPhase.DIVERSE).count();
    section.paragraph(Panels.strays(all.stream().map(Lasting::series).toList(), cells));
    return section.figures(
        Selection.of(all, MAX_SERIES),
        lasting -> figure(lasting, naming),
        "The figures show %s of %s series, evenly spaced; the table phase_fits has them all.");
  }

  private static Section findings(List<Lasting> all, Naming naming) {
    Function<Lasting, Name> name =
        one -> naming.of(one.series()).with("λ = " + Cell.plain(one.lambda()));
    List<Lasting> fitted = all.stream().filter(LastingSection::isFitted).toList();
    String clause =
        "the time that diversity lasts, fitted as exp(rμ), has a rate r that is %s"
            + Captions.ifAlike(fitted, LastingSection::provenRate, "; Lemma 10 has C/2 = ");
    Sheet<Lasting> digest =
        Sheet.digest(all, "phase_fits")
            .words("series", one -> name.apply(one).label())
            .words("range", ifFitted(one -> naming.range(Axis.MU, one.series().usable())))
            .numbers("as exp(rμ): r", ifFitted(one -> Formats.interval(rate(one), Formats::rate)))
            .numbers("Lemma 10's C/2", ifFitted(LastingSection::provenRate))
            .numbers("as μ^{a}: a", ifFitted(one -> Formats.interval(power(one), Formats::fixed)))
            .words("fits better", LastingSection::closerLaw)
            .words("left out", one -> naming.leftOut(one.series()));
    String headline = new Span<>(fitted, name).says(clause, LastingSection::rate, Formats::rate);
    return new Section(TITLE).headline(headline).digest(digest);
  }

  private static Function<Lasting, @Nullable String> ifFitted(Function<Lasting, String> entry) {
    return one -> isFitted(one) ? entry.apply(one) : "";
  }

  private static boolean isFitted(Lasting lasting) {
    return lasting.exponential() != null && lasting.power() != null && rate(lasting).isBounded();
  }

  private static Interval rate(Lasting lasting) {
    return requireNonNull(lasting.exponential()).coefficient(1);
  }

  private static Interval power(Lasting lasting) {
    return requireNonNull(lasting.power()).coefficient(1);
  }

  private static String provenRate(Lasting lasting) {
    return lasting.series().isOfPaper() ? Formats.rate(lasting.provenRate()) : "";
  }

  private static String closerLaw(Lasting lasting) {
    return isFitted(lasting)
        ? lasting.closerLaw().map(law -> "the " + law.label()).orElse("not told apart")
        : "too few cells are left to say";
  }

  private static Figure figure(Lasting lasting, Naming naming) {
    Series series = lasting.series();
    List<Series> alone = List.of(series);
    PlotAxis x = series.isAlong(Axis.MU) ? PlotAxis.linear("population size μ") : Plot.axis(alone);
    Legend<Series> legend = naming.legend(alone);
    String subtitle = legend.subtitle() + ", λ = " + Cell.plain(lasting.lambda());
    Plot plot =
        new Plot(alone, new Legend<>(subtitle, one -> "measured", legend.ids()), x)
            .runtimes(Style.POINTS);
    String caption = "Iterations spent diverse per collapse seen, with 95 % intervals.";
    if (lasting.exponential() != null) {
      double start = lasting.exponential().coefficient(0).value();
      double rate = rate(lasting).value();
      List<Datum> fitted = plot.curve(series, cell -> (start + rate * cell.mu()) / LN_10);
      plot.trace("fitted", "exp(%s μ), fitted".formatted(Formats.rate(rate)), Style.LINE, fitted);
    }
    if (lasting.exponential() != null && series.isOfPaper()) {
      double proven = lasting.provenRate();
      law(plot, "μ²", "Dang et al.", mu -> 2 * StrictMath.log10(mu));
      law(plot, "exp(%s μ)".formatted(Formats.rate(proven)), "Lemma 10", mu -> proven * mu / LN_10);
      caption +=
          " The two proven laws leave a constant factor open, and are drawn through the first fitted cell.";
    }
    PlotAxis y = PlotAxis.log("iterations until the largest species reaches λμ");
    return plot.figure("lasting", TITLE, y, caption);
  }

  /** A law that leaves a factor open, drawn through the first fitted cell. */
  private static void law(Plot plot, String formula, String source, DoubleUnaryOperator log10OfMu) {
    Series series = plot.series.get(0);
    Measurement first = series.usable().get(0);
    double shift = first.log10Runtime().value() - log10OfMu.applyAsDouble(first.cell().mu());
    plot.trace(
        source,
        formula + " (" + source + ")",
        Style.LINE,
        plot.curve(series, c -> shift + log10OfMu.applyAsDouble(c.mu())));
  }
}
