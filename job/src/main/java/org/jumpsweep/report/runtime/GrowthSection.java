package org.jumpsweep.report.runtime;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Fits;
import org.jumpsweep.analysis.fit.Model;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Slopes;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.stats.Interval;

/** How the runtime grows with n and with the gap size k, and which formula describes it. */
public final class GrowthSection {

  private static final int MAX_COMPARISONS = 2;

  private GrowthSection() {}

  public static Section alongN(Analysis analysis, Naming naming) {
    Growth growth = Growth.IN_N;
    Fits fits = analysis.fits;
    List<Series> all = growth.series(analysis);
    Function<Fit, @Nullable String> nearest =
        fit -> fits.nearest(fit.series()).map(GrowthSection::nearest).orElse("");
    Section section = growth.findings(analysis, naming, "nearest formula of the paper", nearest);
    Predicate<Series> isBent = series -> Growth.isBent(fits.by(growth.law(), series));
    Panels.draw(
        section, all, naming, p -> growth.runtimes(p, fits), p -> growth.localSlopes(p, isBent));
    List<Model> bounds =
        Stream.concat(fits.userBounds.stream(), Models.RUNTIME_BOUNDS.stream()).toList();
    List<Series> bounded =
        Growth.fitted(all).stream()
            .filter(s -> bounds.stream().anyMatch(model -> model.appliesTo(s)))
            .toList();
    return section.figures(
        Selection.of(bounded, MAX_COMPARISONS),
        series -> formulas(series, fits.by(bounds, List.of(series)), naming),
        "The formulas are drawn for the first and the last of the %2$s series that have formulas and three or more usable cells.");
  }

  /** Beside the conjectured 4^k. */
  public static Section alongK(Analysis analysis, Naming naming) {
    Growth growth = Growth.IN_K;
    List<Series> all = growth.series(analysis);
    Section section =
        growth.findings(analysis, naming, "beside the conjectured 4", GrowthSection::besideFour);
    List<Series> fitted = Growth.fitted(all);
    if (fitted.stream().anyMatch(Slopes::isConjectured)) {
      section.paragraph(
          "The conjecture n ln n + 4^{k} allows a base below 4 while its first term matters. Of a series that bends, the part after the bend is compared.");
    }
    Function<Plot, Figure> bases = plot -> growth.localSlopes(plot, fitted::contains);
    return Panels.draw(section, all, naming, plot -> growth.runtimes(plot, analysis.fits), bases);
  }

  private static String besideFour(Fit fit) {
    if (!Slopes.isConjectured(fit.series())) {
      return "";
    }
    Interval log10Base = fit.bend() == null ? Growth.slope(fit) : fit.bend().after();
    double four = StrictMath.log10(Slopes.CONJECTURED_BASE);
    return log10Base.contains(four)
        ? "not told from it"
        : log10Base.lo() > four ? "above" : "below";
  }

  private static String nearest(Fit fit) {
    String outside = fit.inScope() ? "" : ", outside its conditions";
    return title(fit) + outside + ": the runtime divided by it " + Captions.verdict(fit);
  }

  private static String title(Fit fit) {
    return fit.model().title.replace("^k", "^{k}");
  }

  private static Figure formulas(Series series, List<Fit> bounds, Naming naming) {
    List<Series> alone = List.of(series);
    Plot plot = new Plot(alone, naming.legend(series, "runtime"), Plot.axis(alone));
    plot.runtimes(Style.POINTS);
    for (Fit fit : bounds) {
      if (fit.scale() != null && fit.trend() != null && fit.verdict() != null) {
        String formula = title(fit).replaceFirst(".* \\+ .*", "($0)") + (fit.inScope() ? "" : " *");
        String label = Formats.prose(fit.scale().constant().value()) + " × " + formula;
        plot.trace(fit.model().name, label, Style.LINE, plot.curve(fit));
      }
    }
    String caption =
        "Each formula times its fitted constant. A formula describes the growth if its curve has"
            + " the slope of the points. One with a star is used outside its stated conditions.";
    String title = plot.title("Which formula describes the runtime?");
    return plot.exact().figure("formulas", title, Plot.RUNTIME, caption);
  }
}
