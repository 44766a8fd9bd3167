package org.jumpsweep.algorithm.single;

import org.jumpsweep.algorithm.Best;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.CountLaw;
import org.jumpsweep.kernel.sampler.Geometric;

/**
 * The one parent of a run, and the evaluations that it has cost. All positions are alike to the
 * function and to the algorithms, so its number of zeros is all that matters.
 */
public final class Parent extends Best {
  private final Cell cell;
  private final RandomStream random;

  // The logarithm in hopelessStrength would cost as much as an iteration.
  private int lastMutants;
  private double logOdds;

  /** Draws and evaluates the first parent. */
  public Parent(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    super(cell, maxEvaluations, probes, heartbeat);
    this.cell = cell;
    random = new RandomStream(cell, seed);
    evaluate(cell.start() == Start.PLATEAU ? cell.k() : (int) Binomial.draw(cell.n(), 0.5, random));
  }

  /** A parent outside any run, for the chances of its offspring. */
  public Parent(Cell cell, int zeros) {
    super(cell, Kernel.MAX_EVALUATIONS, Probes.NONE, Heartbeat.NONE);
    this.cell = cell;
    random = new RandomStream(cell, 0);
    evaluate(zeros);
  }

  /** The heap that a run needs if it holds {@code laws} laws of the number of flips at a time. */
  public static long memoryBytes(Cell cell, int laws) {
    long counts = 100 + 14 * (long) Math.sqrt(cell.n());
    return (1 << 16) + 3L * Double.BYTES * counts * laws;
  }

  public Cell cell() {
    return cell;
  }

  public RandomStream random() {
    return random;
  }

  /** Spends the evaluations up to the first that succeeds, where each does with this chance. */
  public void spendUntilSuccess(double chance) {
    spend(Geometric.invert(StrictMath.log1p(-chance), random));
    spend(1);
  }

  /** Whether some point with up to so many fewer or more zeros is at least as fit. */
  public boolean acceptsWithin(int fewer, int more) {
    return landscape().reaches(rank(), zeros() - fewer, zeros() - 1)
        || landscape().reaches(rank(), zeros() + 1, zeros() + more);
  }

  /** How many of a mutant's flips were on zeros. */
  public int zerosFlipped(int flips, int mutantZeros) {
    return (zeros() + flips - mutantZeros) / 2;
  }

  /** Replaces the parent by a point that is at least as fit. */
  @Override
  public void offer(int otherZeros) {
    super.offer(otherZeros);
    noteLeastRank(rank());
  }

  /** The most zeros by which a point that is at least as fit can exceed the parent. */
  public int slack() {
    return landscape().mostZeros(rank()) - zeros();
  }

  /**
   * The mutation strength above which all {@code mutants} mutants together have a negligible chance
   * to be at least as fit as the parent. That takes at most {@link #slack} more flipped ones than
   * zeros, which by Chernoff's bound has a chance of at most (ones/zeros)^(slack/2) · exp(−strength
   * · (√(ones/n) − √(zeros/n))²).
   */
  public double hopelessStrength(int mutants) {
    int zeros = zeros();
    int ones = cell.n() - zeros;
    if (slack() >= ones || zeros >= ones || zeros == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double lead = Math.sqrt(ones) - Math.sqrt(zeros);
    double forSlack = slack() == 0 ? 0 : slack() / 2.0 * StrictMath.log((double) ones / zeros);
    if (mutants != lastMutants) {
      lastMutants = mutants;
      logOdds = StrictMath.log(mutants / CountLaw.NEGLIGIBLE);
    }
    return (logOdds + forSlack) * cell.n() / (lead * lead);
  }
}
