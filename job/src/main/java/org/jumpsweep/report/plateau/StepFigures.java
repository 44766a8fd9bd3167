package org.jumpsweep.report.plateau;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.analysis.plateau.CellSteps;
import org.jumpsweep.analysis.plateau.StepRates;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.series.Chart;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.theory.Lemmas;

/** One cell's p+, p− and drift against the size y, beside Lemmas 5 to 8 if it is Algorithm 1. */
record StepFigures(CellSteps steps, Cell cell, Naming naming) {
  private static final int CURVE_STEPS = 50;
  private static final PlotAxis X = PlotAxis.linear("size of the largest species, y/μ");

  Figure growth() {
    Chart<CellSteps> chart = byEvent(StepRates::pPlus);
    if (cell.isAlgorithm1()) {
      addLemma(chart, Event.NEAR, y -> Lemmas.lemma5Up(cell, y));
      addLemma(chart, Event.MUTATION, y -> Lemmas.lemma8Step(cell, y));
      chart.caption(
          "Dashed: Lemma 5's upper bound for near crossover, and Lemma 8's value for mutation alone.");
    }
    String title = "The chance p+ that the largest species grows";
    return chart.figure("p-plus", title, PlotAxis.linear("p+"));
  }

  Figure shrinkage() {
    Chart<CellSteps> chart = byEvent(StepRates::pMinus);
    if (cell.isAlgorithm1()) {
      addLemma(chart, Event.NEAR, y -> Lemmas.lemma6Down(cell, y));
      addLemma(chart, Event.MUTATION, y -> Lemmas.lemma8Step(cell, y));
      Function<StepRates, Interval> far =
          p -> Interval.around(Lemmas.lemma7Down(p.pPlus().value()), Double.NaN);
      chart.trace(label(Event.FAR), Style.DASHED, points(steps.majority().under(Event.FAR), far));
      chart.caption(
          "Dashed: the lower bounds of Lemma 6 for near crossover, of Lemma 7 (twice the measured p+)"
              + " for far crossover, and of Lemma 8 for mutation alone.");
      StepRates single = steps.all().under(Event.NEAR).where(count -> count.size() == cell.mu());
      if (single.isMeasured()) {
        String ratio = Formats.number(single.pMinus().times(1 / Lemmas.lemma5Leave(cell)));
        chart.caption("At y = μ, crossover's p− is " + ratio + " times Lemma 5's k/n.");
      }
    }
    String title = "The chance p− that the largest species shrinks";
    return chart.figure("p-minus", title, PlotAxis.linear("p−"));
  }

  Figure drift() {
    Chart<CellSteps> chart = byEvent(StepRates::drift);
    chart.trace("all events", Style.JOINED, points(steps.all(), StepRates::drift));
    chart.guide("no drift", Datum.at(0, 0), Datum.at(1, 0));
    if (cell.isAlgorithm1()) {
      addLemma(chart, Event.NEAR, y -> Lemmas.nearDrift(cell, y));
      chart.caption(
          "Lemma 10 needs the drift over all events to be negative."
              + " Dashed: the upper bound that Lemmas 5 and 6 give for near crossover. It is negative"
              + " throughout only if χ ≥ 1. For mutation alone, Lemma 8 gives the dotted line.");
    }
    return chart.figure("drift", "The drift of the largest species", PlotAxis.linear("p+ − p−"));
  }

  private static String label(Event event) {
    return event == Event.MUTATION ? "mutation alone" : event.label() + " crossover";
  }

  private Chart<CellSteps> byEvent(Function<StepRates, Interval> rate) {
    Chart<CellSteps> chart = Chart.of(List.of(steps), CellSteps::cell, X, naming);
    for (Event event : Event.values()) {
      chart.trace(label(event), Style.POINTS, points(steps.all().under(event), rate));
    }
    return chart.caption("Measured per iteration of each kind, with 95 % intervals.");
  }

  private List<Datum> points(StepRates some, Function<StepRates, Interval> rate) {
    return steps.points(some).stream()
        .map(point -> Datum.at(point.mean(y -> y) / cell.mu(), rate.apply(point)))
        .toList();
  }

  /** A lemma's curve, in the colour of the points that it is about, if there are any. */
  private void addLemma(Chart<CellSteps> chart, Event about, DoubleUnaryOperator ofSize) {
    int points = steps.points(steps.all().under(about)).isEmpty() ? 0 : CURVE_STEPS + 1;
    Stream<Double> shares = IntStream.range(0, points).mapToObj(i -> (double) i / CURVE_STEPS);
    Stream<Datum> curve = shares.map(x -> Datum.at(x, ofSize.applyAsDouble(x * cell.mu())));
    chart.trace(label(about), Style.DASHED, curve.toList());
  }
}
