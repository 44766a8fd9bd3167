package org.jumpsweep.report.runtime;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.collections4.ListUtils.select;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.collections4.ListUtils;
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
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Interval;

/** The runtime against n with the formulas that may describe it, or against k beside 4^k. */
public final class GrowthSection extends Section {
  private static final int MAX_COMPARISONS = 2;
  private static final double FOUR = StrictMath.log10(Slopes.CONJECTURED_BASE);

  private final Fits fits;
  private final Growth growth;

  public GrowthSection(Analysis analysis, Naming naming, Axis along) {
    super("Runtime against " + along, naming);
    fits = analysis.fits;
    growth = along.equals(Axis.N) ? Growth.IN_N : Growth.IN_K;
    List<Series> all = growth.series(analysis);
    List<Series> fitted = Growth.fitted(all);
    addFindings(fits.by(growth.law(), fitted));
    remark(Growth.unfitted(all, "No " + growth.parameter() + " is given for %s"));
    if (fitted.stream().anyMatch(Slopes::isConjectured)) {
      paragraph(
          "The conjecture n ln n + 4^{k} allows a base below 4 while its first term matters. Of a series that bends, the part after the bend is compared.");
    }
    for (Plot plot : panels(all)) {
      drawRuntimes(plot);
      drawLocalSlopes(new Plot(plot.lines, naming));
    }
    List<Model> bounds = ListUtils.union(fits.userBounds, Models.RUNTIME_BOUNDS);
    List<Series> bounded = select(fitted, s -> bounds.stream().anyMatch(m -> m.appliesTo(s)));
    String omission =
        "The formulas are drawn for the first and the last of the %2$s series that have formulas and three or more usable cells.";
    choose(bounded, MAX_COMPARISONS, omission).forEach(series -> drawFormulas(series, bounds));
  }

  private boolean isAlongN() {
    return growth.axis().equals(Axis.N);
  }

  private boolean isBent(Series series) {
    return fits.by(growth.law(), series).bend() != null;
  }

  private static Interval slope(Fit fit) {
    return requireNonNull(fit.slope());
  }

  /** One sentence and a table for all series. */
  private void addFindings(List<Fit> all) {
    Function<Fit, String> range = fit -> naming.range(growth.axis(), fit.series().usable());
    String from = Captions.ifAlike(all, range, " from ");
    headline(all.isEmpty() ? "" : sentence(all, "the runtime" + from));
    digest(all, "fits", Fit::series)
        .words("range", fit -> from.isEmpty() ? range.apply(fit) : "")
        .numbers(growth.parameter() + " " + growth.symbol(), fit -> growth.text(slope(fit)))
        .words("where it bends", growth::bend)
        .words("nearest formula of the paper", fit -> isAlongN() ? nearest(fit.series()) : "")
        .words("beside the conjectured 4", GrowthSection::besideFour)
        .words("left out", fit -> naming.leftOut(fit.series()));
  }

  private String sentence(List<Fit> all, String subject) {
    long straight = all.stream().filter(fit -> fit.bend() == null).count();
    String symbol = growth.symbol();
    String clause = subject + (straight == 0 ? " does not scale like one " : " is fitted by ");
    clause += growth.curve();
    if (straight == 0 && all.size() == 1) {
      clause += ": the " + growth.parameter() + " " + symbol + " averages ";
      return naming.of(all.get(0).series()).says(clause + growth.bend(all.get(0)));
    } else if (straight == 0) {
      clause += "; on average " + symbol + " is %s";
    } else {
      String some = " in " + Captions.some(straight, all.size()) + " series and bends in the rest";
      clause +=
          straight == all.size()
              ? ", where " + symbol + " is"
              : some + "; over all of them, " + symbol + " is on average";
      clause += " %s; that is " + growth.caution(all.stream().map(Fit::series).toList());
    }
    return new Span<>(all, fit -> naming.of(fit.series()))
        .says(clause, GrowthSection::slope, growth::text);
  }

  private static String besideFour(Fit fit) {
    Interval base = fit.bend() == null ? slope(fit) : fit.bend().after();
    String side = base.contains(FOUR) ? "not told from it" : base.lo() > FOUR ? "above" : "below";
    return Slopes.isConjectured(fit.series()) ? side : "";
  }

  private String nearest(Series series) {
    Function<Fit, String> formula =
        fit -> title(fit) + (fit.inScope() ? "" : ", outside its conditions");
    return fits.nearest(series)
        .map(fit -> formula.apply(fit) + ": the runtime divided by it " + Captions.verdict(fit))
        .orElse("");
  }

  private static String title(Fit fit) {
    return fit.model().title.replace("^k", "^{k}");
  }

  /** The fit of a bent series is not drawn, as it can cross another where the runtimes do not. */
  private void drawRuntimes(Plot plot) {
    plot.runtimes(Style.POINTS);
    plot.layer(
        series -> isBent(series) ? Style.DASHED : Style.LINE,
        series ->
            isBent(series)
                ? plot.curve(series, series.usable(), cell -> cell.log10Runtime().value())
                : plot.curve(series, fits.by(growth.law(), series)::log10Fitted));
    plot.caption("Expected runtimes with 95 % intervals, which may be smaller than the marks.")
        .caption("A solid line is c·" + growth.curve() + ", fitted to the usable cells.")
        .caption(this::isBent, "A series that bends is joined by a dashed line instead.");
    add(plot.withExact("runtime-" + growth.axis(), title));
  }

  /** How the base changes from cell to cell, or the exponent if some series bends. */
  private void drawLocalSlopes(Plot plot) {
    if (isAlongN() ? plot.has(this::isBent) : !Growth.fitted(plot.lines).isEmpty()) {
      plot.layer(Style.JOINED, series -> localSlopes(series, plot));
    }
    String parameter = growth.parameter();
    plot.caption(
        "The " + parameter + " between each usable cell and the one before, with 95 % intervals.");
    plot.caption("Neighbouring points share a cell, so their errors are opposed.");
    if (plot.has(Slopes::isConjectured)) {
      plot.level("base 4", FOUR).caption("The dotted line is the conjectured 4.");
    }
    String heading = plot.title("The local " + parameter + " against " + growth.axis());
    PlotAxis y = isAlongN() ? PlotAxis.linear("local exponent") : PlotAxis.log("local base");
    add(plot.figure("local-" + parameter, heading, y));
  }

  private static List<Datum> localSlopes(Series series, Plot plot) {
    List<Datum> points = new ArrayList<>();
    for (int i = 1; i < series.cells().size(); i++) {
      Measurement cell = series.cells().get(i);
      Interval slope = Slopes.local(series, i);
      if (slope != null) {
        points.add(Plot.point(plot.place(series, cell), slope, series.cells().get(i - 1), cell));
      }
    }
    return Selection.spread(points, Plot.MAX_POINTS);
  }

  private void drawFormulas(Series series, List<Model> bounds) {
    Plot plot = new Plot(List.of(series), naming);
    plot.runtimes(Style.POINTS).relabel((line, label) -> "runtime");
    for (Fit fit : fits.by(bounds, plot.lines)) {
      if (fit.scale() != null && fit.trend() != null) {
        String formula = title(fit).replaceFirst(".* \\+ .*", "($0)") + (fit.inScope() ? "" : " *");
        String label = Formats.prose(fit.scale().constant().value()) + " × " + formula;
        plot.trace(fit.model().name, label, Style.LINE, plot.curve(series, fit::log10Fitted));
      }
    }
    plot.caption(
        "Each formula times its fitted constant. A formula describes the growth if its curve has"
            + " the slope of the points. One with a star is used outside its stated conditions.");
    add(plot.withExact("formulas", "Which formula describes the runtime?"));
  }
}
