package org.jumpsweep.sweep.ledger;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Standings;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.Goal;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;
import org.jumpsweep.stats.doubt.CellSample;
import org.jumpsweep.stats.doubt.Judge;
import org.jumpsweep.stats.doubt.Question;
import org.jumpsweep.theory.ExactRuntime;

/**
 * Whether stopping bends the numbers, for {@code bench/sweep stopping}. Each repetition makes fresh
 * runs of cells with exact means. The rules for doubt judge them without the help of those.
 */
public final class StoppingAudit {
  /** From nearly constant runtimes to heavy tails. */
  private static final List<String> CELLS =
      List.of(
          "'n': 300, 'function': 'onemax', 'algorithm': 'rls'",
          "'n': 40, 'function': 'onemax', 'algorithm': 'ea', 'chi': 2.3",
          "'n': 26, 'k': 2, 'algorithm': 'sd_rls'",
          "'n': 22, 'k': 3, 'algorithm': 'sd_ea'",
          "'n': 37, 'k': 3, 'algorithm': 'ea', 'chi': 0.7",
          "'n': 37, 'k': 3, 'algorithm': 'ea', 'start': 'plateau', 'max_evaluations': 60000",
          "'n': 9, 'k': 2, 'mu': 3, 'start': 'plateau'",
          "'n': 19, 'k': 3, 'function': 'hurdle', 'algorithm': 'ea(beta=2.5)'",
          "'n': 7, 'k': 3, 'function': 'cliff', 'algorithm': 'ea', 'chi': 0.6",
          "'n': 11, 'function': 'if(ones > 7, 30 - ones + 30 * floor(ones / n), ones)', 'algorithm': 'ea', 'chi': 1.5",
          "'n': 6, 'function': 'max(zeros, 1.5 * ones)', 'algorithm': 'ea', 'chi': 1.5",
          "'n': 12, 'function': 'if(ones < 4, 6 - ones, ones)', 'algorithm': 'ea', 'chi': 1.5",
          "'n': 14, 'function': 'if(ones < 4, 5.5 - ones, ones)', 'algorithm': 'ea', 'chi': 0.8");

  /** Each is raced at all sizes, which gives a series for every setting. */
  private static final List<String> RACES =
      List.of(
          "'n': [14, 19, 26], 'k': 3, 'algorithm': 'ea', 'chi': [1, 1.5, 2, 2.5, 3, 3.6, 4.4, 6]",
          "'n': [30, 45, 70], 'function': 'onemax', 'algorithm': ['ea', 'rls'], 'chi': [0.5, 1, 1.3, 2]",
          "'n': [10, 13, 17], 'k': 2, 'algorithm': ['ea', 'ea(beta=1.5)', 'ea(beta=3)', 'sd_ea', 'sd_rls']",
          "'n': [7, 9, 11], 'k': 3, 'function': 'cliff', 'algorithm': 'ea', 'chi': [0.6, 1.2, 2, 2.6, 3.3]",
          "'n': [12, 14, 16], 'function': 'if(ones < 4, 6 - ones, ones)', 'algorithm': 'ea', 'chi': [0.9, 1.4, 2, 3]",
          "'n': [8, 9, 10], 'function': 'if(ones < 2, 5.5 - ones, ones)', 'algorithm': 'ea', 'chi': [0.4, 0.7, 2.2, 3.5]",
          "'n': [15, 16, 17], 'k': 3, 'start': 'plateau', 'algorithm': 'ea', 'chi': [2.1, 2.5, 3]");

  private final SplittableRandom random;
  private final Map<Cell, Double> exact = new HashMap<>();

  /** The shares that are counted, by name. */
  final Map<String, DoubleSummaryStatistics> shares = new TreeMap<>();

  private final Function<List<Rounds>, Race> newRace;
  private final Map<String, DoubleSummaryStatistics> totals = new TreeMap<>();

  StoppingAudit(long seed, Function<List<Rounds>, Race> newRace) {
    this.newRace = newRace;
    random = new SplittableRandom(seed);
  }

  private void count(String what, boolean holds) {
    shares.computeIfAbsent(what, any -> new DoubleSummaryStatistics()).accept(holds ? 1 : 0);
  }

  static List<CellPlan> plans(String grid, String goal) {
    String text = "{'grid': {%s, 'runs': {%s}}}".formatted(grid, goal).replace('\'', '"');
    return StreamSupport.stream(Config.parse(text, "audit.json").cells().spliterator(), false)
        .toList();
  }

  private double exact(Cell cell) {
    return exact.computeIfAbsent(
        cell,
        any ->
            Math.pow(10, ExactRuntime.of(cell).orElseThrow().solve(Heartbeat.NONE).log10Runtime()));
  }

  record Raced(StopReason stop, CellSummary runs) {}

  /** Takes these cells through their rounds as one race. */
  List<Raced> race(List<CellPlan> plans) {
    Map<Rounds, CellSample> samples = new LinkedHashMap<>();
    long budget = plans.get(0).runs().get(0).maxEvaluations();
    plans.forEach(
        plan ->
            samples.put(
                new Rounds(plan.cell(), plan.goals().get(0), budget, new Referee(null)),
                new CellSample()));
    List<Rounds> open = List.copyOf(samples.keySet());
    for (Race race = newRace.apply(open); !open.isEmpty(); open = race.advance()) {
      for (Rounds cell : open) {
        for (int seed = cell.seen() + 1; seed <= cell.runs; seed++) {
          Outcome outcome = Kernel.run(cell.cell, random.nextLong(), budget);
          cell.add(seed, outcome);
          samples.get(cell).add(outcome, 1);
        }
      }
    }
    List<Raced> ends = new ArrayList<>();
    samples.forEach(
        (cell, sample) -> {
          CellSummary runs = CellSummary.of(cell.cell, sample, quartile -> OptionalLong.empty());
          ends.add(
              new Raced(
                  cell.stop,
                  runs.ruled(Judge.of(new Question(cell.cell, runs.mean())).rulings().get(0))));
        });
    for (Raced end : ends) {
      count("trusted", end.runs.isUsable());
      if (end.runs.isUsable()) {
        count("cover", end.runs.ert().contains(exact(end.runs.cell())));
        count(
            "cover, stopped by " + end.stop.label(),
            end.runs.ert().contains(exact(end.runs.cell())));
      }
    }
    return ends;
  }

  /**
   * Tells the mean N as a multiple of what would have sufficed, by the spread of all these runs.
   */
  String alone(String cell, String goal, int repetitions) {
    List<CellPlan> plans = plans(cell, goal);
    List<CellSummary> ends =
        IntStream.range(0, repetitions).mapToObj(i -> race(plans).get(0).runs).toList();
    double runs = ends.stream().mapToLong(CellSummary::runs).average().orElseThrow();
    double variance =
        ends.stream()
                .mapToDouble(end -> Math.pow(end.mean().relError() * end.runs(), 2))
                .average()
                .orElseThrow()
            / runs;
    Goal asked = plans.get(0).goals().get(0);
    double enough = Math.max(asked.min, variance * Math.pow(Interval.Z / asked.precision, 2));
    ends.forEach(end -> count("over 1.5 times enough", end.runs() > 1.5 * enough));
    return "sd/mean %.2f, %.0f runs, %.2f times enough"
        .formatted(Math.sqrt(variance), runs, runs / enough);
  }

  void contests(String grid, String goal) {
    List<CellSummary> all = new ArrayList<>();
    for (List<CellPlan> contest :
        plans(grid, goal).stream()
            .collect(groupingBy(plan -> plan.cell().n(), TreeMap::new, Collectors.toList()))
            .values()) {
      List<Raced> ends = race(contest);
      count(
          "best dropped",
          Collections.min(ends, Comparator.comparingDouble(end -> exact(end.runs.cell()))).stop
              == StopReason.RACE);
      countFalseClaims("false claim", ends);
      ends.stream().map(Raced::runs).filter(CellSummary::isUsable).forEach(all::add);
    }
    for (List<CellSummary> series :
        all.stream()
            .collect(groupingBy(runs -> runs.cell().algorithm() + " " + runs.cell().chi()))
            .values()) {
      if (series.size() > 2) {
        count(
            "slope covers",
            Regression.line(
                    series.stream()
                        .map(
                            runs ->
                                Observation.of(
                                    Math.log10(runs.cell().n()),
                                    runs.log10Runtime().plus(-Math.log10(exact(runs.cell())))))
                        .toList())
                .coefficient(1)
                .contains(0));
      }
    }
  }

  /** Copies of one cell, so that every drop and every claim is false. */
  void equal(String cell, int copies, String goal) {
    List<Raced> ends = race(Collections.nCopies(copies, plans(cell, goal).get(0)));
    count("one of equals dropped", ends.stream().anyMatch(end -> end.stop == StopReason.RACE));
    countFalseClaims("false claim among equals", ends);
  }

  private void countFalseClaims(String what, List<Raced> ends) {
    List<CellSummary> cells = ends.stream().map(Raced::runs).toList();
    Standings standings = new Standings(cells);
    count(
        what,
        cells.stream()
            .anyMatch(
                one ->
                    cells.stream()
                        .anyMatch(
                            other ->
                                exact(one.cell()) <= exact(other.cell())
                                    && standings.isSlower(one, other))));
  }

  private void print(String name) {
    System.out.println(name);
    shares.forEach(
        (what, share) ->
            System.out.printf(
                "  %s: %.0f of %d, %.1f %%%n",
                what, share.getSum(), share.getCount(), 100 * share.getAverage()));
    shares.forEach(
        (what, share) ->
            totals.computeIfAbsent(what, any -> new DoubleSummaryStatistics()).combine(share));
    shares.clear();
  }

  /** Takes the seed, the precision, and perhaps some of "cells", "races" and "equal". */
  public static void main(String[] args) {
    StoppingAudit audit = new StoppingAudit(Long.parseLong(args[0]), Race::new);
    String goal = "'max': 10000, 'precision': " + args[1];
    Predicate<String> isAsked = part -> args.length == 2 || List.of(args).contains(part);
    for (String cell : isAsked.test("cells") ? CELLS : List.<String>of()) {
      audit.print(cell + ": " + audit.alone(cell, goal, 300));
    }
    for (String grid : isAsked.test("races") ? RACES : List.<String>of()) {
      IntStream.range(0, 60).forEach(i -> audit.contests(grid, goal + ", 'race': true"));
      audit.print(grid);
    }
    for (String cell : isAsked.test("equal") ? CELLS : List.<String>of()) {
      IntStream.range(0, 40)
          .forEach(i -> audit.equal(cell, i % 4 == 0 ? 6 : 2, goal + ", 'race': true"));
    }
    audit.print("Equal cells");
    audit.shares.putAll(audit.totals);
    audit.print("In all, at " + args[1]);
  }
}
