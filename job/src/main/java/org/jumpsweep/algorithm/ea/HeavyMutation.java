package org.jumpsweep.algorithm.ea;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.single.Move;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.CountLaw;
import org.jumpsweep.kernel.sampler.Hypergeometric;
import org.jumpsweep.kernel.sampler.Zipf;

/** The iterations of the (1+1) EA with heavy-tailed mutation. */
final class HeavyMutation {
  /** Up to this strength, the number of flips comes from a table. Decides trajectories. */
  private static final int TABLES = 512;

  /** The heap that those tables take at most. */
  static final long TABLE_BYTES = 6 << 20;

  private final Cell cell;

  private final Zipf strengths;
  private final @Nullable CountLaw[] flipsByStrength;

  HeavyMutation(Cell cell) {
    this.cell = cell;
    strengths = HeavyTail.strengths(cell);
    flipsByStrength = new CountLaw[1 + Math.min(TABLES, (int) cell.chi())];
  }

  /** Goes on until the parent changes. */
  void step(Parent parent) {
    int zeros = parent.zeros();
    if (parent.landscape().isIsolated(zeros)) {
      parent.spendUntilSuccess(StrictMath.exp(HeavyTail.logChanceOfFlipping(cell, zeros)));
      parent.offer(0);
      return;
    }
    double hopeless = parent.hopelessStrength(1);
    int strongest = (int) Math.min(cell.chi(), hopeless);
    // Where a single flip leads on, waits are short. Elsewhere, iterations are played for about as
    // long as skipping would take. They have no memory, so the distribution stays.
    double cost = strongest * (70 + 26 * Math.sqrt(strongest)); // Decides trajectories.
    double patience = parent.acceptsWithin(1, 1) ? Double.POSITIVE_INFINITY : cost;
    boolean needsFewerZeros = parent.slack() == 0 && 2 * zeros < cell.n();
    for (long failed = 0; parent.isSearching() && parent.zeros() == zeros; failed++) {
      if (failed >= patience) {
        skip(parent, strongest);
      } else if (needsFewerZeros) {
        playCandidate(parent, hopeless);
      } else {
        parent.spend(1);
        int flips = flips(strengths.next(parent.random()), parent.random());
        parent.offer(zeros + flips - 2 * zerosAmong(parent, flips, cell.n(), zeros));
      }
    }
  }

  /** Sums the chance of a move over the strengths, and then draws the one that made it. */
  private void skip(Parent parent, int strongest) {
    double beta = HeavyTail.BETA.number(cell);
    double weight = 0;
    for (int strength = 1; strength <= strongest; strength++) {
      weight += StrictMath.pow(strength, -beta) * move(parent, strength).chance();
    }
    parent.spendUntilSuccess(Math.min(1, weight / Zipf.totalWeight(beta, (int) cell.chi())));
    double rest = weight * parent.random().nextDouble();
    for (int strength = 1; strength <= strongest && rest >= 0; strength++) {
      Move move = move(parent, strength);
      rest -= StrictMath.pow(strength, -beta) * move.chance();
      if (rest < 0) {
        parent.offer(move.zerosAt(parent.random().nextDouble()));
      }
    }
  }

  private Move move(Parent parent, int strength) {
    return Move.of(parent, Mutation.bitwise((double) strength / cell.n()), 0);
  }

  /**
   * Rejection sampling, where a move must lessen the zeros. Of its ℓ flips, a > ℓ/2 are on zeros.
   * So only candidates are played, in which the first flip is on a zero. That is a share zeros/n of
   * all iterations, and a share a/ℓ of those with that outcome. Candidates come twice as often as
   * that, and each is kept with chance ℓ/2a, which gives every move its true chance.
   */
  private void playCandidate(Parent parent, double hopeless) {
    int zeros = parent.zeros();
    RandomStream random = parent.random();
    parent.spendUntilSuccess(2.0 * zeros / cell.n());
    int strength = strengths.next(random);
    int flips = strength > hopeless ? 0 : flips(strength, random);
    parent.worked(100);
    if (flips > 0) {
      int gained = 1 + zerosAmong(parent, flips - 1, cell.n() - 1, zeros - 1);
      if (2 * gained > flips && random.nextInt(2 * gained) < flips) {
        parent.offer(zeros + flips - 2 * gained);
      }
    }
  }

  private int flips(int strength, RandomStream random) {
    double rate = (double) strength / cell.n();
    if (strength >= flipsByStrength.length) {
      return (int) Binomial.draw(cell.n(), rate, random);
    }
    CountLaw law = flipsByStrength[strength];
    if (law == null) {
      law = CountLaw.binomial(cell.n(), rate);
      flipsByStrength[strength] = law;
    }
    return law.next(random);
  }

  /** A hypergeometric draw: the zeros among {@code flips} uniform ones of {@code bits} bits. */
  private static int zerosAmong(Parent parent, int flips, int bits, int zeros) {
    parent.worked(50 + flips);
    return flips > 4 * TABLES // Decides trajectories.
        ? CountLaw.hypergeometric(bits, zeros, flips).next(parent.random())
        : Hypergeometric.draw(bits, zeros, flips, parent.random());
  }
}
