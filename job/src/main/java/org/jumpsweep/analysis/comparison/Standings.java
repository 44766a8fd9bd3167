package org.jumpsweep.analysis.comparison;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.config.Goal;
import org.jumpsweep.estimate.chunks.Repeats;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Quantiles;

/**
 * Which cells of a contest have a larger expected runtime than which. All pairs are tested at once,
 * by Holm's method at 5 %, so a claim holds even for cells that were picked for their results.
 * Every "fastest", "best" and bold of the report comes from here.
 */
public final class Standings {
  private static final double ERROR_RATE = 0.05;

  /** A larger contest keeps Bonferroni's level, since counting its open pairs would take long. */
  private static final int MOST_STEPPED_DOWN = 1000;

  /** Beside runs an exact value is shown to three digits, and what those hide does not count. */
  private static final double PRINTED = StrictMath.log10(1.005);

  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  private final List<? extends Measurement> cells;

  /** The normal quantile of the intervals; NaN until the first question. */
  private double z = Double.NaN;

  private final IdentityHashMap<Measurement, Interval> intervals = new IdentityHashMap<>();

  public Standings(List<? extends Measurement> cells) {
    this.cells = cells;
  }

  /**
   * For some of these cells, the standings of their contest. Those of several contests, such as a
   * series along the width, are a field of their own.
   */
  public static Function<List<? extends Measurement>, Standings> among(Stream<Measurement> all) {
    Map<List<String>, Standings> byProblem = new HashMap<>();
    all.collect(groupingBy(one -> Goal.contest(one.cell())))
        .forEach((problem, its) -> byProblem.put(problem, new Standings(its)));
    return some ->
        some.stream().map(one -> Goal.contest(one.cell())).distinct().count() == 1
            ? Objects.requireNonNull(byProblem.get(Goal.contest(some.get(0).cell())))
            : new Standings(some);
  }

  /** Whether the cell is shown to have the larger expected runtime. */
  public boolean isSlower(Measurement cell, Measurement other) {
    return interval(cell).isAbove(interval(other));
  }

  /** Whether it is shown slower than one of these. */
  public boolean isBeaten(Measurement cell, List<? extends Measurement> others) {
    return others.stream().anyMatch(other -> isSlower(cell, other));
  }

  /** Whether none of these is shown slower than another. */
  public boolean areLevel(List<? extends Measurement> some) {
    return some.stream().noneMatch(cell -> isBeaten(cell, some));
  }

  /** log10 of the ratio of the runtimes. It lies above 0 just if the cell {@link #isSlower}. */
  public Interval log10Ratio(Measurement cell, Measurement other) {
    return interval(cell).minus(interval(other));
  }

  private Interval interval(Measurement cell) {
    if (Double.isNaN(z)) {
      stepDown();
    }
    return intervals.computeIfAbsent(cell, one -> log10Runtime(one, z));
  }

  /** The pairs that are not yet told apart share the error rate, until no more of them is. */
  private void stepDown() {
    long open = cells.size() * (cells.size() - 1L) / 2;
    for (long before = open + 1; open < before; ) {
      before = open;
      z = -Quantiles.normal(ERROR_RATE / 2 / Math.max(1, open));
      intervals.clear();
      open = open > 1 && cells.size() <= MOST_STEPPED_DOWN ? Math.max(1, openPairs()) : open;
    }
  }

  private long openPairs() {
    List<Interval> all = cells.stream().map(this::interval).toList();
    long open = 0;
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j < i; j++) {
        Interval one = all.get(i);
        Interval other = all.get(j);
        boolean isTested = Double.isFinite(one.hi()) || Double.isFinite(other.hi());
        open += isTested && !one.isAbove(other) && !other.isAbove(one) ? 1 : 0;
      }
    }
    return open;
  }

  private static Interval log10Runtime(Measurement cell, double z) {
    if (!(cell instanceof CellSummary runs)) {
      Interval stated = cell.log10Runtime();
      double error = stated.standardError() * Quantiles.student(Repeats.LEAST_CHUNKS - 1, z);
      return Interval.around(
          cell.isUsable() ? stated.value() : 0, cell.isUsable() ? error : UNKNOWN);
    }
    if (!runs.isUsable() && !Double.isNaN(runs.log10Exact())) {
      return Interval.around(runs.log10Exact(), PRINTED);
    }
    if (!runs.hasRuntime() && runs.isCensored()) {
      return new Interval(runs.meanLo(), runs.meanLo(), UNKNOWN).log10();
    }
    // What finished runs in doubt have missed are longer runs, so their lower end still holds.
    Interval mean = runs.waits().ertAmongMany(z).log10();
    return runs.hasRuntime() ? mean : new Interval(mean.value(), mean.lo(), UNKNOWN);
  }
}
