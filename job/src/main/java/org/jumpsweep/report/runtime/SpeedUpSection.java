package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.SpeedUp;
import org.jumpsweep.analysis.fit.SpeedUps;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Point;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Marks;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.stats.Interval;

/** What crossover gains: the runtime with p_c = 0 divided by that with crossover. */
public final class SpeedUpSection {
  private final Analysis analysis;
  private final SpeedUps speedUps;

  private SpeedUpSection(Analysis analysis) {
    this.analysis = analysis;
    speedUps = analysis.speedUps();
  }

  public static Section of(Analysis analysis) {
    return new SpeedUpSection(analysis).section();
  }

  private Section section() {
    List<Series> all = Panel.alongFirstAxis(analysis, series -> speedUps.of(series.cells()).size());
    List<Panel> panels = Panel.of(all);
    return new Section(
        "Speed-up by crossover",
        all.isEmpty() ? List.of() : findings(all),
        Panel.omissions(panels, all),
        panels.stream().map(this::figure).toList());
  }

  /** The slope of log speed-up against log n, if the series has enough pairs for an interval. */
  private Optional<Interval> exponent(Series series) {
    return speedUps.appliesTo(series)
        ? Optional.ofNullable(speedUps.fit(series).exponent()).filter(Interval::isBounded)
        : Optional.empty();
  }

  /** The less certain of the two cells decides how the point looks. */
  private static Point.Mark mark(SpeedUp pair) {
    return Collections.max(List.of(Marks.mark(pair.with()), Marks.mark(pair.without())));
  }

  private List<String> findings(List<Series> all) {
    List<String> findings = new ArrayList<>();
    speedUps.of(analysis.measurements().toList()).stream()
        .filter(SpeedUp::isUsable)
        .max(Comparator.comparingDouble(pair -> pair.log10().value()))
        .ifPresent(
            best ->
                findings.add(
                    "The largest speed-up over p_c = 0 is a factor %s (%s), at %s."
                        .formatted(
                            Formats.prose(best.log10().value()),
                            Formats.ends(best.log10(), Formats::prose),
                            Captions.of(best.with()))));
    for (Series series : Selection.spread(all, 2)) {
      exponent(series)
          .ifPresent(
              exponent ->
                  findings.add(
                      "With %s, the speed-up goes like n^%s (%s)."
                          .formatted(
                              Captions.of(series),
                              Formats.fixed(exponent.value()),
                              Formats.ends(exponent, Formats::fixed))));
    }
    return findings;
  }

  private Figure figure(Panel panel) {
    PlotAxis x = Marks.axis(panel);
    List<Trace> traces = new ArrayList<>();
    for (Series series : panel.series()) {
      String growth =
          exponent(series).map(e -> "\nexponent " + Formats.interval(e, Formats::fixed)).orElse("");
      List<Point> points =
          Selection.spread(speedUps.of(series.cells()), Marks.MAX_POINTS).stream()
              .map(
                  p ->
                      Marks.point(
                          x.place(series.along().number(p.with().cell())), p.log10(), mark(p)))
              .toList();
      traces.add(new Trace(panel.label(series) + growth, Trace.Style.JOINED, points));
    }
    List<Point> noGain =
        traces.stream()
            .flatMap(trace -> trace.points().stream())
            .map(Point::x)
            .distinct()
            .sorted()
            .map(at -> Point.at(at, 0))
            .toList();
    traces.add(new Trace("no gain", Trace.Style.GUIDE, Selection.spread(noGain, 2)));
    return new Figure(
        "speed-up" + panel.suffix(),
        panel.title("Speed-up over p_c = 0"),
        panel.subtitle(),
        "The runtime without crossover divided by the runtime with it, with all else the same,"
            + " with 95 % intervals. Above the dotted line crossover helps. A cell with crossover"
            + " but no solved run is not drawn.",
        x,
        PlotAxis.log("speed-up"),
        traces);
  }
}
