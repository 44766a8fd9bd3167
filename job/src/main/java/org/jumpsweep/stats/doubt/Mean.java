package org.jumpsweep.stats.doubt;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import org.jumpsweep.stats.WaitingTimes;

/**
 * The figures of a measured mean that its judgement rests on.
 *
 * @param target what the waits were for: an index of the cell's targets, or one of the constants
 * @param unsolved how many of the runs met their budget first
 * @param instant how many were over as they began
 * @param total the time of all runs
 * @param relError the relative standard error of the time per solved run
 * @param budget where runs were cut off; infinite if none was
 * @param looksBiased whether that {@linkplain WaitProfile#isBiasedByCensoring may matter}
 * @param climb the mean time to the plateau or the optimum; NaN if unknown
 * @param solvedClimbing how many were solved before the whole population stood on the plateau
 */
public record Mean(
    int target,
    long runs,
    long unsolved,
    long instant,
    double total,
    double relError,
    double budget,
    boolean looksBiased,
    double climb,
    long solvedClimbing)
    implements Serializable {
  /** Whole runs. */
  public static final int OPTIMUM = Integer.MAX_VALUE;

  /** A phase on the plateau, in iterations. It passes no trap, and draws no cost. */
  public static final int PHASE = -1;

  /** Exponential times hardly ever show twice their mean as their standard deviation. */
  private static final double HEAVY_SPREAD = 2;

  /** A mean that a heavy tail decides is known this well once ten to twenty long runs are seen. */
  private static final double TAIL_SEEN_ERROR = 0.3;

  public static Mean of(int target, WaitProfile waits) {
    return of(target, waits, Double.NaN, 0);
  }

  static Mean of(int target, WaitProfile waits, double climb, long solvedClimbing) {
    WaitingTimes sums = waits.sums();
    long unsolved = sums.count() - sums.finished();
    return new Mean(
        target,
        sums.count(),
        unsolved,
        waits.finishedAt(target == PHASE ? 0 : 1),
        sums.total(),
        sums.relativeError(),
        unsolved == 0 ? Double.POSITIVE_INFINITY : (double) waits.medianCutOff(),
        waits.isBiasedByCensoring(),
        climb,
        solvedClimbing);
  }

  /** For runs that were all solved, and of which only the mean and its error are known. */
  public static Mean ofSolved(long runs, double value, double relError) {
    return new Mean(
        OPTIMUM,
        runs,
        0,
        0,
        runs * value,
        relError,
        Double.POSITIVE_INFINITY,
        false,
        Double.NaN,
        0);
  }

  long solved() {
    return runs - unsolved;
  }

  double value() {
    return total / solved();
  }

  /** The standard deviation as a multiple of the mean. Few runs are taken to be exponential. */
  double spread() {
    double measured = relError * Math.sqrt((double) solved());
    return runs < WaitProfile.MIN_FINISHED ? Math.max(1, measured) : measured;
  }

  /** If so, the mean is no typical run. */
  boolean hasHeavyTail() {
    return spread() > HEAVY_SPREAD;
  }

  /**
   * Whether a few runs decide it, which cannot tell their share and cost: most were instant, or far
   * shorter. A sample that has just enough of them has often drawn too many, so the bar is high.
   */
  boolean restsOnFew() {
    return runs - instant < Math.min(instant, WaitProfile.MIN_FINISHED)
        || (hasHeavyTail() && relError > TAIL_SEEN_ERROR);
  }

  DoubleStream figures() {
    return DoubleStream.of(
        target,
        (double) runs,
        (double) unsolved,
        (double) instant,
        total,
        relError,
        budget,
        looksBiased ? 1 : 0,
        climb,
        (double) solvedClimbing);
  }
}
