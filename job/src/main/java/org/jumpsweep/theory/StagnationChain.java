package org.jumpsweep.theory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jumpsweep.algorithm.stagnation.Stage;
import org.jumpsweep.algorithm.stagnation.StagnationDetection;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.ExactRuntime.Solution;

/**
 * Stagnation detection on any function. Every improvement restores the first stage, and after that
 * stage the parent stays until it improves. So the expected time from a number of zeros is a sum
 * over the stages, given those from the fitter numbers. Only the first stage walks among equals.
 */
final class StagnationChain {
  /** Up to here the length of every stage fits a double. */
  private static final int ALWAYS_UP_TO = 1000;

  /** Beyond that, a wider gap may take a stage whose length no double holds. */
  private static final int WIDEST_GAP = 12;

  private static final double LOG10_NO_DIGIT = -32;

  /** In nanoseconds. */
  private static final double MAX_SIZE = 2e10;

  /** Below this, a chance p equals −ln(1 − p) and 1 − exp(−p) in every digit. */
  private static final double TINY = 1e-20;

  /**
   * A stage, or several in a row, for one parent.
   *
   * @param time the expected evaluations in it, and after an improvement in it
   * @param success the chance of an improvement
   * @param log10Miss log10 of the chance of none
   */
  private record Passage(Wide time, Wide success, double log10Miss) {
    static final Passage NONE = new Passage(Wide.ZERO, Wide.ZERO, 0);

    Passage then(Passage next) {
      Wide miss = Wide.ofLog10(log10Miss);
      return new Passage(
          time.plus(miss.times(next.time)),
          success.plus(miss.times(next.success)),
          log10Miss + next.log10Miss);
    }
  }

  private final Cell cell;
  private final int n;
  private final Landscape landscape;
  private final Stage first;
  private final Heartbeat heartbeat;
  private final ElitistChain chain;

  /** The laws of the lowest rates, which nearly every state needs. */
  private final Map<Integer, FlipChances> lowRates = new HashMap<>();

  private StagnationChain(Cell cell, Heartbeat heartbeat) {
    this.cell = cell;
    this.heartbeat = heartbeat;
    n = cell.n();
    landscape = Landscape.of(cell);
    first = firstStage(cell);
    chain = new ElitistChain(cell);
  }

  static Optional<ExactRuntime> runtime(Cell cell) {
    // Below n = 4 the first stage may be the last, so that a walk among equals never ends.
    boolean isCovered =
        cell.n() > ALWAYS_UP_TO
            ? isReliable(cell)
                && size(cell) <= MAX_SIZE
                && ElitistChain.widestGap(cell) <= WIDEST_GAP
            : !Landscape.of(cell).hasTies() || (cell.n() >= 4 && size(cell) <= MAX_SIZE);
    return isCovered
        ? ExactRuntime.solved(size(cell), beat -> new StagnationChain(cell, beat).solve())
        : Optional.empty();
  }

  private static double size(Cell cell) {
    double n = cell.n();
    double walk = ElitistChain.ties(cell, 2) * firstStage(cell).length();
    return ElitistChain.states(cell) * (1000 * ElitistChain.band(cell, 30) + 10 * n)
        + 100 * n * ElitistChain.widestGap(cell)
        + 10 * walk;
  }

  private static Stage firstStage(Cell cell) {
    return ((StagnationDetection) Algorithms.of(cell)).firstStage(cell);
  }

  private Solution solve() {
    return chain.solve(tied -> tied.length == 1 ? List.of(timeFrom(tied[0], first)) : walk(tied));
  }

  /** The times from equally fit states, worked out backwards through the first stage. */
  private List<Wide> walk(int[] equals) {
    int size = equals.length;
    Wide[] once = new Wide[size];
    Wide[] times = new Wide[size];
    Wide[][] steps = new Wide[size][size];
    for (int i = 0; i < size; i++) {
      int zeros = equals[i];
      IntFunction<Wide> chanceOf = chances(zeros, first);
      once[i] = Wide.ONE.plus(exits(zeros, first, chanceOf).afterwards());
      times[i] = timeFrom(zeros, first.next());
      Arrays.setAll(steps[i], tie -> chanceOf.apply(equals[tie]));
      steps[i][i] = steps[i][i].plus(chanceBelow(landscape.rank(zeros), chanceOf));
    }
    for (long left = (long) first.length(); left > 0; left--) {
      Wide[] later = times.clone();
      for (int i = 0; i < size; i++) {
        times[i] = once[i];
        for (int tie = 0; tie < size; tie++) {
          times[i] = times[i].plus(steps[i][tie].times(later[tie]));
        }
      }
      if (left % 256 == 0) {
        heartbeat.beat(chain.steps);
      }
    }
    return List.of(times);
  }

  private Wide timeFrom(int zeros, Stage from) {
    Map<Integer, Passage> byStrength = new HashMap<>();
    Passage before = Passage.NONE;
    Passage round = Passage.NONE;
    for (Stage stage = from; ; stage = stage.next()) {
      Stage present = stage;
      round =
          round.then(byStrength.computeIfAbsent(stage.strength(), s -> passage(zeros, present)));
      if (before.log10Miss + round.log10Miss + log10Rest(stage) < LOG10_NO_DIGIT) {
        return before.then(round).time;
      }
      Stage next = stage.next();
      if (next.radius() != stage.radius()) {
        before = before.then(round);
        round = Passage.NONE;
      } else if (next.beginsRound()) {
        // The last round repeats until it succeeds.
        Wide rest = round.time.over(round.success);
        return before.then(new Passage(rest, Wide.ONE, Double.NEGATIVE_INFINITY)).time;
      }
    }
  }

  /**
   * What a run that gets beyond this stage may still need, up to a factor of 10^12. No state needs
   * 4^n. With R ≥ n², the rounds that can succeed get rarer faster than they get longer.
   */
  private double log10Rest(Stage stage) {
    return isReliable(cell)
        ? (stage.radius() + 2) * Log10.of(Math.E * n) + chain.longest.log10()
        : n * Log10.of(4);
  }

  private static boolean isReliable(Cell cell) {
    return cell.n() > ALWAYS_UP_TO
        && StagnationDetection.RELIABILITY.number(cell) >= (double) cell.n() * cell.n();
  }

  private ElitistChain.Exits exits(int zeros, Stage stage, IntFunction<Wide> chanceOf) {
    int reach = stage.flipsExactly() ? stage.strength() : n;
    return chain.exits(zeros, reach, !stage.flipsExactly(), chanceOf);
  }

  private Passage passage(int zeros, Stage stage) {
    IntFunction<Wide> chanceOf = chances(zeros, stage);
    ElitistChain.Exits exits = exits(zeros, stage, chanceOf);
    Wide chance = exits.chance();
    heartbeat.beat(chain.steps);
    Wide length = Wide.of(stage.length());
    if (chance.isZero()) {
      return new Passage(length, Wide.ZERO, 0);
    }
    double p = Log10.value(chance.log10());
    // The miss has the chance exp(−exponent). Of p and 1 − p, only the smaller has all its digits.
    double exponent =
        p < TINY
            ? Log10.value(length.times(chance).log10())
            : -stage.length()
                * (p < 0.5
                    ? StrictMath.log1p(-p)
                    : chanceBelow(landscape.rank(zeros) + 1, chanceOf).log10() * Log10.LN_10);
    Wide success = exponent < TINY ? length.times(chance) : Wide.of(-StrictMath.expm1(-exponent));
    Wide time = success.over(chance).times(Wide.ONE.plus(exits.afterwards()));
    return new Passage(time, success, -exponent / Log10.LN_10);
  }

  private Wide chanceBelow(int rank, IntFunction<Wide> chanceOf) {
    return IntStream.rangeClosed(0, n)
        .filter(next -> landscape.rank(next) < rank)
        .mapToObj(chanceOf)
        .reduce(Wide.ZERO, Wide::plus);
  }

  /** By its zeros, the chance of an offspring. */
  private IntFunction<Wide> chances(int zeros, Stage stage) {
    int flips = stage.strength();
    if (stage.flipsExactly()) {
      return FlipChances.exactly(flips, n, zeros);
    }
    Function<Integer, FlipChances> atRate = chi -> new FlipChances(cell.with(Axis.CHI, chi));
    FlipChances law = flips < 16 ? lowRates.computeIfAbsent(flips, atRate) : atRate.apply(flips);
    return next -> law.of(zeros, next);
  }
}
