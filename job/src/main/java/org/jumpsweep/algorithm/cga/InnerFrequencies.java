package org.jumpsweep.algorithm.cga;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;
import org.jumpsweep.kernel.RandomStream;

/**
 * The frequencies between the borders, in any order, with their bits in two sampled points.
 *
 * <p>A bit is 1 if a uniform number is below its frequency. The leading seven digits of both settle
 * that in 127 of 128 cases, so they are compared a byte each, eight to a word. The other digits are
 * drawn only where those are equal.
 */
final class InnerFrequencies {
  /** Frequencies are multiples of 2^-62, so that steps cancel exactly. Decides trajectories. */
  static final long ONE = 1L << 62;

  private static final int TRAILING_DIGITS = 55; // Decides trajectories.
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final RandomStream random;
  private final long[] frequencies;

  /** The leading digits of each, at {@link #placeOf} its index. */
  private final byte[] leading;

  /** The two points, a word for each block of 64 frequencies. */
  private final long[][] points;

  int size;

  InnerFrequencies(int n, RandomStream random) {
    this.random = random;
    frequencies = new long[n];
    leading = new byte[Long.SIZE * blocks(n)];
    points = new long[2][blocks(n)];
  }

  private static int blocks(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** Bit 8i + j of a block comes from byte i of its word j. */
  private static int placeOf(int index) {
    return (index & -64) | (index & 7) << 3 | (index >>> 3 & 7);
  }

  void add(long frequency) {
    set(size++, frequency);
  }

  private void set(int index, long frequency) {
    frequencies[index] = frequency;
    leading[placeOf(index)] = (byte) (frequency >>> TRAILING_DIGITS & 0x7f);
  }

  /** Samples point 0 or 1 anew, and returns its zeros. */
  int sample(int point) {
    int zeros = size;
    for (int block = 0; block < blocks(size); block++) {
      points[point][block] = sampleBlock(Long.SIZE * block);
      zeros -= Long.bitCount(points[point][block]);
    }
    return zeros;
  }

  private long sampleBlock(int start) {
    long atLeast = 0;
    long above = 0;
    for (int word = 0; word < Long.BYTES; word++) {
      // Each byte is 128 plus seven uniform digits minus the frequency's, and borrows from no
      // other.
      long excess = (random.nextLong() | HIGH_BITS) - (long) WORDS.get(leading, start + 8 * word);
      atLeast = atLeast >>> 1 | (excess & HIGH_BITS);
      above = above >>> 1 | ((excess - LOW_BITS) & HIGH_BITS);
    }
    long inUse = -1L >>> Math.max(0, start + Long.SIZE - size);
    long ones = ~atLeast & inUse;
    for (long equal = atLeast & ~above & inUse; equal != 0; equal &= equal - 1) {
      int bit = Long.numberOfTrailingZeros(equal);
      long trailing = frequencies[start + bit] & ((1L << TRAILING_DIGITS) - 1);
      ones |= ((random.nextLong() >>> (Long.SIZE - TRAILING_DIGITS)) - trailing) >>> 63 << bit;
    }
    return ones;
  }

  /**
   * Where the points differ, moves the frequency by a step towards the winner. Those that come
   * within {@code margin} of 0 or 1 are handed over, and dropped. This uses up the points.
   */
  void moveTowards(int winner, long step, long margin, LongConsumer atBorder) {
    long[] leaving = points[1 - winner];
    int blocks = blocks(size);
    for (int block = 0; block < blocks; block++) {
      long up = points[winner][block];
      long out = 0;
      for (long differ = up ^ leaving[block]; differ != 0; differ &= differ - 1) {
        int bit = Long.numberOfTrailingZeros(differ);
        int index = Long.SIZE * block + bit;
        long frequency = frequencies[index] - step + (-(up >>> bit & 1) & 2 * step);
        set(index, frequency);
        if (frequency <= margin || frequency >= ONE - margin) {
          out |= 1L << bit;
        }
      }
      leaving[block] = out;
    }
    // From the end, so that the frequency which fills a gap is one that stays.
    for (int block = blocks - 1; block >= 0; block--) {
      for (long out = leaving[block]; out != 0; out ^= Long.highestOneBit(out)) {
        int index = Long.SIZE * (block + 1) - 1 - Long.numberOfLeadingZeros(out);
        atBorder.accept(frequencies[index]);
        set(index, frequencies[--size]);
      }
    }
  }
}
