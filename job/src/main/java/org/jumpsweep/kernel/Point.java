package org.jumpsweep.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A search point of one run, which its {@link Evaluator} makes and reads. It never changes, and two
 * are equal if their bits are.
 */
public final class Point {
  final Evaluator maker;
  final int zeros;

  /** Its parent's, as long as its own flips have no positions; any, if zeros are only counted. */
  private BitString bits;

  private int flips;

  /** The offspring in which so many bits of a parent have flipped, and so many zeros are left. */
  Point(Evaluator maker, BitString parent, int flips, int zeros) {
    this.maker = maker;
    this.bits = parent;
    this.flips = flips;
    this.zeros = zeros;
  }

  /**
   * Given how many zeros and ones have flipped, all sets of them are equally likely, whatever else
   * the run has seen. So they can be drawn as late as this, which most offspring never reach.
   */
  BitString bits() {
    RandomStream places = maker.places();
    bits = flips == 0 ? bits : bits.mutated(flips, zeros, places);
    flips = 0;
    return bits;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point
        && maker.equals(point.maker)
        && zeros == point.zeros
        && bits().distance(point.bits()) == 0;
  }

  /** It is the same in every replay, and so is the order of a hash table. */
  @Override
  public int hashCode() {
    return zeros;
  }

  @Override
  public String toString() {
    return "a point with " + zeros + " zeros";
  }
}
