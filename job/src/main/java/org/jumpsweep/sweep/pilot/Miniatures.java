package org.jumpsweep.sweep.pilot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleToLongFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.PluginException;
import org.jumpsweep.kernel.Variant;

/**
 * The time of a run that is too long for the pilot, from whole runs of smaller cells. The run's own
 * beginning does not tell, since engines jump over waits: one evaluation may cost 10^9 times
 * another.
 *
 * <p>The miniature of scale t has all the cell's sizes, such as n, μ, λ and the budget, raised to
 * the power t. So the logarithm of a time that is polynomial in them is linear in t.
 */
final class Miniatures {
  /** Numbers between this and its inverse, such as χ = 2 or β = 1.5, are constants and no sizes. */
  private static final double LEAST_SIZE = 10;

  /** With crossover, a smaller population loses its diversity and is no likeness of a large one. */
  private static final double LEAST_CROSSING_MU = 100;

  // Between these k, a population's time with crossover grows as 4^k, so k shrinks in equal steps.
  // Above them no budget suffices.
  private static final double LEAST_CROSSED_K = 4;
  private static final double MOST_CROSSED_K = 32;

  private static final double LEAST_SCALE = 0.1;

  /** Each miniature is meant to take so many times as long as the last. */
  private static final double GROWTH = 2.5;

  /** A line goes through so many of the largest miniatures. */
  private static final int FITTED = 5;

  private static final int FEWEST = 3;

  private final Cell cell;
  private final RunSet set;

  // The logarithms of the times by scale: where no budget but the cell's own was met, and where a
  // shrunken one was.
  private final NavigableMap<Double, Double> whole = new TreeMap<>();
  private final NavigableMap<Double, Double> cutOff = new TreeMap<>();

  private Miniatures(Cell cell, RunSet set) {
    this.cell = cell;
    this.set = set;
  }

  /** Works for so many seconds. Infinite if too few miniatures have finished. */
  static double secondsPerRun(Cell cell, RunSet set, double seconds) {
    // A run ends at its budget or at the optimum, and either may come first.
    Miniatures small = new Miniatures(cell, set);
    double budget = (double) set.maxEvaluations();
    small.grow(scale -> (long) Math.pow(budget, scale), seconds / 2);
    boolean meetsBudget = small.cutOff.higherKey(small.largestWhole()) != null;
    small.grow(scale -> set.maxEvaluations(), seconds / 2);
    return Math.min(
        extrapolate(small.whole),
        meetsBudget ? extrapolate(small.cutOff) : Double.POSITIVE_INFINITY);
  }

  private double largestWhole() {
    return whole.isEmpty() ? LEAST_SCALE : whole.lastKey();
  }

  private void grow(DoubleToLongFunction budget, double seconds) {
    double scale = largestWhole();
    NavigableMap<Double, Double> times = whole;
    for (double left = seconds; left > 0; ) {
      // An engine's time is at least about linear in n. The slope of under two points is NaN.
      double slope = line(times).getSlope();
      scale += Math.log(GROWTH) / Math.max(slope > 0 ? slope : 0, Math.log(LEAST_SIZE * cell.n()));
      if (scale >= 1) {
        return;
      }
      RunSet runs = new RunSet(new SeedRange(1, 1, 30), budget.applyAsLong(scale), set.probes());
      try {
        // A tiny population may be trapped where the cell's own is not, and must not take all the
        // time.
        double limit = times.size() < FEWEST ? seconds / 4 : left;
        TimedWork timed = TimedWork.ofRuns(shrink(cell, scale), List.of(runs), limit, seconds / 16);
        left -= timed.seconds;
        if (timed.solved < timed.finished && runs.maxEvaluations() < set.maxEvaluations()) {
          times = cutOff;
        } else if (timed.finished > 0) {
          times = whole;
        }
        // An unfinished run counts if it shows that the time grows faster than the line says.
        double logSeconds = Math.log(timed.seconds / Math.max(1, timed.finished));
        if (timed.finished > 0
            || (times.size() >= FEWEST && logSeconds > line(times).predict(scale))) {
          times.put(scale, logSeconds);
        }
      } catch (IllegalArgumentException | PluginException e) {
        // The algorithm or the function does not take this size, which nobody has asked for.
      }
    }
  }

  private static SimpleRegression line(NavigableMap<Double, Double> times) {
    SimpleRegression line = new SimpleRegression();
    times.descendingMap().entrySet().stream()
        .limit(FITTED)
        .forEach(point -> line.addData(point.getKey(), point.getValue()));
    return line;
  }

  private static double extrapolate(NavigableMap<Double, Double> times) {
    return times.size() < FEWEST ? Double.POSITIVE_INFINITY : Math.exp(line(times).predict(1));
  }

  /** The miniature of a scale from 0 to 1. */
  static Cell shrink(Cell cell, double scale) {
    Map<String, Object> parameters = new HashMap<>();
    for (Axis axis : Algorithms.of(cell).parameters()) {
      if (cell.algorithm().parameters().containsKey(axis.name())) {
        parameters.put(axis.name(), shrink(cell, axis, scale));
      }
    }
    OptionalInt width = cell.function().width();
    Map<Axis, Object> labelled =
        Map.of(
            Axis.ALGORITHM,
            Variant.of(cell.algorithm().name(), parameters),
            Axis.FUNCTION,
            width.isEmpty()
                ? cell.function()
                : Objective.jump((int) Math.rint(shrink(width.getAsInt(), LEAST_SIZE, scale))));
    return Cell.ofAll(axis -> labelled.getOrDefault(axis, shrink(cell, axis, scale)));
  }

  private static Object shrink(Cell cell, Axis axis, double scale) {
    if (axis.kind() == Axis.Kind.WORD) {
      return axis.text(cell);
    }
    boolean crosses = cell.pC() > 0 && cell.mu() > 1;
    if (axis.equals(Axis.K)
        && crosses
        && cell.k() > LEAST_CROSSED_K
        && cell.k() <= MOST_CROSSED_K) {
      return Math.rint(LEAST_CROSSED_K + scale * (cell.k() - LEAST_CROSSED_K));
    }
    double least = axis.equals(Axis.MU) && crosses ? LEAST_CROSSING_MU : LEAST_SIZE;
    double smaller = shrink(axis.number(cell), least, scale);
    return axis.kind() == Axis.Kind.WHOLE ? Math.rint(smaller) : smaller;
  }

  /** Only what lies beyond the constants is raised to the power, so k stays below n. */
  private static double shrink(double value, double least, double scale) {
    double constant = Math.max(1 / least, Math.min(least, value));
    return value > 0 ? constant * Math.pow(value / constant, scale) : value;
  }
}
