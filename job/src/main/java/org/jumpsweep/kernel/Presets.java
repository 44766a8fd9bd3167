package org.jumpsweep.kernel;

/** The functions that have a name. They need no table, so n may be as large as a cell's. */
final class Presets {
  private Presets() {}

  static Landscape of(Cell cell) {
    return switch (cell.function().label()) {
      case "plateau" -> plateau(cell.n(), cell.k());
      case "onemax" -> plateau(cell.n(), 1);
      case "cliff" -> cliff(cell.n(), cell.k());
      case "hurdle" -> hurdle(cell.n(), cell.k());
      default -> jump(cell.n(), cell.k(), cell.k() - cell.function().width().orElse(cell.k()));
    };
  }

  /** Equation (1), with a gap that lies between {@code beyondGap} and k zeros. */
  private static Landscape jump(int length, int k, int beyondGap) {
    return new Landscape(length, length + k, length + 1) {
      @Override
      public int rank(int zeros) {
        return zeros >= k || zeros <= beyondGap ? k + n - zeros : zeros;
      }

      @Override
      int rankOfLevel(int level) {
        return level <= beyondGap ? n + k - level : n + beyondGap + 1 - level;
      }

      @Override
      public int mostZeros(int rank) {
        return k + n - rank;
      }

      @Override
      int slopeEnd(int zeros) {
        return zeros >= k ? n : zeros > beyondGap ? k - 1 : zeros > 0 ? beyondGap : 0;
      }
    };
  }

  /** Plateau_k, which is OneMax if k is 1. */
  private static Landscape plateau(int length, int k) {
    return new Landscape(length, length, length - k + 2) {
      @Override
      public int rank(int zeros) {
        return zeros == 0 ? n : n - Math.max(k, zeros);
      }

      @Override
      int rankOfLevel(int level) {
        return level == 0 ? n : n - k + 1 - level;
      }

      @Override
      public int mostZeros(int rank) {
        return rank == n ? 0 : n - rank;
      }

      @Override
      int slopeEnd(int zeros) {
        return zeros >= k ? n : zeros;
      }
    };
  }

  /** The rank is twice the value, raised by 2k. */
  private static Landscape cliff(int length, int k) {
    return new Landscape(length, 2 * length + 1, length + 1) {
      @Override
      public int rank(int zeros) {
        return 2 * (n - zeros) + (zeros >= k ? 2 * k : 1);
      }

      @Override
      double valueOfRank(int rank) {
        return rank / 2.0 - k;
      }

      @Override
      int rankOfLevel(int level) {
        // The k odd ranks and the n − k + 1 even ones alternate, until one kind runs out.
        int pairs = Math.min(k, n - k + 1);
        return level < 2 * pairs
            ? 2 * n + 1 - level
            : 2 * (n + pairs - level) + (k > pairs ? 1 : 0);
      }

      @Override
      public int mostZeros(int rank) {
        return n + k - (rank + 1) / 2;
      }

      @Override
      int slopeEnd(int zeros) {
        return zeros >= k ? n : zeros > 0 ? Math.max(zeros + 1, k - 1) : 0;
      }
    };
  }

  /** The rank is k times the value, raised by n + k. */
  private static Landscape hurdle(int length, int k) {
    return new Landscape(length, length + k, length + 1) {
      @Override
      public int rank(int zeros) {
        return n - zeros + (zeros % k == 0 ? k : 0);
      }

      @Override
      double valueOfRank(int rank) {
        return (double) (rank - n - k) / k;
      }

      @Override
      int rankOfLevel(int level) {
        // The rank n mod k would belong to the first multiple of k beyond n.
        return level == 0 ? n + k : n - level + (level <= n - n % k ? 1 : 0);
      }

      @Override
      public int mostZeros(int rank) {
        return n + k - rank;
      }

      @Override
      int slopeEnd(int zeros) {
        return zeros == 0 ? 0 : k == 1 ? n : Math.max(zeros + 1, zeros - zeros % k + k - 1);
      }
    };
  }
}
