package org.jumpsweep.algorithm.islands;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Start;

/**
 * An island's individual, as the positions of its zeros. Where they are many, or n is small, it has
 * a row of bits too. So with few zeros no cost grows with n.
 */
final class Island {
  /** With more zeros than this, or no more words, a position is looked up in the row. */
  private static final int FEW = 32;

  int zeros;

  // For the archipelago: its rank, the most zeros that are as fit, and its window's level.
  int rank = -1;
  int mostZeros;
  int level;

  private final int n;

  /** The first {@code zeros} of them, in any order. */
  private int[] positions;

  /** A set bit stands for a zero. */
  private long @Nullable [] row;

  Island(Cell cell, RandomStream random) {
    n = cell.n();
    if (cell.start() == Start.PLATEAU) {
      zeros = cell.k();
      positions = new int[zeros];
      Arrays.setAll(positions, position -> position);
      makeRoom(zeros);
      return;
    }
    row = new long[words(n)];
    for (int w = 0; w < row.length; w++) {
      row[w] = random.nextLong() >>> Math.max(0, Long.SIZE * (w + 1) - n);
      zeros += Long.bitCount(row[w]);
    }
    positions = new int[(int) Math.min(n, zeros + FEW + cell.chi())];
    for (int w = 0, listed = 0; w < row.length; w++) {
      for (long bits = row[w]; bits != 0; bits &= bits - 1) {
        positions[listed++] = Long.SIZE * w + Long.numberOfTrailingZeros(bits);
      }
    }
  }

  /** While it mutates, an island holds up to twice its zeros, in a list that grows by doubling. */
  static long memoryBytes(Cell cell) {
    Landscape landscape = Landscape.of(cell);
    int n = cell.n();
    long most = cell.start() == Start.PLATEAU ? landscape.mostZeros(landscape.rank(cell.k())) : n;
    return 144 + Integer.BYTES * Math.min(n, 4 * most) + (hasRow(n, 2 * most) ? n / Byte.SIZE : 0);
  }

  private static boolean hasRow(int n, long zeros) {
    return zeros > FEW || words(n) <= FEW;
  }

  private static int words(int n) {
    return (n + Long.SIZE - 1) / Long.SIZE;
  }

  /** Flips so many uniformly chosen zeros and ones. */
  void flip(int ofZeros, int ofOnes, RandomStream random) {
    int old = zeros;
    int most = old + ofOnes;
    makeRoom(most);
    // A position that is a zero already is overwritten, which spares a branch on chance.
    for (int listed = old; listed < most; ) {
      int position = random.nextInt(n);
      positions[listed] = position;
      listed += 1 - zeroAt(position, listed);
      mark(position);
    }
    // The old zeros stay ahead of the new ones, so none of those flips back.
    zeros = most;
    for (int last = old - 1; last >= old - ofZeros; last--) {
      int index = random.nextInt(last + 1);
      int flipped = positions[index];
      positions[index] = positions[last];
      positions[last] = positions[--zeros];
      positions[zeros] = flipped;
    }
    // In a loop of its own, so that the reads above wait for memory together.
    for (int i = zeros; row != null && i < most; i++) {
      row[positions[i] >>> 6] ^= 1L << positions[i];
    }
  }

  /** The positions in which both have a zero. */
  int zerosSharedWith(Island other) {
    if (other.zeros < zeros) {
      return other.zerosSharedWith(this);
    }
    int shared = 0;
    if (row != null && other.row != null && row.length < 2 * zeros) {
      for (int w = 0; w < row.length; w++) {
        shared += Long.bitCount(row[w] & other.row[w]);
      }
    } else {
      for (int i = 0; i < zeros; i++) {
        shared += other.zeroAt(positions[i], other.zeros);
      }
    }
    return shared;
  }

  /** 1 if the position is among the first so many, which are all that the row has, and else 0. */
  private int zeroAt(int position, int listed) {
    if (row != null) {
      return (int) (row[position >>> 6] >>> position) & 1;
    }
    int found = 0;
    for (int i = 0; i < listed; i++) {
      found |= positions[i] == position ? 1 : 0;
    }
    return found;
  }

  private void makeRoom(int most) {
    if (most > positions.length) {
      positions = Arrays.copyOf(positions, Math.min(n, Math.max(most, 2 * zeros)));
    }
    if (row == null && hasRow(n, most)) {
      row = new long[words(n)];
      Arrays.stream(positions, 0, zeros).forEach(this::mark);
    }
  }

  private void mark(int position) {
    if (row != null) {
      row[position >>> 6] |= 1L << position;
    }
  }
}
