package org.jumpsweep.algorithm.ga.ties;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.ga.ties.Ties.Crowding;
import org.jumpsweep.kernel.RandomStream;

/**
 * The tie rules of the plain loop, on whole rows of n bits with the offspring as row μ. They work
 * on 64 bits at once, and keep distances and species up to date. The two rules that read no bits
 * are the kernel's own.
 */
public final class PlainTies {
  private PlainTies() {}

  public static @Nullable TieBreaker of(
      Ties rule, long[][] rows, FitnessBuckets buckets, RandomStream random) {
    return switch (rule) {
      case UNIFORM -> null;
      case OLDEST -> new Oldest(buckets, random);
      case CROWDING -> new Crowding(buckets, random);
      case DUPLICATES -> new PlainCopies(2, rows, buckets, random);
      case MOST_COPIES -> new PlainCopies(Integer.MAX_VALUE, rows, buckets, random);
      case CONVEX_HULL -> new PlainHull(rows, buckets, random);
      case HAMMING -> new PlainHamming(rows, buckets, random);
    };
  }

  private static final class PlainCopies extends TieBreaker {
    /** Species of this size or more are all alike to the rule. */
    private final int enough;

    private final long[][] rows;
    private final Scores scores;

    /** By individual: the size of its species, in an array of one that all its members share. */
    private final int[][] species;

    PlainCopies(int enough, long[][] rows, FitnessBuckets buckets, RandomStream random) {
      super(buckets, random);
      this.enough = enough;
      this.rows = rows;
      scores = new Scores(mu + 1);
      species = new int[mu + 1][];
    }

    @Override
    void meetLeastFit() {
      for (int i = 0; i < buckets.ties(); i++) {
        join(buckets.leastFit(i), i);
      }
    }

    /** Looks for a copy among the first so many of W. */
    private void join(int x, int known) {
      int i = 0;
      while (i < known && !Arrays.equals(rows[x], rows[buckets.leastFit(i)])) {
        i++;
      }
      species[x] = i < known ? species[buckets.leastFit(i)] : new int[1];
      species[x][0]++;
    }

    @Override
    int leaver(int parent, int mate) {
      int size = buckets.ties();
      if (offspringTies) {
        join(mu, size);
        scores.values[size] = -Math.min(enough, species[mu][0]);
      }
      for (int i = 0; i < size; i++) {
        scores.values[i] = -Math.min(enough, species[buckets.leastFit(i)][0]);
      }
      int leaver = candidate(scores.anyLeast(candidates(), random));
      int x = leaver == OFFSPRING ? mu : leaver;
      species[x][0]--;
      species[x] = species[mu];
      return leaver;
    }
  }

  private static final class PlainHull extends TieBreaker {
    private final long[][] rows;
    private final Scores scores;

    // The positions in which at least one row, and at least two, differ from the offspring.
    private final long[] once;
    private final long[] twice;

    /** The positions in which all rows differ from the offspring. */
    private final long[] always;

    PlainHull(long[][] rows, FitnessBuckets buckets, RandomStream random) {
      super(buckets, random);
      this.rows = rows;
      scores = new Scores(mu + 1);
      once = new long[rows[0].length];
      twice = new long[once.length];
      always = new long[once.length];
    }

    @Override
    int leaver(int parent, int mate) {
      if (candidates() == 1) {
        return candidate(0);
      }
      long[] offspring = rows[mu];
      Arrays.fill(once, 0);
      Arrays.fill(twice, 0);
      Arrays.fill(always, -1);
      for (int x = 0; x < mu; x++) {
        long[] row = rows[x];
        for (int w = 0; w < row.length; w++) {
          long differs = row[w] ^ offspring[w];
          twice[w] |= once[w] & differs;
          once[w] |= differs;
          always[w] &= differs;
        }
      }
      int size = buckets.ties();
      Arrays.fill(scores.values, 0);
      for (int w = 0; w < once.length; w++) {
        scores.values[size] += Long.bitCount(always[w]);
        long alone = once[w] & ~twice[w];
        for (int i = 0; alone != 0 && i < size; i++) {
          scores.values[i] += Long.bitCount((rows[buckets.leastFit(i)][w] ^ offspring[w]) & alone);
        }
      }
      return candidate(scores.anyLeast(candidates(), random));
    }
  }

  private static final class PlainHamming extends TieBreaker {
    private final long[][] rows;
    private final Scores scores;

    /** By individual: the sum of its distances to the μ individuals. */
    private final long[] sums;

    /** By individual: its distance to the offspring. */
    private final int[] distances;

    /** The first sums come from the columns' counts, since all pairs would take far longer. */
    PlainHamming(long[][] rows, FitnessBuckets buckets, RandomStream random) {
      super(buckets, random);
      this.rows = rows;
      scores = new Scores(mu + 1);
      sums = new long[mu + 1];
      distances = new int[mu];
      for (int w = 0; w < rows[0].length; w++) {
        int[] counts = new int[Long.SIZE];
        long total = 0;
        for (int x = 0; x < mu; x++) {
          for (long bits = rows[x][w]; bits != 0; bits &= bits - 1, total++) {
            counts[Long.numberOfTrailingZeros(bits)]++;
          }
        }
        for (int x = 0; x < mu; x++) {
          sums[x] += total;
          for (long bits = rows[x][w]; bits != 0; bits &= bits - 1) {
            sums[x] += mu - 2L * counts[Long.numberOfTrailingZeros(bits)];
          }
        }
      }
    }

    private static int distance(long[] row, long[] other) {
      int distance = 0;
      for (int w = 0; w < row.length; w++) {
        distance += Long.bitCount(row[w] ^ other[w]);
      }
      return distance;
    }

    @Override
    int leaver(int parent, int mate) {
      sums[mu] = 0;
      for (int x = 0; x < mu; x++) {
        distances[x] = distance(rows[x], rows[mu]);
        sums[mu] += distances[x];
      }
      int size = buckets.ties();
      for (int i = 0; i < size; i++) {
        int x = buckets.leastFit(i);
        scores.values[i] = sums[x] + distances[x];
      }
      scores.values[size] = sums[mu];
      return candidate(scores.anyLeast(candidates(), random));
    }

    /** Row μ is now that of the individual that has left. */
    @Override
    void entered(int individual) {
      for (int x = 0; x < mu; x++) {
        sums[x] += distances[x] - distance(rows[x], rows[mu]);
      }
      sums[individual] = sums[mu] - distances[individual];
    }
  }
}
