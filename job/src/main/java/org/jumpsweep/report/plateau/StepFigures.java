package org.jumpsweep.report.plateau;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.analysis.plateau.CellSteps;
import org.jumpsweep.analysis.plateau.StepRates;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.theory.Lemmas;

/** One cell's p+, p− and drift against the size y, beside Lemmas 5 to 8 if it is Algorithm 1. */
record StepFigures(CellSteps steps, Cell cell, String subtitle) {
  private static final int CURVE_STEPS = 50;
  private static final PlotAxis X = PlotAxis.linear("size of the largest species, y/μ");
  private static final String MEASURED =
      "Measured per iteration of each kind, with 95 % intervals.";

  StepFigures(CellSteps steps, Naming naming) {
    this(steps, steps.cell(), naming.legendOfCells(List.of(steps.cell())).subtitle());
  }

  List<Figure> all() {
    return List.of(growth(), shrinkage(), drift());
  }

  private Figure growth() {
    return figure(
        "p-plus",
        "The chance p+ that the largest species grows",
        "p+",
        byEvent(StepRates::pPlus),
        "Dashed: Lemma 5's upper bound for near crossover, and Lemma 8's value for mutation alone.",
        lemma(Event.NEAR, y -> Lemmas.lemma5Up(cell, y)),
        lemma(Event.MUTATION, y -> Lemmas.lemma8Step(cell, y)));
  }

  private Figure shrinkage() {
    Function<StepRates, Interval> far =
        p -> Interval.around(Lemmas.lemma7Down(p.pPlus().value()), Double.NaN);
    return figure(
        "p-minus",
        "The chance p− that the largest species shrinks",
        "p−",
        byEvent(StepRates::pMinus),
        "Dashed: the lower bounds of Lemma 6 for near crossover, of Lemma 7 (twice the measured p+)"
            + " for far crossover, and of Lemma 8 for mutation alone."
            + leavingOneSpecies(),
        lemma(Event.NEAR, y -> Lemmas.lemma6Down(cell, y)),
        lemma(Event.MUTATION, y -> Lemmas.lemma8Step(cell, y)),
        new Trace(label(Event.FAR), Style.DASHED, points(steps.majority().under(Event.FAR), far)));
  }

  private String leavingOneSpecies() {
    StepRates single = steps.all().under(Event.NEAR).where(count -> count.size() == cell.mu());
    if (!single.isMeasured()) {
      return "";
    }
    String ratio =
        Formats.interval(single.pMinus().times(1 / Lemmas.lemma5Leave(cell)), Formats::number);
    return " At y = μ, crossover's p− is " + ratio + " times Lemma 5's k/n.";
  }

  private Figure drift() {
    List<Trace> traces = byEvent(StepRates::drift);
    traces.add(new Trace("all events", Style.JOINED, points(steps.all(), StepRates::drift)));
    traces.add(Trace.guide("no drift", Datum.at(0, 0), Datum.at(1, 0)));
    return figure(
        "drift",
        "The drift of the largest species",
        "p+ − p−",
        traces,
        "Lemma 10 needs the drift over all events to be negative."
            + " Dashed: the upper bound that Lemmas 5 and 6 give for near crossover. It is negative"
            + " throughout only if χ ≥ 1. For mutation alone, Lemma 8 gives the dotted line.",
        lemma(Event.NEAR, y -> Lemmas.nearDrift(cell, y)));
  }

  private static String label(Event event) {
    return event == Event.MUTATION ? "mutation alone" : event.label() + " crossover";
  }

  private List<Trace> byEvent(Function<StepRates, Interval> rate) {
    return Stream.of(Event.values())
        .map(e -> new Trace(label(e), Style.POINTS, points(steps.all().under(e), rate)))
        .collect(toCollection(ArrayList::new));
  }

  private List<Datum> points(StepRates some, Function<StepRates, Interval> rate) {
    return steps.points(some).stream().map(p -> Datum.at(share(p), rate.apply(p))).toList();
  }

  private double share(StepRates point) {
    return point.mean(y -> y) / cell.mu();
  }

  /** A lemma's curve, in the colour of the points that it is about, if there are any. */
  private Trace lemma(Event about, DoubleUnaryOperator ofSize) {
    int points = steps.points(steps.all().under(about)).isEmpty() ? 0 : CURVE_STEPS + 1;
    Stream<Double> shares = IntStream.range(0, points).mapToObj(i -> (double) i / CURVE_STEPS);
    Stream<Datum> curve = shares.map(x -> Datum.at(x, ofSize.applyAsDouble(x * cell.mu())));
    return new Trace(label(about), Style.DASHED, curve.toList());
  }

  private Figure figure(
      String name, String title, String y, List<Trace> measured, String ofLemmas, Trace... lemmas) {
    String caption = cell.isAlgorithm1() ? MEASURED + " " + ofLemmas : MEASURED;
    List<Trace> all = cell.isAlgorithm1() ? ListUtils.union(measured, List.of(lemmas)) : measured;
    return new Figure(name, title, subtitle, caption, X, PlotAxis.linear(y), all);
  }
}
