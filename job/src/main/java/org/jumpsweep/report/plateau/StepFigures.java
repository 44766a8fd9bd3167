package org.jumpsweep.report.plateau;

import java.util.ArrayList;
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
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.theory.Lemmas;

/** One cell's p+, p− and drift against the size y, beside Lemmas 5 to 8 if it is Algorithm 1. */
record StepFigures(CellSteps steps, Cell cell, String subtitle) {
  private static final int CURVE_STEPS = 50;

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
        new Trace(
            label(Event.FAR),
            Style.DASHED,
            steps.points(steps.majority().under(Event.FAR)).stream()
                .map(p -> Datum.at(share(p), Lemmas.lemma7Down(p.pPlus().value())))
                .toList()));
  }

  private String leavingOneSpecies() {
    StepRates single = steps.all().under(Event.NEAR).where(count -> count.size() == cell.mu());
    if (!single.isMeasured()) {
      return "";
    }
    Interval ratio = single.pMinus().times(1 / Lemmas.lemma5Leave(cell));
    return " At y = μ, crossover's p− is "
        + Formats.interval(ratio, Formats::number)
        + " times Lemma 5's k/n.";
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
    return new ArrayList<>(
        Stream.of(Event.values())
            .map(e -> new Trace(label(e), Style.POINTS, points(steps.all().under(e), rate)))
            .toList());
  }

  private List<Datum> points(StepRates some, Function<StepRates, Interval> rate) {
    return steps.points(some).stream().map(p -> Datum.at(share(p), rate.apply(p))).toList();
  }

  private double share(StepRates point) {
    return point.mean(y -> y) / cell.mu();
  }

  /** A lemma's curve, in the colour of the points that it is about, if there are any. */
  private Trace lemma(Event about, DoubleUnaryOperator ofSize) {
    boolean hasPoints = !steps.points(steps.all().under(about)).isEmpty();
    return new Trace(
        label(about),
        Style.DASHED,
        IntStream.range(0, hasPoints ? CURVE_STEPS + 1 : 0)
            .mapToDouble(step -> (double) step / CURVE_STEPS)
            .mapToObj(share -> Datum.at(share, ofSize.applyAsDouble(share * cell.mu())))
            .toList());
  }

  private Figure figure(
      String name, String title, String y, List<Trace> measured, String ofLemmas, Trace... lemmas) {
    boolean hasLemmas = cell.isAlgorithm1();
    return new Figure(
        name,
        title,
        subtitle,
        "Measured per iteration of each kind, with 95 % intervals."
            + (hasLemmas ? " " + ofLemmas : ""),
        PlotAxis.linear("size of the largest species, y/μ"),
        PlotAxis.linear(y),
        hasLemmas ? Stream.concat(measured.stream(), Stream.of(lemmas)).toList() : measured);
  }
}
