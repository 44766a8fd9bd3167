package org.jumpsweep.report.plateau;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.analysis.plateau.StepRates;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Point;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.theory.Lemmas;

/** The largest species' measured steps beside Lemmas 5 to 8. */
public final class TransitionSection {
  private static final int MAX_CELLS = 3;
  private static final int CURVE_STEPS = 50;
  private static final String NEAR = "near crossover";
  private static final String FAR = "far crossover";
  private static final String MUTATION = "mutation alone";

  private final Cell cell;
  private final String suffix;
  private final List<StepRates> near;
  private final List<StepRates> far;
  private final List<StepRates> mutation;

  private TransitionSection(Cell cell, String suffix, Map<Event, List<StepRates>> rates) {
    this.cell = cell;
    this.suffix = suffix;
    near = rates.getOrDefault(Event.NEAR, List.of());
    far = rates.getOrDefault(Event.FAR, List.of());
    mutation = rates.getOrDefault(Event.MUTATION, List.of());
  }

  public static Section of(Recordings recordings) {
    List<Cell> all = recordings.cellsWithTransitions();
    Map<List<Double>, Cell> widest = new HashMap<>();
    all.forEach(cell -> widest.putIfAbsent(List.of(cell.chi(), cell.pC()), cell));
    List<Cell> shown =
        Selection.spread(
            widest.values().stream()
                .sorted(Comparator.comparingDouble(Cell::chi).thenComparingDouble(Cell::pC))
                .toList(),
            MAX_CELLS);
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        ("In an iteration, the largest species, of size y, grows with chance p+ and shrinks with"
                + " chance p−. Crossover is near if the parents are at distance at most 2, and far"
                + " otherwise. The lemmas are drawn as printed, without their O(1/n) terms. Lemmas 5"
                + " and 6 take the parents' chances as if all pairs were near, so they are sharp"
                + " only while all are. Neighbouring sizes are pooled into at most %s points, and a"
                + " point with fewer than %s iterations is left out.")
            .formatted(StepRates.MAX_POINTS, StepRates.MIN_ITERATIONS));
    paragraphs.addAll(Selection.omission(shown, all, "transitions"));
    List<String> findings = new ArrayList<>();
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      var one =
          new TransitionSection(shown.get(i), Panel.suffix(i), recordings.stepRates(shown.get(i)));
      one.finding().ifPresent(findings::add);
      figures.addAll(List.of(one.growth(), one.shrinkage(), one.drift()));
    }
    return new Section("Steps of the largest species", findings, paragraphs, figures);
  }

  /** The lemmas are used from μ/2 on, and only Lemma 5 speaks of a single species. */
  private List<StepRates> dominant(List<StepRates> points) {
    return points.stream()
        .filter(
            p ->
                p.iterationsBySize().keySet().stream()
                    .allMatch(y -> 2 * y >= cell.mu() && y < cell.mu()))
        .toList();
  }

  private Optional<String> finding() {
    List<String> parts = new ArrayList<>();
    count(
        parts,
        near,
        "near crossover's p+ is above Lemma 5's term",
        p -> p.pPlus().lo() > p.mean(y -> Lemmas.lemma5Up(cell, y)));
    count(
        parts,
        near,
        "its p− is below Lemma 6's bound",
        p -> p.pMinus().hi() < p.mean(y -> Lemmas.lemma6Down(cell, y)));
    count(parts, near, "its drift is positive", p -> p.drift().lo() > 0);
    count(
        parts,
        far,
        "far crossover's p− is below Lemma 7's 2p+",
        p -> p.excessOverLemma7().lo() > 0);
    count(
        parts,
        mutation,
        "mutation's p− is below Lemma 8's bound",
        p -> p.pMinus().hi() < p.mean(y -> Lemmas.lemma8Step(cell, y)));
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "With %s, counting the points from y = μ/2 to μ − 1 whose whole 95 %% interval says so: %s."
                .formatted(Captions.of(cell), String.join("; ", parts)));
  }

  private void count(
      List<String> parts, List<StepRates> all, String claim, Predicate<StepRates> holds) {
    List<StepRates> points = dominant(all);
    if (!points.isEmpty()) {
      parts.add(
          "%s at %s of %s".formatted(claim, points.stream().filter(holds).count(), points.size()));
    }
  }

  private Figure growth() {
    List<Trace> traces = measured(StepRates::pPlus);
    traces.add(lemma(NEAR, near, y -> Lemmas.lemma5Up(cell, y)));
    traces.add(lemma(MUTATION, mutation, y -> Lemmas.lemma8Step(cell, y)));
    return figure(
        "p-plus",
        "The chance p+ that the largest species grows",
        "p+",
        "Dashed: Lemma 5's upper bound for near crossover, and Lemma 8's value for mutation alone.",
        traces);
  }

  private Figure shrinkage() {
    List<Trace> traces = measured(StepRates::pMinus);
    traces.add(lemma(NEAR, near, y -> Lemmas.lemma6Down(cell, y)));
    traces.add(lemma(MUTATION, mutation, y -> Lemmas.lemma8Step(cell, y)));
    traces.add(
        new Trace(
            FAR,
            Trace.Style.DASHED,
            dominant(far).stream()
                .map(p -> Point.at(share(p), Lemmas.lemma7Down(p.pPlus().value())))
                .toList()));
    return figure(
        "p-minus",
        "The chance p− that the largest species shrinks",
        "p−",
        "Dashed: the lower bounds of Lemma 6 for near crossover, of Lemma 7 (twice the measured p+)"
            + " for far crossover, and of Lemma 8 for mutation alone."
            + leavingOneSpecies(),
        traces);
  }

  private String leavingOneSpecies() {
    return near.stream()
        .filter(p -> p.iterationsBySize().containsKey(cell.mu()))
        .map(
            p ->
                " At y = μ, crossover's p− is %s times Lemma 5's k/n."
                    .formatted(Formats.number(p.pMinus().value() / Lemmas.lemma5Leave(cell))))
        .findFirst()
        .orElse("");
  }

  private Figure drift() {
    List<Trace> traces = measured(StepRates::drift);
    traces.add(lemma(NEAR, near, y -> Lemmas.nearDrift(cell, y)));
    traces.add(new Trace("no drift", Trace.Style.GUIDE, List.of(Point.at(0, 0), Point.at(1, 0))));
    return figure(
        "drift",
        "The drift of the largest species",
        "p+ − p−",
        "Dashed: the upper bound that Lemmas 5 and 6 give for near crossover. It is negative"
            + " throughout only if χ ≥ 1. For mutation alone, Lemma 8 gives the dotted line.",
        traces);
  }

  private List<Trace> measured(Function<StepRates, Interval> rate) {
    return new ArrayList<>(
        List.of(
            points(NEAR, near, rate), points(FAR, far, rate), points(MUTATION, mutation, rate)));
  }

  private Trace points(String label, List<StepRates> points, Function<StepRates, Interval> rate) {
    return new Trace(
        label,
        Trace.Style.POINTS,
        points.stream().map(p -> Point.at(share(p), rate.apply(p))).toList());
  }

  private double share(StepRates point) {
    return point.mean(y -> y) / cell.mu();
  }

  /** A lemma's curve, in the colour of the points that it is about, if there are any. */
  private Trace lemma(String label, List<StepRates> about, DoubleUnaryOperator ofSize) {
    return new Trace(
        label,
        Trace.Style.DASHED,
        IntStream.rangeClosed(0, about.isEmpty() ? -1 : CURVE_STEPS)
            .mapToDouble(step -> (double) step / CURVE_STEPS)
            .mapToObj(share -> Point.at(share, ofSize.applyAsDouble(share * cell.mu())))
            .toList());
  }

  private Figure figure(String name, String title, String y, String lines, List<Trace> traces) {
    return new Figure(
        name + suffix,
        title,
        Captions.of(cell),
        "Measured per iteration of each kind, with 95 % intervals. " + lines,
        PlotAxis.linear("size of the largest species, y/μ"),
        PlotAxis.linear(y),
        traces);
  }
}
