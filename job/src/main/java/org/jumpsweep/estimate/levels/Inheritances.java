package org.jumpsweep.estimate.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Log10;

/**
 * The ways in which parents at distance 2d put an offspring into a population on the plateau, while
 * a given number of the zeros that all individuals share are flipped.
 */
final class Inheritances {
  /**
   * One way.
   *
   * @param lost how many zeros flip that both parents have, but not everyone
   * @param inherited how many of the 2d positions on which the parents differ end as zeros
   * @param fresh how many ones of both parents flip
   */
  record Inheritance(int lost, int inherited, int fresh) {}

  private final Inheritance[] all;
  private final double[] cumulative;

  /** log10 of the chance of all these ways in one iteration, given the parents. */
  final double log10Chance;

  /** A cell's ways, by the population's level, then by d, then by the shared zeros flipped. */
  static Inheritances[][][] table(Cell cell) {
    int k = cell.k();
    Inheritances[][][] table = new Inheritances[k + 1][][];
    for (int level = 0; level <= k; level++) {
      table[level] = new Inheritances[Math.min(level, cell.n() - k) + 1][k - level + 1];
      for (int d = 0; d < table[level].length; d++) {
        // Where the parents differ, the offspring's bit is fair before mutation and after it.
        double[] inheriting = log10Binomials(2 * d, 0.5, 2 * d);
        double[] mutating = log10Binomials(cell.n() - k - d, cell.mutationRate(), k);
        for (int flipped = 0; flipped <= k - level; flipped++) {
          table[level][d][flipped] =
              new Inheritances(cell, level, d, flipped, inheriting, mutating);
        }
      }
    }
    return table;
  }

  private static double[] log10Binomials(int trials, double p, int most) {
    return IntStream.rangeClosed(0, most)
        .mapToDouble(hits -> Log10.ofBinomial(trials, p, hits))
        .toArray();
  }

  private Inheritances(
      Cell cell, int level, int d, int flipped, double[] inheriting, double[] mutating) {
    double p = cell.mutationRate();
    List<Inheritance> possible = new ArrayList<>();
    DoubleStream.Builder logs = DoubleStream.builder();
    for (int lost = 0; lost <= level - d; lost++) {
      double losing = Log10.ofBinomial(level - d, p, lost);
      int missing = d + lost + flipped;
      for (int inherited = Math.min(2 * d, missing); inherited >= 0; inherited--) {
        double log = losing + inheriting[inherited] + mutating[missing - inherited];
        if (Double.isFinite(log)) {
          possible.add(new Inheritance(lost, inherited, missing - inherited));
          logs.add(log);
        }
      }
    }
    double[] log10Chances = logs.build().toArray();
    double total = Log10.sum(log10Chances);
    all = possible.toArray(Inheritance[]::new);
    cumulative = Arrays.stream(log10Chances).map(log -> Log10.value(log - total)).toArray();
    for (int i = 1; i < all.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    double survival = cell.mu() / (cell.mu() + 1.0);
    log10Chance = total + Log10.ofBinomial(cell.k() - level, p, flipped) + Log10.of(survival);
  }

  /** One of the ways, in proportion to its chance, from a uniform number in [0, 1). */
  Inheritance pick(double uniform) {
    int i = 0;
    while (i < all.length - 1 && uniform >= cumulative[i]) {
      i++;
    }
    return all[i];
  }
}
