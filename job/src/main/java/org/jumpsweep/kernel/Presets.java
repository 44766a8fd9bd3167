package org.jumpsweep.kernel;

/** The functions that have a name. They need no table, so n may be as large as a cell's. */
final class Presets {
  private Presets() {}

  static Landscape of(Cell cell) {
    int n = cell.n();
    int k = cell.k();
    return switch (cell.function().label()) {
      case "plateau" -> new Flattened(n, k);
      case "onemax" -> new Flattened(n, 1);
      case "cliff" -> new Cliff(n, k);
      case "hurdle" -> new Hurdle(n, k);
      default -> new Jump(n, k, cell.function().width().orElse(k));
    };
  }

  /** Equation (1), with a gap that lies between k − width and k zeros. */
  private static final class Jump extends Landscape {
    private final int k;
    private final int beyondGap;

    Jump(int n, int k, int width) {
      super(n, n + k);
      this.k = k;
      beyondGap = k - width;
    }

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
    public int slopeEnd(int zeros, int limit) {
      return Math.min(
          limit, zeros >= k ? n : zeros > beyondGap ? k - 1 : zeros > 0 ? beyondGap : 0);
    }
  }

  /** Plateau_k, which is OneMax if k is 1. */
  private static final class Flattened extends Landscape {
    private final int k;

    Flattened(int n, int k) {
      super(n, n);
      this.k = k;
    }

    @Override
    public int rank(int zeros) {
      return zeros == 0 ? n : n - Math.max(k, zeros);
    }

    @Override
    int levels() {
      return n - k + 2;
    }

    @Override
    int rankOfLevel(int level) {
      return level == 0 ? n : n - k + 1 - level;
    }

    @Override
    public int mostZeros(int rank) {
      return rank == n ? 0 : n - rank;
    }
  }

  /** The rank is twice the value, raised by 2k. */
  private static final class Cliff extends Landscape {
    private final int k;

    Cliff(int n, int k) {
      super(n, 2 * n + 1);
      this.k = k;
    }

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
      return level < 2 * pairs ? 2 * n + 1 - level : 2 * (n + pairs - level) + (k > pairs ? 1 : 0);
    }

    @Override
    public int mostZeros(int rank) {
      return n + k - (rank + 1) / 2;
    }
  }

  /** The rank is k times the value, raised by n + k. */
  private static final class Hurdle extends Landscape {
    private final int k;

    Hurdle(int n, int k) {
      super(n, n + k);
      this.k = k;
    }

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
  }
}
