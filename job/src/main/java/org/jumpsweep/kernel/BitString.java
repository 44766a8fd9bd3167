package org.jumpsweep.kernel;

import java.util.Arrays;
import org.jumpsweep.kernel.sampler.Binomial;

/**
 * The bits of a {@link Point}: a <em>base</em> that it shares with its relatives, and the few
 * positions in which it differs from that. Near the optimum the base is all ones, so the positions
 * are its zeros. Strings on one base are combined by their lists, and others word by word.
 */
final class BitString {
  private static final int[] NONE = {};

  /**
   * What the strings of a run share.
   *
   * @param mostFlips the longest list. Each operator reads a list, and a new base is written once
   *     in so many steps. Trajectories depend on it.
   * @param taken the positions that one mutation has drawn so far; otherwise empty
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Space(int n, int mostFlips, long[] allOnes, long[] taken) {}

  private final Space space;

  /** A set bit is a zero. */
  private final long[] base;

  /** In ascending order. */
  private final int[] flips;

  final int zeros;

  private BitString(Space space, long[] base, int[] flips, int zeros) {
    this.space = space;
    this.base = base;
    this.flips = flips;
    this.zeros = zeros;
  }

  /** All strings of a run come from one of these. */
  static BitString ones(int n) {
    int words = (n + 63) >>> 6;
    Space space = new Space(n, 16 + (int) Math.sqrt(words), new long[words], new long[words]);
    return new BitString(space, space.allOnes, NONE, 0);
  }

  /** A uniformly random string. */
  BitString redrawn(RandomStream random) {
    long[] words = new long[base.length];
    Arrays.setAll(words, w -> random.nextLong());
    words[words.length - 1] &= -1L >>> -space.n;
    return of(words);
  }

  private static boolean isSet(long[] words, int position) {
    return (words[position >>> 6] & (1L << position)) != 0;
  }

  private boolean isFlipped(int position) {
    return Arrays.binarySearch(flips, position) >= 0;
  }

  /**
   * A uniformly chosen position of a zero, or else of a one. Each such position lies either in the
   * base or in the list. The n/zeros tries for a zero are made up for by how rarely one flips.
   */
  int draw(boolean isZero, RandomStream random) {
    int n = space.n;
    int first = isZero && base == space.allOnes ? n : 0;
    while (true) {
      int drawn = first + random.nextInt(n + flips.length - first);
      if (drawn >= n) {
        if (isSet(base, flips[drawn - n]) != isZero) {
          return flips[drawn - n];
        }
      } else if (isSet(base, drawn) == isZero && !isFlipped(drawn)) {
        return drawn;
      }
    }
  }

  /** This string with so many bits flipped, uniformly among the ways that leave so many zeros. */
  BitString mutated(int bits, int zerosLeft, RandomStream random) {
    int[] positions = new int[bits];
    for (int i = 0; i < bits; ) {
      int position = draw(i < (bits + zeros - zerosLeft) / 2, random);
      if (!isSet(space.taken, position)) {
        space.taken[position >>> 6] |= 1L << position;
        positions[i++] = position;
      }
    }
    for (int position : positions) {
      space.taken[position >>> 6] = 0;
    }
    Arrays.sort(positions);
    return flipped(positions);
  }

  /** This string with the bits at these ascending positions flipped. */
  BitString flipped(int[] positions) {
    return with(inOneOf(flips, positions));
  }

  /** The string with this list on the same base. */
  private BitString with(int[] list) {
    boolean isOnOnes = base == space.allOnes;
    int count = isOnOnes ? list.length : zeros - gain(flips) + gain(list);
    BitString next = new BitString(space, base, list, count);
    boolean isOnFitBase = list.length <= space.mostFlips && (isOnOnes || count > space.mostFlips);
    return isOnFitBase ? next : of(next.words());
  }

  /** How many more zeros than the base a string with this list has. */
  private int gain(int[] list) {
    int gain = list.length;
    for (int position : list) {
      gain -= 2 * ((int) (base[position >>> 6] >>> position) & 1);
    }
    return gain;
  }

  /** Each bit is the other's with this chance. */
  BitString crossed(BitString other, double bias, RandomStream random) {
    if (base == other.base) {
      return flips == other.flips ? this : with(crossed(flips, other.flips, bias, random));
    }
    long[] words = words();
    long[] others = other.words();
    for (int w = 0; w < words.length; w++) {
      words[w] ^= Binomial.thinned(words[w] ^ others[w], bias, random);
    }
    return newer(other).of(words);
  }

  /** A position is kept if the list that its coin picks has it. The loop has no other branch. */
  private static int[] crossed(int[] x, int[] y, double bias, RandomStream random) {
    int[] merged = new int[x.length + y.length];
    long threshold = (long) (bias * 0x1p62);
    int size = 0;
    for (int i = 0, j = 0; i + j < merged.length; ) {
      int ofX = i < x.length ? x[i] : Integer.MAX_VALUE;
      int ofY = j < y.length ? y[j] : Integer.MAX_VALUE;
      int isInX = 1 - ((ofY - ofX) >>> 31);
      int isInY = 1 - ((ofX - ofY) >>> 31);
      int picksY = (int) (((random.nextLong() >>> 2) - threshold) >>> 63);
      merged[size] = Math.min(ofX, ofY);
      size += (picksY & isInY) | (~picksY & isInX);
      i += isInX;
      j += isInY;
    }
    return first(merged, size);
  }

  BitString majority(BitString second, BitString third) {
    if (base == second.base && base == third.base) {
      int[] outvoted = inOneOf(flips, second.flips);
      int size = 0;
      for (int position : outvoted) {
        outvoted[size] = position;
        size += isFlipped(position) != third.isFlipped(position) ? 1 : 0;
      }
      return flipped(first(outvoted, size));
    }
    long[] words = words();
    long[] seconds = second.words();
    long[] thirds = third.words();
    for (int w = 0; w < words.length; w++) {
      words[w] ^= (words[w] ^ seconds[w]) & (words[w] ^ thirds[w]);
    }
    return newer(second).newer(third).of(words);
  }

  /** The one with the shorter list. As offspring take its base, a population soon shares one. */
  private BitString newer(BitString other) {
    return flips.length <= other.flips.length ? this : other;
  }

  int distance(BitString other) {
    int[] list = inOneOf(flips, other.flips);
    if (base == other.base) {
      return list.length;
    }
    int distance = distance(base, other.base);
    for (int position : list) {
      distance += isSet(base, position) == isSet(other.base, position) ? 1 : -1;
    }
    return distance;
  }

  private static int distance(long[] x, long[] y) {
    int distance = 0;
    for (int w = 0; w < x.length; w++) {
      distance += Long.bitCount(x[w] ^ y[w]);
    }
    return distance;
  }

  private long[] words() {
    long[] words = base.clone();
    for (int position : flips) {
      words[position >>> 6] ^= 1L << position;
    }
    return words;
  }

  /** These words on all ones or on this string's base, if either is near, or else as a new base. */
  private BitString of(long[] words) {
    int count = distance(words, space.allOnes);
    long[] near = count <= space.mostFlips ? space.allOnes : base;
    int distance = distance(words, near);
    if (distance > space.mostFlips) {
      return new BitString(space, words, NONE, count);
    }
    int[] list = new int[distance];
    for (int w = 0, i = 0; i < distance; w++) {
      for (long bits = words[w] ^ near[w]; bits != 0; bits &= bits - 1) {
        list[i++] = w * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return new BitString(space, near, list, count);
  }

  /** The positions that are in just one of two ascending lists. */
  private static int[] inOneOf(int[] x, int[] y) {
    if (x == y) {
      return NONE;
    }
    int[] merged = new int[x.length + y.length];
    int i = 0;
    int j = 0;
    int size = 0;
    while (i < x.length && j < y.length) {
      int isBefore = (x[i] - y[j]) >>> 31;
      int isAfter = (y[j] - x[i]) >>> 31;
      merged[size] = Math.min(x[i], y[j]);
      size += isBefore | isAfter;
      i += 1 - isAfter;
      j += 1 - isBefore;
    }
    while (i < x.length) {
      merged[size++] = x[i++];
    }
    while (j < y.length) {
      merged[size++] = y[j++];
    }
    return first(merged, size);
  }

  private static int[] first(int[] list, int size) {
    return size == list.length ? list : size == 0 ? NONE : Arrays.copyOf(list, size);
  }
}
