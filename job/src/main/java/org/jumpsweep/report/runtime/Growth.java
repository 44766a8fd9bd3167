package org.jumpsweep.report.runtime;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.report.series.Captions.ifAny;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Fits;
import org.jumpsweep.analysis.fit.Model;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Slopes;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Bend;
import org.jumpsweep.stats.Interval;

/**
 * A law of growth as the report shows it, along n or along k.
 *
 * @param kind what it is, such as "power"
 * @param curve its formula, such as n^{a}
 * @param parameter what is fitted, such as "exponent"
 * @param symbol its letter in {@code curve}
 */
public record Growth(
    Model law, Axis axis, String kind, String curve, String parameter, String symbol) {

  static final Growth IN_N =
      new Growth(Models.POWER_LAW, Axis.N, "power", "n^{a}", "exponent", "a");
  static final Growth IN_K =
      new Growth(Models.EXPONENTIAL, Axis.K, "exponential", "b^{k}", "base", "b");

  private static final int MAX_COMPARISONS = 2;
  private static final double FOUR = StrictMath.log10(Slopes.CONJECTURED_BASE);

  /** With the formulas that may describe it. */
  public static Section alongN(Analysis analysis, Naming naming) {
    Fits fits = analysis.fits;
    List<Series> all = IN_N.series(analysis);
    Section section =
        IN_N.findings(
            analysis,
            naming,
            "nearest formula of the paper",
            fit -> fits.nearest(fit.series()).map(Growth::nearest).orElse(""));
    Predicate<Series> isBent = series -> isBent(fits.by(IN_N.law, series));
    Panels.draw(
        section, all, naming, p -> IN_N.runtimes(p, fits), p -> IN_N.localSlopes(p, isBent));
    List<Model> bounds = ListUtils.union(fits.userBounds, Models.RUNTIME_BOUNDS);
    List<Series> bounded =
        ListUtils.select(fitted(all), s -> bounds.stream().anyMatch(one -> one.appliesTo(s)));
    return section.figures(
        Selection.of(bounded, MAX_COMPARISONS),
        series -> formulas(series, fits.by(bounds, List.of(series)), naming),
        "The formulas are drawn for the first and the last of the %2$s series that have formulas and three or more usable cells.");
  }

  /** Beside the conjectured 4^k. */
  public static Section alongK(Analysis analysis, Naming naming) {
    List<Series> all = IN_K.series(analysis);
    Section section =
        IN_K.findings(analysis, naming, "beside the conjectured 4", Growth::besideFour);
    if (fitted(all).stream().anyMatch(Slopes::isConjectured)) {
      section.paragraph(
          "The conjecture n ln n + 4^{k} allows a base below 4 while its first term matters. Of a series that bends, the part after the bend is compared.");
    }
    Function<Plot, Figure> bases = plot -> IN_K.localSlopes(plot, Growth::isFitted);
    return Panels.draw(section, all, naming, plot -> IN_K.runtimes(plot, analysis.fits), bases);
  }

  private static String besideFour(Fit fit) {
    Interval base = fit.bend() == null ? slope(fit) : fit.bend().after();
    String side = base.contains(FOUR) ? "not told from it" : base.lo() > FOUR ? "above" : "below";
    return Slopes.isConjectured(fit.series()) ? side : "";
  }

  private static String nearest(Fit fit) {
    String outside = fit.inScope() ? "" : ", outside its conditions";
    return title(fit) + outside + ": the runtime divided by it " + Captions.verdict(fit);
  }

  private static String title(Fit fit) {
    return fit.model().title.replace("^k", "^{k}");
  }

  /** The series along its axis that have more than one cell. */
  List<Series> series(Analysis analysis) {
    return analysis.series(axis).stream().filter(series -> series.cells().size() > 1).toList();
  }

  static List<Series> fitted(List<Series> all) {
    return all.stream().filter(Growth::isFitted).toList();
  }

  private static boolean isFitted(Series series) {
    return series.usable().size() >= 3;
  }

  /**
   * The sentence, with their number in it, on the series that have too few usable cells for that.
   */
  static String unfitted(List<Series> all, String template) {
    long enough = all.stream().filter(series -> series.cells().size() >= 3).count();
    return ifAny(
        enough - fitted(all).size(),
        "series",
        template + " in which fewer than three cells are usable.");
  }

  static boolean isBent(Fit fit) {
    return fit.bend() != null;
  }

  static Interval slope(Fit fit) {
    return requireNonNull(fit.slope());
  }

  /** A slope as an exponent or as a base, with its interval. */
  private String text(Interval slope) {
    return Formats.interval(slope, axis.equals(Axis.N) ? Formats::fixed : Formats::scientific);
  }

  /** The slopes on either side, if one power or base does not describe a series; else empty. */
  String bend(Fit fit) {
    Bend bend = fit.bend();
    return bend == null
        ? ""
        : "%s up to %s = %s, then %s"
            .formatted(text(bend.before()), axis, fit.bendsAt(), text(bend.after()));
  }

  /** The caution that goes with the fitted slopes of one or more series along one axis. */
  static String caution(List<Series> fitted) {
    double ofLog = fitted.stream().mapToDouble(Slopes::ofLog).max().orElseThrow();
    String added = fitted.size() > 1 ? "up to " : "";
    return "a slope over these sizes, not a law"
        + (fitted.get(0).isAlong(Axis.N) && Double.isFinite(ofLog)
            ? ": a factor ln n alone would add " + added + Formats.fixed(ofLog)
            : "");
  }

  /** One sentence and a table for all series. The table has this further column. */
  private Section findings(
      Analysis analysis, Naming naming, String header, Function<Fit, @Nullable String> entry) {
    List<Series> all = series(analysis);
    List<Fit> fits = analysis.fits.by(law, fitted(all));
    Function<Fit, String> range = fit -> naming.range(axis, fit.series().usable());
    boolean isOneRange = fits.stream().map(range).distinct().count() == 1;
    Sheet<Fit> digest =
        naming
            .digest(fits, "fits", Fit::series)
            .words("range", fit -> isOneRange ? "" : range.apply(fit))
            .numbers(parameter + " " + symbol, fit -> text(slope(fit)))
            .words("where it bends", this::bend)
            .words(header, entry)
            .words("left out", fit -> naming.leftOut(fit.series()));
    String subject = "the runtime" + (isOneRange ? " from " + range.apply(fits.get(0)) : "");
    return new Section("Runtime against " + axis)
        .headline(fits.isEmpty() ? "" : headline(fits, subject, naming))
        .digest(digest)
        .remark(unfitted(all, "No " + parameter + " is given for %s"));
  }

  private String headline(List<Fit> fits, String subject, Naming naming) {
    long straight = fits.stream().filter(fit -> !isBent(fit)).count();
    String bent = subject + " does not scale like one " + curve;
    if (straight == 0 && fits.size() == 1) {
      String clause =
          "%s: the %s %s averages %s".formatted(bent, parameter, symbol, bend(fits.get(0)));
      return naming.of(fits.get(0).series()).says(clause);
    }
    String where =
        straight == fits.size()
            ? ", where %s is".formatted(symbol)
            : " in %s series and bends in the rest; over all of them, %s is on average"
                .formatted(Captions.some(straight, fits.size()), symbol);
    String clause =
        straight == 0
            ? bent + "; on average " + symbol + " is %s"
            : subject
                + " is fitted by "
                + curve
                + where
                + " %s; that is "
                + caution(fits.stream().map(Fit::series).toList());
    return new Span<>(fits, fit -> naming.of(fit.series()))
        .saysPlainly(clause, fit -> slope(fit).value(), fit -> text(slope(fit)));
  }

  /** The runtimes with their fitted curves. */
  private Figure runtimes(Plot plot, Fits fits) {
    // The fit of a bent series can cross another where the runtimes do not.
    Predicate<Series> isBent = series -> isBent(fits.by(law, series));
    plot.runtimes(Style.POINTS);
    plot.layer(
        series -> isBent.test(series) ? Style.DASHED : Style.LINE,
        series ->
            isBent.test(series)
                ? plot.curve(series, series.usable(), cell -> cell.log10Runtime().value())
                : plot.curve(fits.by(law, series)));
    String caption =
        "Expected runtimes with 95 %% intervals, which may be smaller than the marks. A solid line is c·%s, fitted to the usable cells.%s"
            .formatted(
                curve,
                plot.any(isBent) ? " A series that bends is joined by a dashed line instead." : "");
    return plot.withExact("runtime-" + axis, "Runtime against " + axis, caption);
  }

  /** How the exponent or the base changes from cell to cell; empty unless some series needs it. */
  private Figure localSlopes(Plot plot, Predicate<Series> needs) {
    if (plot.any(needs)) {
      plot.layer(Style.JOINED, series -> localSlopes(series, plot));
    }
    String caption =
        "The %s between each usable cell and the one before, with 95 %% intervals. Neighbouring points share a cell, so their errors are opposed."
            .formatted(parameter);
    if (plot.any(Slopes::isConjectured)) {
      plot.level("base 4", FOUR);
      caption += " The dotted line is the conjectured 4.";
    }
    String subject = "local " + parameter;
    PlotAxis y = axis.equals(Axis.N) ? PlotAxis.linear(subject) : PlotAxis.log(subject);
    String title = plot.title("The %s against %s".formatted(subject, axis));
    return plot.figure("local-" + parameter, title, y, caption);
  }

  private static List<Datum> localSlopes(Series series, Plot plot) {
    List<Datum> points = new ArrayList<>();
    for (int i = 1; i < series.cells().size(); i++) {
      Measurement before = series.cells().get(i - 1);
      Measurement cell = series.cells().get(i);
      Interval slope = Slopes.local(series, i);
      if (slope != null) {
        points.add(Plot.point(plot.place(series, cell), slope, before, cell));
      }
    }
    return Selection.spread(points, Plot.MAX_POINTS);
  }

  private static Figure formulas(Series series, List<Fit> bounds, Naming naming) {
    Plot plot =
        new Plot(List.of(series), naming.legend(series, "runtime"), Plot.axis(List.of(series)));
    plot.runtimes(Style.POINTS);
    for (Fit fit : bounds) {
      if (fit.scale() != null && fit.trend() != null) {
        String formula = title(fit).replaceFirst(".* \\+ .*", "($0)") + (fit.inScope() ? "" : " *");
        String label = Formats.prose(fit.scale().constant().value()) + " × " + formula;
        plot.trace(fit.model().name, label, Style.LINE, plot.curve(fit));
      }
    }
    String caption =
        "Each formula times its fitted constant. A formula describes the growth if its curve has"
            + " the slope of the points. One with a star is used outside its stated conditions.";
    return plot.withExact("formulas", "Which formula describes the runtime?", caption);
  }
}
