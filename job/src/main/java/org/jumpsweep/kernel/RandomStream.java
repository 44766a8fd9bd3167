package org.jumpsweep.kernel;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.cache.LastUsed;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.Uniform;
import org.jumpsweep.kernel.sampler.Zipf;

/**
 * The random numbers of one run: xoroshiro128++, seeded by a hash of the cell and the seed. Only
 * the generator's raw words are used, since a library may change how it derives other values.
 */
public final class RandomStream implements Uniform {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** A run that needs more power laws than these varies them, and gains little from keeping one. */
  private static final int MOST_POWER_LAWS = 64;

  private static final LastUsed<Cell, Long> HASHES = new LastUsed<>(cell -> hash(cell, 0));

  private final Generator generator;
  private @Nullable Binomial binomial;
  private @Nullable Map<ZipfKey, Zipf> powerLaws;

  private record ZipfKey(double beta, int most) {}

  /** The library's generator, with its step written out in the one loop where that pays. */
  private static final class Generator extends XoRoShiRo128PlusPlus {
    Generator(long first, long second) {
      super(first, second);
    }

    /** The state stays in local variables, where {@link #next} would read and write memory. */
    int crossover(long[] x, long[] y, long[] child, int words) {
      long s0 = state0;
      long s1 = state1;
      int setBits = 0;
      for (int w = 0; w < words; w++) {
        long bits = x[w] ^ ((x[w] ^ y[w]) & (Long.rotateLeft(s0 + s1, 17) + s0));
        child[w] = bits;
        setBits += Long.bitCount(bits);
        s1 ^= s0;
        s0 = Long.rotateLeft(s0, 49) ^ s1 ^ (s1 << 21);
        s1 = Long.rotateLeft(s1, 28);
      }
      state0 = s0;
      state1 = s1;
      return setBits;
    }
  }

  public RandomStream(Cell cell, long seed) {
    this(HASHES.of(cell), seed);
  }

  /** A stream for the probes of this run, so that they leave the run's own untouched. */
  public static RandomStream forProbes(Cell cell, long seed) {
    return new RandomStream(hash(cell, 2), seed);
  }

  /** The stream that says where the zeros of this run's {@link Point}s are. */
  static RandomStream forPlaces(Cell cell, long seed) {
    return new RandomStream(hash(cell, 4), seed);
  }

  private RandomStream(long hash, long seed) {
    // The state determines hash and seed, so two seeds of a cell never share it.
    long first = mix(hash + mix(seed + GOLDEN_RATIO));
    generator = new Generator(first, mix(first + GOLDEN_RATIO) ^ hash);
  }

  private static long hash(Cell cell, int purpose) {
    long hash = purpose + (cell.start() == Start.UNIFORM ? 1L : 2L);
    hash = mix(hash + GOLDEN_RATIO + cell.n());
    hash = mix(hash + GOLDEN_RATIO + cell.k());
    hash = mix(hash + GOLDEN_RATIO + cell.mu());
    hash = mix(hash + GOLDEN_RATIO + Double.doubleToLongBits(cell.chi()));
    hash = mix(hash + GOLDEN_RATIO + Double.doubleToLongBits(cell.pC()));
    // No algorithm's label has a blank, so the two labels cannot run together.
    String labels =
        (cell.algorithm().isAlgorithm1() ? "" : cell.algorithm().label())
            + (cell.function().isJump() ? "" : " " + cell.function().label());
    for (int i = 0; i < labels.length(); i++) {
      hash = mix(hash + GOLDEN_RATIO + labels.charAt(i));
    }
    return hash;
  }

  /** SplitMix64's finalizer: a bijection in which every bit affects every other. */
  private static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** 64 fair bits. */
  @Override
  public long nextLong() {
    return generator.next();
  }

  /**
   * Uniform crossover of the first {@code words} words. Each word of the child takes its bits from
   * y where a {@link #nextLong} has ones, and from x elsewhere. Returns how many bits of them are
   * set.
   */
  public int crossover(long[] x, long[] y, long[] child, int words) {
    return generator.crossover(x, y, child, words);
  }

  /** Uniform on the multiples of 2^-53 in [0, 1). */
  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Exactly uniform on 0 to {@code bound} − 1. */
  @Override
  public int nextInt(int bound) {
    if (bound < 1) {
      throw new IllegalArgumentException("nextInt needs a bound from 1 up, not " + bound);
    }
    return below(bound, (int) (nextLong() >>> 32));
  }

  /** Puts a list in a uniformly random order. A stable sort after it breaks ties uniformly. */
  public void shuffle(List<?> list) {
    for (int i = list.size() - 1; i > 0; i--) {
      Collections.swap(list, i, nextInt(i + 1));
    }
  }

  /** The successes among n trials, each with the chance p. */
  public int binomial(int n, double p) {
    if (binomial == null || !binomial.is(n, p)) {
      if (n < 0 || !(p >= 0 && p <= 1)) {
        throw new IllegalArgumentException(
            "binomial needs an n from 0 up and a p from 0 to 1, not %s and %s".formatted(n, p));
      }
      binomial = new Binomial(n, p);
    }
    return binomial.next(this);
  }

  /** A whole number i from 1 to {@code most}, with a chance in proportion to i^−β. */
  public int powerLaw(double beta, int most) {
    if (!(beta >= 0 && beta <= Zipf.MAX_EXPONENT) || most < 1 || most > 1_000_000_000) {
      throw new IllegalArgumentException(
          "powerLaw needs a beta from 0 to 10 and a limit from 1 to 1e9, not %s and %s"
              .formatted(beta, most));
    }
    if (powerLaws == null || powerLaws.size() > MOST_POWER_LAWS) {
      powerLaws = new HashMap<>();
    }
    ZipfKey key = new ZipfKey(beta, most);
    return powerLaws.computeIfAbsent(key, law -> new Zipf(law.beta, law.most)).next(this);
  }

  /**
   * Exactly uniform on 0 to {@code bound} − 1, from 32 fair bits, so that one word serves two
   * choices. Lemire's multiplication, which rejects the bits with a chance below bound / 2^32.
   */
  public int below(int bound, int bits) {
    long product = Integer.toUnsignedLong(bits) * bound;
    return (product & 0xffffffffL) < bound ? redraw(bound, product) : (int) (product >>> 32);
  }

  private int redraw(int bound, long product) {
    long rejected = (1L << 32) % bound;
    while ((product & 0xffffffffL) < rejected) {
      product = (nextLong() >>> 32) * bound;
    }
    return (int) (product >>> 32);
  }
}
