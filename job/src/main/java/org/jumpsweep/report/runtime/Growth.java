package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Model;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Slopes;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.page.Digest;
import org.jumpsweep.report.page.Digest.Column;
import org.jumpsweep.report.page.Findings;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Marks;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.report.series.Span;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Numbers;

/**
 * A law of growth as the report shows it, along n or along k.
 *
 * @param curve its formula, such as n^{a}
 * @param parameter what is fitted, such as "exponent"
 * @param symbol its letter in {@code curve}
 */
record Growth(Model law, String axis, String curve, String parameter, String symbol) {
  static List<Series> fitted(List<Series> all) {
    return all.stream().filter(series -> series.usable().size() >= 3).toList();
  }

  private Interval slope(Series series) {
    Fit fit = law.fit(series);
    return Objects.requireNonNull(series.isAlong(Axis.N) ? fit.exponent() : fit.log10Base());
  }

  /** One sentence and a table for all series. The table ends in these further columns. */
  Findings findings(List<Series> all, Naming naming, List<Column<Series>> further) {
    List<Series> fitted = fitted(all);
    List<Column<Series>> columns = new ArrayList<>();
    columns.add(new Column<>("series", series -> naming.of(series).label()));
    boolean isOneRange = fitted.stream().map(Growth::range).distinct().count() == 1;
    columns.add(new Column<>("range", series -> isOneRange ? "" : range(series)));
    columns.add(new Column<>(parameter + " " + symbol, one -> LocalSlopes.text(one, slope(one))));
    columns.add(new Column<>("where it bends", series -> LocalSlopes.bend(series).orElse("")));
    columns.addAll(further);
    columns.add(new Column<>("left out", Captions::leftOut));
    return new Findings(
        fitted.isEmpty() ? List.of() : List.of(headline(fitted, naming, isOneRange)),
        Digest.of(fitted, "fits", columns),
        unfitted(all, fitted));
  }

  private static String range(Series series) {
    return Captions.range(series.along(), series.usable());
  }

  private String headline(List<Series> fitted, Naming naming, boolean isOneRange) {
    Series first = fitted.get(0);
    String subject = "the runtime" + (isOneRange ? " from " + range(first) : "");
    long bent = fitted.stream().filter(one -> Slopes.bend(one).isPresent()).count();
    if (bent == 1 && fitted.size() == 1) {
      return naming
          .of(first)
          .says(
              "%s does not scale like one %s: the %s %s averages %s"
                  .formatted(
                      subject, curve, parameter, symbol, LocalSlopes.bend(first).orElseThrow()));
    }
    String growth =
        bent == 0
            ? "is fitted by %s, where %s is".formatted(curve, symbol)
            : bent == fitted.size()
                ? "does not scale like one %s; on average %s is".formatted(curve, symbol)
                : "is fitted by %s in %s series and bends in the rest; over all of them, %s is on average"
                    .formatted(curve, Captions.some(fitted.size() - bent, fitted.size()), symbol);
    return Span.of(fitted, naming::of, this::slope, LocalSlopes.format(first))
        .within(
            subject + " " + growth,
            bent == fitted.size() ? "" : "; that is " + LocalSlopes.caution(fitted));
  }

  private List<String> unfitted(List<Series> all, List<Series> fitted) {
    long unfitted = all.stream().filter(s -> s.cells().size() >= 3).count() - fitted.size();
    return unfitted == 0
        ? List.of()
        : List.of(
            "No %s is given for %s series in which fewer than three cells are usable."
                .formatted(parameter, Numbers.grouped(unfitted)));
  }

  /** The runtimes with their fitted curves. */
  Figure figure(Panel panel) {
    PlotAxis x = Marks.axis(panel);
    List<Trace> traces = new ArrayList<>();
    List<Trace> exact = new ArrayList<>();
    boolean anyIsBent = false;
    for (Series series : panel.series()) {
      Fit fit = law.fit(series);
      String label = panel.label(series);
      traces.add(
          new Trace(label, Trace.Style.POINTS, Marks.of(series, x, Measurement::log10Runtime)));
      // The fit of a bent series can cross another where the runtimes do not.
      boolean isBent = Slopes.bend(series).isPresent();
      anyIsBent |= isBent;
      traces.add(
          isBent
              ? new Trace(label, Trace.Style.DASHED, Marks.through(series, x))
              : new Trace(label, Trace.Style.LINE, Marks.curve(fit, x)));
      exact.add(Marks.exact(label, series, x));
    }
    traces.addAll(exact);
    return new Figure(
        "runtime-" + axis + panel.suffix(),
        panel.title("Runtime against " + axis),
        panel.subtitle(),
        "Expected runtimes with 95 %% intervals, which may be smaller than the marks. A solid line is c·%s, fitted to the usable cells."
                .formatted(curve)
            + (anyIsBent ? " A series that bends is joined by a dashed line instead." : ""),
        x,
        Marks.RUNTIME,
        traces);
  }
}
