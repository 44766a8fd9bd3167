package org.jumpsweep.algorithm.ollga;

import static org.jumpsweep.algorithm.single.Sketch.UNDECIDED;

import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Landscape;

/**
 * Both phases of an iteration on one slope, without a table or a logarithm. The fittest of λ points
 * is at most as fit as x with the chance F(x)^λ, and this inverts that law directly. It leaves a
 * draw undecided wherever rounding could matter.
 */
final class Uphill {
  /** A product of this many numbers up to n is a finite double. */
  private static final int MOST_FLIPS = 32;

  /** Up to this λ, the rounding errors of both ways stay far below the margin. */
  private static final int MOST_OFFSPRING = 1024;

  private static final double MARGIN = 1e-9;

  private Uphill() {}

  /** If all mutants lie on one slope, −1 where fewer zeros are fitter and else 1; otherwise 0. */
  static int direction(Parent parent, int flips, int offspring) {
    Landscape landscape = parent.landscape();
    int n = parent.cell().n();
    int fewest = Math.max(parent.zeros() - flips, 1);
    int most = Math.min(parent.zeros() + flips, n - 1);
    if (flips > MOST_FLIPS
        || offspring > MOST_OFFSPRING
        || fewest > most
        || landscape.slopeEnd(fewest, most) < most) {
      return 0;
    }
    // The foot must be within reach. Beyond the top there may be an optimum, which is as good.
    int direction = landscape.rank(fewest) >= landscape.rank(most) ? -1 : 1;
    int foot = parent.zeros() - direction * flips;
    int top = Math.max(0, Math.min(n, parent.zeros() + direction * flips));
    boolean isCovered =
        foot >= fewest
            && foot <= most
            && ((top >= fewest && top <= most) || landscape.isOptimum(top));
    return isCovered ? direction : 0;
  }

  /** The zeros of the fittest mutant. The number of wrong bits that it mends is hypergeometric. */
  static int mutant(Parent parent, int direction, int flips, int offspring, double draw) {
    int n = parent.cell().n();
    int wrong = direction < 0 ? parent.zeros() : n - parent.zeros();
    double waysAmongRight = 1;
    double ways = 1;
    for (int i = 0; i < flips; i++) {
      waysAmongRight *= n - wrong - i;
      ways *= n - i;
    }
    double chance = waysAmongRight / ways;
    double atMost = 0;
    for (int mended = 0; mended <= flips; mended++) {
      atMost += chance;
      double excess = power(atMost, offspring) - (1 - draw);
      if (excess > -MARGIN) {
        return decided(parent, parent.zeros() + direction * (2 * mended - flips), excess);
      }
      chance *=
          (double) (wrong - mended)
              * (flips - mended)
              / ((mended + 1.0) * (n - wrong - flips + mended + 1));
    }
    return UNDECIDED;
  }

  /** The zeros of the fittest child, or the parent's if no child is fitter. */
  static int child(Parent parent, int direction, OffspringLaw law, int offspring, double draw) {
    for (int zeros = parent.zeros(); ; zeros += direction) {
      double fitter =
          direction < 0
              ? law.between(law.fewestZeros, zeros - 1)
              : law.between(zeros + 1, law.mostZeros);
      double excess = power(1 - fitter, offspring) - (1 - draw);
      if (excess > -MARGIN) {
        return decided(parent, zeros, excess);
      }
    }
  }

  /** Either end may be an optimum, which ends the phase early. */
  private static int decided(Parent parent, int zeros, double excess) {
    return excess > MARGIN && zeros > 0 && zeros < parent.cell().n() ? zeros : UNDECIDED;
  }

  private static double power(double base, int exponent) {
    double power = 1;
    for (; exponent > 0; exponent >>= 1, base *= base) {
      power *= (exponent & 1) == 0 ? 1 : base;
    }
    return power;
  }
}
