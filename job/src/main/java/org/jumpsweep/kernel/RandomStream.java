package org.jumpsweep.kernel;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * The random numbers of one run: xoroshiro128++, seeded by a hash of the cell and the seed. Only
 * the generator's raw words are used, since a library may change how it derives other values.
 */
public final class RandomStream {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final XoRoShiRo128PlusPlus generator;

  public RandomStream(Cell cell, long seed) {
    long hash = cell.start() == Start.UNIFORM ? 1 : 2;
    hash = mix(hash + GOLDEN_RATIO + cell.n());
    hash = mix(hash + GOLDEN_RATIO + cell.k());
    hash = mix(hash + GOLDEN_RATIO + cell.mu());
    hash = mix(hash + GOLDEN_RATIO + Double.doubleToLongBits(cell.chi()));
    hash = mix(hash + GOLDEN_RATIO + Double.doubleToLongBits(cell.pC()));
    // The state determines hash and seed, so two seeds of a cell never share it.
    long first = mix(hash + mix(seed + GOLDEN_RATIO));
    generator = new XoRoShiRo128PlusPlus(first, mix(first + GOLDEN_RATIO) ^ hash);
  }

  /** SplitMix64's finalizer: a bijection in which every bit affects every other. */
  static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** 64 fair bits. */
  public long nextLong() {
    return generator.next();
  }

  /** Uniform on the multiples of 2^-53 in [0, 1). */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Exactly uniform on 0 to {@code bound} − 1, by Lemire's multiplication with rejection. */
  public int nextInt(int bound) {
    long product = (nextLong() >>> 32) * bound;
    if ((product & 0xffffffffL) < bound) {
      long rejected = (1L << 32) % bound;
      while ((product & 0xffffffffL) < rejected) {
        product = (nextLong() >>> 32) * bound;
      }
    }
    return (int) (product >>> 32);
  }
}
