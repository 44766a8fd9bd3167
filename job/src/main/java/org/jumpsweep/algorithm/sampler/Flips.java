package org.jumpsweep.algorithm.sampler;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.Discrete;
import org.jumpsweep.kernel.sampler.Geometric;

/** Standard bit mutation's samplers for one cell. */
public final class Flips {
  /** From this rate on, deciding 64 bits at once beats visiting each flip. Decides trajectories. */
  private static final double DENSE_FROM = 1.0 / 16;

  private final int n;
  private final double rate;
  private final double logNoFlip;
  private final Discrete total;

  public Flips(Cell cell) {
    this(cell, cell.n());
  }

  /** For a part of the string, whose bits then count as all n. */
  public Flips(Cell cell, int bits) {
    n = bits;
    rate = cell.mutationRate();
    logNoFlip = StrictMath.log1p(-rate);
    total = Binomial.table(n, rate);
  }

  /** Whether to mutate with {@link #mask}. */
  public static boolean areDense(Cell cell) {
    return cell.mutationRate() >= DENSE_FROM;
  }

  /** How many of all n bits flip. */
  public int total(RandomStream random) {
    return total.next(random);
  }

  /** The most that {@link #total} ever gives. */
  public int most() {
    return total.last();
  }

  /** How many of some bits flip: those of all n bits' flips that land on them. */
  public int among(int bits, RandomStream random) {
    int hits = 0;
    int flips = total(random);
    for (int i = 0; i < flips; i++) {
      hits += random.nextInt(n - i) < bits - hits ? 1 : 0;
    }
    return hits;
  }

  /** How many iterations pass before one flips any of some bits. */
  public long iterationsWithoutFlipIn(int bits, RandomStream random) {
    return Geometric.invert(bits * logNoFlip, random);
  }

  /** How many of some bits flip, given that one does: the first of them, and any behind it. */
  public int atLeastOneAmong(int bits, RandomStream random) {
    double draw = random.nextDouble() * StrictMath.expm1(bits * logNoFlip);
    int first = Math.min(bits - 1, (int) (StrictMath.log1p(draw) / logNoFlip));
    return 1 + among(bits - 1 - first, random);
  }

  /** Those of these bits that flip. */
  public long mask(long bits, RandomStream random) {
    return rate == 1 ? bits : Binomial.thinned(bits, rate, random);
  }
}
