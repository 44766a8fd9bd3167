package org.jumpsweep.algorithm.ollga;

import static org.jumpsweep.algorithm.single.Sketch.UNDECIDED;

import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Landscape;

/**
 * Both phases of an iteration in which fewer zeros are always fitter, without a table or a
 * logarithm. The fittest of λ points is at most as fit as x with the chance F(x)^λ, and this
 * inverts that law directly. A uniform draw gives the same point as in {@link Phase}, which is left
 * to decide wherever rounding could matter.
 */
final class Uphill {
  /** A product of this many numbers up to n is a finite double. */
  private static final int MOST_FLIPS = 32;

  /** Up to this λ, the rounding errors of both ways stay far below the margin. */
  private static final int MOST_OFFSPRING = 1024;

  private static final double MARGIN = 1e-9;

  private Uphill() {}

  /** Whether every point within this many flips of the parent lies on such a slope. */
  static boolean covers(Parent parent, int flips, int offspring) {
    Landscape landscape = parent.landscape();
    int most = parent.zeros() + flips;
    if (flips > MOST_FLIPS || offspring > MOST_OFFSPRING || most > parent.cell().n()) {
      return false;
    }
    int fewest = Math.max(parent.zeros() - flips, landscape.isOptimum(0) ? 1 : 0);
    return landscape.slopeEnd(fewest, most) == most
        && landscape.rank(fewest) > landscape.rank(most);
  }

  /** The zeros of the fittest mutant. The number of zeros that it flips is hypergeometric. */
  static int mutant(Parent parent, int flips, int offspring, double draw) {
    int n = parent.cell().n();
    int zeros = parent.zeros();
    double waysAmongOnes = 1;
    double ways = 1;
    for (int i = 0; i < flips; i++) {
      waysAmongOnes *= n - zeros - i;
      ways *= n - i;
    }
    double chance = waysAmongOnes / ways;
    double atMost = 0;
    for (int gained = 0; gained <= flips; gained++) {
      atMost += chance;
      double excess = power(atMost, offspring) - (1 - draw);
      if (excess > -MARGIN) {
        return decided(zeros + flips - 2 * gained, excess);
      }
      chance *=
          (double) (zeros - gained)
              * (flips - gained)
              / ((gained + 1.0) * (n - zeros - flips + gained + 1));
    }
    return UNDECIDED;
  }

  /** The zeros of the fittest child, or the parent's if no child is fitter. */
  static int child(Parent parent, OffspringLaw children, int offspring, double draw) {
    for (int zeros = parent.zeros(); zeros >= children.fewestZeros(); zeros--) {
      double atMost = 1 - children.between(children.fewestZeros(), zeros - 1);
      double excess = power(atMost, offspring) - (1 - draw);
      if (excess > -MARGIN) {
        return decided(zeros, excess);
      }
    }
    return UNDECIDED;
  }

  /** All ones may be the optimum, which ends the phase early. */
  private static int decided(int zeros, double excess) {
    return excess > MARGIN && zeros > 0 ? zeros : UNDECIDED;
  }

  private static double power(double base, int exponent) {
    double power = 1;
    for (; exponent > 0; exponent >>= 1, base *= base) {
      power *= (exponent & 1) == 0 ? 1 : base;
    }
    return power;
  }
}
