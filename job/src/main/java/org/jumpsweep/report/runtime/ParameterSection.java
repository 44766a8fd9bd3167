package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Point;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Marks;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.stats.Decay;

/** The runtime against μ, χ, p_c or another parameter, with all else held fixed. */
public final class ParameterSection {
  private static final int CURVE_STEPS = 60;

  private ParameterSection() {}

  public static Section of(Analysis analysis, Naming naming, Axis along) {
    List<Series> all = analysis.series(along);
    // Switching crossover on and off is the subject of the speed-up, not a curve over p_c.
    if (along.equals(Axis.P_C) && all.stream().allMatch(ParameterSection::isOnAndOff)) {
      all = List.of();
    }
    List<Panel> panels = Panel.of(all, naming);
    return new Section(
        "Runtime against " + (all.isEmpty() ? along : Panel.along(all)).symbol(),
        ParameterFindings.of(all, analysis, naming),
        Panel.omissions(panels, all),
        panels.stream().map(ParameterSection::figure).toList());
  }

  private static boolean isOnAndOff(Series series) {
    return series.cells().size() == 2 && series.first().pC() == 0;
  }

  private static Figure figure(Panel panel) {
    PlotAxis x = Marks.axis(panel);
    Axis along = panel.along();
    List<Trace> traces = new ArrayList<>();
    List<Trace> exact = new ArrayList<>();
    for (Series series : panel.series()) {
      String label = panel.label(series);
      traces.add(
          new Trace(label, Trace.Style.JOINED, Marks.of(series, x, Measurement::log10Runtime)));
      ParameterFindings.decay(series)
          .ifPresent(
              decay -> traces.add(new Trace(label, Trace.Style.DASHED, curve(series, decay, x))));
      exact.add(Marks.exact(label, series, x));
    }
    boolean hasDecay = traces.size() > panel.series().size();
    traces.addAll(exact);
    return new Figure(
        "runtime-" + (along.equals(Axis.P_C) ? "pc" : along.name()) + panel.suffix(),
        panel.title("Runtime against " + along.symbol()),
        panel.subtitle(),
        "Expected runtimes with 95 % intervals."
            + (!hasDecay
                ? ""
                : " Dashed: the fitted decay c·exp(−rate·μ), plus a floor where the cells show one."),
        x,
        Marks.RUNTIME,
        traces);
  }

  private static List<Point> curve(Series series, Decay decay, PlotAxis x) {
    double from = series.usable().get(0).cell().mu();
    double to = series.usable().get(decay.used() - 1).cell().mu();
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= CURVE_STEPS; step++) {
      double mu = from * StrictMath.pow(to / from, (double) step / CURVE_STEPS);
      points.add(Point.at(x.place(mu), decay.logAt(mu) / StrictMath.log(10)));
    }
    return points;
  }
}
