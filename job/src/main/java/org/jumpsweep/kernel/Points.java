package org.jumpsweep.kernel;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.sampler.Hypergeometric;

/**
 * Makes the points of one run. The run's stream decides how many zeros a mutant has, and a second
 * stream where they are. So a run that only mutates is the same without that second one.
 */
final class Points {
  private final int n;
  private final RandomStream random;
  private final BitString ones;

  /** The positions that one mutation has drawn so far; otherwise empty. */
  private final long[] taken;

  private final @Nullable RandomStream places;
  private final Supplier<Error> needPlaces;

  /**
   * For one run.
   *
   * @param places the second stream; null if zeros are only counted
   * @param needPlaces what is thrown if they are asked for all the same
   */
  Points(int n, RandomStream random, @Nullable RandomStream places, Supplier<Error> needPlaces) {
    this.n = n;
    this.random = random;
    this.places = places;
    this.needPlaces = needPlaces;
    ones = BitString.ones(n);
    taken = new long[(n + 63) >>> 6];
  }

  Point of(BitString bits) {
    return new Point(this, bits, 0, bits.zeros);
  }

  Point uniform() {
    return of(ones.redrawn(n, random));
  }

  /** Uniform among those with so many zeros. */
  Point withZeros(int zeros) {
    return new Point(this, ones, zeros, zeros);
  }

  Point flip(Point x, int bits) {
    int zeros = x.zeros + bits - 2 * Hypergeometric.drawRare(n, x.zeros, bits, random);
    return new Point(this, places == null ? ones : x.bits(), bits, zeros);
  }

  /** The parent with so many bits flipped that so many zeros are left. */
  BitString place(BitString parent, int flips, int zeros) {
    if (places == null) {
      throw needPlaces.get();
    }
    return flips == 0 ? parent : parent.flipped(draw(parent, flips, zeros, places));
  }

  private int[] draw(BitString parent, int flips, int zeros, RandomStream from) {
    int flippedZeros = (flips + parent.zeros - zeros) / 2;
    int[] positions = new int[flips];
    for (int i = 0; i < positions.length; ) {
      int position = parent.draw(i < flippedZeros, n, from);
      if ((taken[position >>> 6] & (1L << position)) == 0) {
        taken[position >>> 6] |= 1L << position;
        positions[i++] = position;
      }
    }
    for (int position : positions) {
      taken[position >>> 6] = 0;
    }
    Arrays.sort(positions);
    return positions;
  }
}
