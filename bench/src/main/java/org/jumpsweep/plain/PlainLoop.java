package org.jumpsweep.plain;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.sampler.HeavyTailedFlips;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.sampler.Binomial;

/**
 * An algorithm that makes every evaluation, written with care. A point is a row of 64 bits a word,
 * in which a set bit stands for a zero. A mutant costs only its flips, and is written only if it is
 * kept. The generator and the tables of flips are the kernel's, and what a cell's runs can share is
 * made once.
 */
public abstract class PlainLoop {
  final Cell cell;
  final int n;
  final int words;

  /** By the number of zeros. */
  final int[] ranks;

  final int bestRank;
  final PlainFlips flips;

  PlainLoop(Cell cell) {
    this.cell = cell;
    n = cell.n();
    words = (n + 63) / 64;
    Landscape landscape = Landscape.of(cell);
    ranks = IntStream.rangeClosed(0, n).map(landscape::rank).toArray();
    bestRank = landscape.bestRank();
    flips = new PlainFlips(n);
  }

  public static PlainLoop of(Cell cell) {
    return switch (cell.algorithm().name()) {
      case "ga" -> new PlainGa(cell);
      case "ea", "rls" -> new PlainEa(cell);
      case "sd_ea", "sd_rls" -> new PlainStagnation(cell);
      case "ollga", "heavy_ollga", "adaptive_ollga" -> new PlainOllga(cell);
      case "cga" -> new PlainCga(cell);
      case "islands" -> new PlainIslands(cell);
      default -> throw new IllegalArgumentException(cell.algorithm() + " has no plain loop");
    };
  }

  /** Runs until the optimum or the budget, and returns the evaluations made. */
  public final long run(long seed, long budget) {
    return run(new RandomStream(cell, seed), budget);
  }

  abstract long run(RandomStream random, long budget);

  /** One of the algorithm's own numbers, or NaN if it has no such parameter. */
  final double parameter(String name) {
    return Algorithms.of(cell).parameters().stream()
        .filter(axis -> axis.name().equals(name))
        .mapToDouble(axis -> axis.number(cell))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** How many bits the cell's mutation flips. */
  final ToIntFunction<RandomStream> flipCounts() {
    if (!HeavyTail.isOn(cell)) {
      return Binomial.table(n, cell.mutationRate())::next;
    }
    var heavy = new HeavyTailedFlips(n, HeavyTail.BETA.number(cell), (int) cell.chi());
    return random -> heavy.total(n, random);
  }

  /** Fills an empty row with a starting point, and returns its zeros. */
  final int initialize(long[] row, RandomStream random) {
    int bits = cell.start() == Start.PLATEAU ? cell.k() : n;
    int zeros = 0;
    for (int w = 0; 64 * w < bits; w++) {
      long word = cell.start() == Start.PLATEAU ? -1L : random.nextLong();
      row[w] = word >>> Math.max(0, 64 * w + 64 - bits);
      zeros += Long.bitCount(row[w]);
    }
    return zeros;
  }

  /**
   * Uniform crossover, which returns the zeros gained. It draws a mask only for words that differ,
   * and copies a long stretch of equal ones at once.
   */
  static int crossover(long[] parent, long[] mate, long[] child, RandomStream random) {
    int change = 0;
    int end = child.length;
    for (int w = 0, lastDiffering = 0; w < end; w++) {
      long word = parent[w];
      long difference = word ^ mate[w];
      child[w] = word;
      if (difference != 0) {
        child[w] ^= difference & random.nextLong();
        change += Long.bitCount(child[w]) - Long.bitCount(word);
        lastDiffering = w;
      } else if (w > lastDiffering + 16) {
        int equal = Arrays.mismatch(parent, w, end, mate, w, end);
        equal = equal < 0 ? end - w : equal;
        System.arraycopy(parent, w, child, w, equal);
        w += equal - 1;
      }
    }
    return change;
  }
}
