package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Parameter;
import org.jumpsweep.analysis.fit.Series;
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
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;

/** What crossover gains: the runtime with p_c = 0 divided by that with crossover. */
public final class SpeedUpSection {
  /** A cell with crossover, and the same cell without. */
  private record Pair(Measurement with, Measurement without) {
    Interval log10() {
      Interval baseline = without.log10Runtime();
      return Double.isFinite(baseline.value())
          ? baseline.minus(with.log10Runtime())
          : new Interval(baseline.value(), baseline.lo() - with.log10Runtime().hi(), baseline.hi());
    }

    boolean isUsable() {
      return with.isUsable() && without.isUsable();
    }

    /** The less certain of the two cells decides how the point looks. */
    Point.Mark mark() {
      return Collections.max(List.of(Marks.mark(with), Marks.mark(without)));
    }
  }

  private final Analysis analysis;

  private SpeedUpSection(Analysis analysis) {
    this.analysis = analysis;
  }

  public static Section of(Analysis analysis) {
    return new SpeedUpSection(analysis).section();
  }

  private Section section() {
    List<Series> all =
        analysis.measurements().noneMatch(m -> m.cell().pC() == 0)
            ? List.of()
            : Stream.of(Parameter.N, Parameter.MU, Parameter.CHI, Parameter.P_C, Parameter.K)
                .map(axis -> paired(axis, 2))
                .filter(series -> !series.isEmpty())
                .findFirst()
                .orElseGet(() -> paired(Parameter.N, 1));
    List<Panel> panels = Panel.of(all);
    return new Section(
        "Speed-up by crossover",
        all.isEmpty() ? List.of() : findings(all),
        Panel.omissions(panels, all),
        panels.stream().map(this::figure).toList());
  }

  private List<Series> paired(Parameter along, int leastPairs) {
    return analysis.series(along).stream()
        .filter(s -> pairs(s.cells().stream()).count() >= leastPairs)
        .toList();
  }

  private Stream<Pair> pairs(Stream<Measurement> cells) {
    return cells
        .filter(with -> with.cell().pC() > 0 && Double.isFinite(with.log10Runtime().value()))
        .flatMap(
            with ->
                analysis.withoutCrossover(with).map(without -> new Pair(with, without)).stream());
  }

  /** The slope of log speed-up against log n, if the series has enough pairs for an interval. */
  private Optional<Interval> exponent(Series series) {
    List<Observation> data =
        pairs(series.cells().stream())
            .filter(Pair::isUsable)
            .map(p -> Observation.of(StrictMath.log10(p.with.cell().n()), p.log10()))
            .toList();
    return series.along() == Parameter.N && data.size() >= 3
        ? Optional.of(Regression.line(data).coefficient(1))
        : Optional.empty();
  }

  private List<String> findings(List<Series> all) {
    List<String> findings = new ArrayList<>();
    pairs(analysis.measurements())
        .filter(Pair::isUsable)
        .max(Comparator.comparingDouble(pair -> pair.log10().value()))
        .ifPresent(
            best ->
                findings.add(
                    "The largest speed-up over p_c = 0 is a factor %s (%s), at %s."
                        .formatted(
                            Formats.prose(best.log10().value()),
                            Formats.ends(best.log10(), Formats::prose),
                            Captions.of(best.with))));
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
          Selection.spread(pairs(series.cells().stream()).toList(), Marks.MAX_POINTS).stream()
              .map(p -> Marks.point(x.place(series.along().of(p.with.cell())), p.log10(), p.mark()))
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
        "The runtime without crossover divided by the runtime with it, at the same n, k, μ and χ,"
            + " with 95 % intervals. Above the dotted line crossover helps. A cell with crossover"
            + " but no solved run is not drawn.",
        x,
        PlotAxis.log("speed-up"),
        traces);
  }
}
