package org.jumpsweep.store;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Seeds, held as spans of consecutive ones, so that most sets take a few bytes and a range of seeds
 * is looked up in one step. Add each seed once, and all before the first question.
 */
public final class SeedSet {
  private long[] firsts = new long[1];
  private long[] lasts = new long[1];
  private int spans;

  /** How many seeds lie before each span, once they are sorted. */
  private int @Nullable [] ranks;

  public void add(long seed) {
    if (spans == 0 || seed < lasts[spans - 1] || seed - 1 != lasts[spans - 1]) {
      if (spans == firsts.length) {
        firsts = Arrays.copyOf(firsts, 2 * spans);
        lasts = Arrays.copyOf(lasts, 2 * spans);
      }
      firsts[spans++] = seed;
    }
    lasts[spans - 1] = seed;
  }

  private int[] ranks() {
    if (ranks == null) {
      // Spans do not overlap, so their ends sort as their starts do.
      Arrays.sort(firsts, 0, spans);
      Arrays.sort(lasts, 0, spans);
      ranks = new int[spans + 1];
      for (int span = 0; span < spans; span++) {
        ranks[span + 1] = ranks[span] + (int) (lasts[span] - firsts[span] + 1);
      }
    }
    return ranks;
  }

  public int size() {
    return ranks()[spans];
  }

  /** The first span that does not end before this seed. */
  private int spanFrom(long seed) {
    int found = Arrays.binarySearch(lasts, 0, ranks().length - 1, seed);
    return found < 0 ? -found - 1 : found;
  }

  public boolean contains(long seed) {
    int span = spanFrom(seed);
    return span < spans && firsts[span] <= seed;
  }

  /** How many of the seeds are smaller. */
  public int rank(long seed) {
    int span = spanFrom(seed);
    return ranks()[span] + (span < spans && firsts[span] < seed ? (int) (seed - firsts[span]) : 0);
  }

  /** Which of so many seeds first, first + step and so on it has, by their indexes. */
  public BitSet among(long first, long step, long count) {
    BitSet found = new BitSet();
    long last = first + (count - 1) * step;
    for (long index = 0; index < count; ) {
      long seed = first + index * step;
      int span = spanFrom(seed);
      if (span == spans) {
        break;
      }
      boolean has = firsts[span] <= seed;
      long alikeUpTo = Math.min(last, has ? lasts[span] : firsts[span] - 1);
      // Unsigned, since two seeds may be further apart than the largest long.
      long next = Long.divideUnsigned(alikeUpTo - first, step) + 1;
      found.set((int) index, (int) next, has);
      index = next;
    }
    return found;
  }

  /** How many they are. */
  public int countAmong(long first, long step, long count) {
    long last = first + count - 1;
    return step == 1
        ? rank(last) + (contains(last) ? 1 : 0) - rank(first)
        : among(first, step, count).cardinality();
  }
}
