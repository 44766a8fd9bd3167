package org.jumpsweep.algorithm;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Landscape;

/**
 * What is known of an elitist algorithm that mutates one offspring at a time, with the chance p_c
 * after a uniform crossover.
 */
public record MutationKnowledge(Cell cell) implements Knowledge {
  /** A diverse population jumps within this many times 4^k / p_c evaluations. */
  private static final double DIVERSE_STAY = 100;

  @Override
  public double memory() {
    return cell.pC() == 0 && isIsolated() ? 1 : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean isElitist() {
    return true;
  }

  /**
   * The wait of mutation alone for the nearest optimum, if no other point is fitter. By Lemma 2, no
   * crossover on the plateau lessens the chance. Where most bits flip, a point is least likely from
   * those next to it.
   */
  @Override
  public double log10CollapseCost() {
    Landscape landscape = Landscape.of(cell);
    if (landscape.rank(cell.k()) + 1 < landscape.bestRank() && !isIsolated()) {
      return Double.POSITIVE_INFINITY;
    }
    int zeros = cell.k();
    int flips = 0;
    while (!isOptimum(landscape, zeros - flips) && !isOptimum(landscape, zeros + flips)) {
      flips++;
    }
    int bits = isOptimum(landscape, zeros - flips) ? zeros : cell.n() - zeros;
    double logChance = HeavyTail.logChanceOfFlipping(cell, plateauIsWorst() ? flips : 0);
    for (int i = 0; plateauIsWorst() && i < Math.min(flips, bits - flips); i++) {
      logChance += StrictMath.log((bits - i) / (i + 1.0));
    }
    return -logChance / StrictMath.log(10);
  }

  private boolean isOptimum(Landscape landscape, int zeros) {
    return zeros >= 0 && zeros <= cell.n() && landscape.isOptimum(zeros);
  }

  @Override
  public boolean plateauIsWorst() {
    return HeavyTail.isOn(cell) || cell.mutationRate() <= 0.5;
  }

  private boolean isIsolated() {
    return Landscape.of(cell).isIsolated(cell.k());
  }

  /**
   * Each further individual is one more that must miss the optimum and lose its own zeros. An
   * expression may have a trap that draws a population of any size.
   */
  @Override
  public boolean collapseFallsWithMu() {
    return !cell.function().isExpression();
  }

  @Override
  public double collapsedAfter() {
    return cell.pC() == 0 ? 0 : DIVERSE_STAY * StrictMath.pow(4, cell.k()) / cell.pC();
  }
}
