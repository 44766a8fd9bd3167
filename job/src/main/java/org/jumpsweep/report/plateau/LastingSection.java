package org.jumpsweep.report.plateau;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.PhaseTimes;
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
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.theory.Lemmas;

/** How long diversity lasts, beside Lemma 10 and the quadratic law of Dang et al. */
public final class LastingSection {
  private static final int MAX_SERIES = 6;
  private static final double LN_10 = StrictMath.log(10);

  private final Series series;
  private final double lambda;
  private final List<Measurement> usable;

  private LastingSection(Series series, double lambda) {
    this.series = series;
    this.lambda = lambda;
    usable = series.isAlong(Axis.MU) ? series.usable() : List.of();
  }

  public static Section of(List<PhaseTimes> phases) {
    Map<Double, List<CellSummary>> byLambda = new TreeMap<>();
    for (PhaseTimes times : phases) {
      if (times.diverse() != null) {
        byLambda.computeIfAbsent(times.lambda(), unused -> new ArrayList<>()).add(times.diverse());
      }
    }
    List<LastingSection> all = new ArrayList<>();
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        ("Diversity lasts from when the largest species is at most μ/2 until it reaches λμ. A run"
                + " that ends first counts with the iterations it had. Runs find the optimum when"
                + " they are most diverse, so where that cuts many short, the values are rough. The"
                + " curves are fitted to the cells with %s or more collapses.")
            .formatted(CellSummary.MIN_SOLVED));
    byLambda.forEach(
        (lambda, cells) -> {
          List<Series> series = PhaseTimes.series(cells);
          series.forEach(one -> all.add(new LastingSection(one, lambda)));
          paragraphs.addAll(Panel.strays(series, cells));
        });
    List<LastingSection> shown = Selection.spread(all, MAX_SERIES);
    if (shown.size() < all.size()) {
      paragraphs.add(
          "The figures show %s of %s series, evenly spaced."
              .formatted(shown.size(), Numbers.grouped(all.size())));
    }
    return new Section(
        "How long diversity lasts",
        shown.stream().flatMap(one -> one.finding().stream()).toList(),
        paragraphs,
        IntStream.range(0, shown.size())
            .mapToObj(i -> shown.get(i).figure(Panel.suffix(i)))
            .toList());
  }

  /** The natural logarithm of the duration against μ. */
  private List<Observation> logs() {
    return usable.stream()
        .map(m -> Observation.of(m.cell().mu(), m.log10Runtime().times(LN_10)))
        .toList();
  }

  private static double logSquare(Cell cell) {
    return 2 * StrictMath.log(cell.mu());
  }

  private double constant() {
    return Lemmas.lemma10Constant(lambda, series.first().chi(), series.first().pC());
  }

  private Optional<String> finding() {
    if (usable.size() < 3) {
      return Optional.empty();
    }
    Regression exponential = Regression.line(logs());
    Regression power =
        Regression.line(
            logs().stream()
                .map(o -> new Observation(StrictMath.log(o.x()), o.y(), o.error()))
                .toList());
    Interval rate = exponential.coefficient(1);
    return Optional.of(
        "With %s and λ = %s, the time that diversity lasts has the fitted rate %s %s (%s), where Lemma 10 has C/2 = %s. As a power of μ it has the exponent %s, where Dang et al. have 2. %s."
            .formatted(
                Captions.of(series),
                Cell.plain(lambda),
                Formats.rate(rate.value()),
                Captions.range(Axis.MU, usable),
                Formats.ends(rate, Formats::rate),
                Formats.rate(constant() / 2),
                Formats.interval(power.coefficient(1), Formats::fixed),
                exponential.misfit() == power.misfit()
                    ? "Both forms fit within the errors"
                    : exponential.misfit() < power.misfit()
                        ? "The exponential fits better"
                        : "The power fits better"));
  }

  private Figure figure(String suffix) {
    Panel panel = new Panel(List.of(series), suffix);
    PlotAxis x = series.isAlong(Axis.MU) ? PlotAxis.linear("population size μ") : Marks.axis(panel);
    List<Trace> traces = new ArrayList<>();
    traces.add(
        new Trace("measured", Trace.Style.POINTS, Marks.of(series, x, Measurement::log10Runtime)));
    if (usable.size() >= 2) {
      Regression line = Regression.line(logs());
      double start = line.coefficient(0).value();
      Interval rate = line.coefficient(1);
      // Both laws leave a factor open, so they start at the first cell.
      Observation first = logs().get(0);
      double squareAtFirst = logSquare(usable.get(0).cell());
      traces.add(
          curve(
              "exp(rate·μ)\nrate " + Formats.interval(rate, Formats::rate),
              Trace.Style.LINE,
              x,
              cell -> start + rate.value() * cell.mu()));
      traces.add(
          curve(
              "μ² (Dang et al.)",
              Trace.Style.DASHED,
              x,
              cell -> first.y() + logSquare(cell) - squareAtFirst));
      traces.add(
          curve(
              "exp(Cμ/2) (Lemma 10)\nC/2 = " + Formats.rate(constant() / 2),
              Trace.Style.DASHED,
              x,
              cell -> first.y() + constant() / 2 * (cell.mu() - first.x())));
    }
    return new Figure(
        "lasting" + suffix,
        "How long diversity lasts",
        Captions.of(series) + ", λ = " + Cell.plain(lambda),
        "Iterations spent diverse per collapse seen, with 95 % intervals."
            + (usable.size() >= 2
                ? " The solid line is fitted. The dashed laws leave a constant factor open, and are drawn through the first fitted cell."
                : ""),
        x,
        PlotAxis.log("iterations until the largest species reaches λμ"),
        traces);
  }

  private Trace curve(String label, Trace.Style style, PlotAxis x, ToDoubleFunction<Cell> log) {
    return new Trace(
        label, style, Marks.curve(usable, Axis.MU, x, cell -> log.applyAsDouble(cell) / LN_10));
  }
}
