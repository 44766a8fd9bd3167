package org.jumpsweep.theory;

import org.jumpsweep.algorithm.ollga.Ollga;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;

/**
 * The (1+(λ,λ)) GA's expected runtime from the plateau. All its iterations are alike, so by Wald's
 * equation that is the initial evaluation, plus an iteration's expected evaluations over its chance
 * of the optimum. Both are sums over the number ℓ of flips.
 */
final class OllgaOnPlateau {
  private static final int MAX_TERMS = 5_000_000;

  /** Below this chance, λ trials succeed λ times as often as one, to a double's precision. */
  private static final double LOG10_RARE = -30;

  private final Cell cell;
  private final double offspring;
  private final double bias;
  private double evaluations;
  private Wide success = Wide.ZERO;

  private OllgaOnPlateau(Cell cell) {
    this.cell = cell;
    offspring = Ollga.OFFSPRING.number(cell);
    bias = Ollga.BIAS.number(cell);
  }

  static boolean covers(Cell cell) {
    return mostFlips(cell) <= MAX_TERMS;
  }

  /** From 2k flips on, the terms fall at least as fast as the law of the flips among the ones. */
  private static int mostFlips(Cell cell) {
    double peak = Math.max(2.0 * cell.k(), cell.k() + cell.chi());
    return (int) Math.min(cell.n(), peak + 12 * Math.sqrt(cell.chi()) + 60);
  }

  static ExactChain.Solution solve(Cell cell, Heartbeat heartbeat) {
    OllgaOnPlateau sums = new OllgaOnPlateau(cell);
    int n = cell.n();
    int k = cell.k();
    double rate = cell.mutationRate();
    int mostFlips = mostFlips(cell);
    Wide odds = rate == 1 ? Wide.ZERO : Wide.of(rate / (1 - rate));
    Wide chance = Wide.ofLog10(Log10.ofMutation(rate, 0, n));
    // The chance C(ℓ, k) / C(n, k) that a mutant's flips cover all k zeros, beginning at ℓ = k.
    Wide covering = Wide.ONE;
    for (int i = 0; i < k; i++) {
      covering = covering.times(Wide.of((i + 1.0) / (n - i)));
    }
    for (int flips = 0; flips <= mostFlips; flips++) {
      sums.add(flips, rate == 1 && flips == n ? Wide.ONE : chance, covering);
      chance = chance.times(odds).times(Wide.of((n - flips) / (flips + 1.0)));
      if (flips >= k) {
        covering = covering.times(Wide.of((flips + 1.0) / (flips + 1 - k)));
      }
      if (flips % 4096 == 0) {
        heartbeat.beat(flips);
      }
    }
    double log10Runtime = Log10.sum(0, Log10.of(sums.evaluations) - sums.success.log10());
    return new ExactChain.Solution(log10Runtime, 1, mostFlips + 1L);
  }

  /** Adds the iterations with so many flips. */
  private void add(int flips, Wide chanceOfFlips, Wide covering) {
    int k = cell.k();
    double log10Covering = flips == cell.n() ? 0 : Math.min(0, covering.log10());
    double log10Success;
    double cost;
    if (flips < k) {
      log10Success = Double.NEGATIVE_INFINITY;
      cost = 2 * offspring;
    } else if (flips == k) {
      // A covering mutant is the optimum, and no other has it as a child.
      log10Success = log10OfAny(log10Covering);
      cost = trialsUntil(log10Covering) + (1 - Log10.value(log10Success)) * offspring;
    } else {
      // A covering mutant has ℓ − k zeros, the fewest. That makes it the fittest, unless it lies in
      // the gap: then it is the least fit, and is chosen only if all mutants cover.
      double log10Chosen = flips >= 2 * k ? log10OfAny(log10Covering) : offspring * log10Covering;
      double log10Child = Log10.ofMutation(bias, k, flips - k);
      double chosen = Log10.value(log10Chosen);
      log10Success = log10Chosen + log10OfAny(log10Child);
      cost = offspring + chosen * trialsUntil(log10Child) + (1 - chosen) * offspring;
    }
    evaluations += Log10.value(chanceOfFlips.log10()) * cost;
    // What is below 10^-(10^10) is nothing beside the term of ℓ = k, and beyond a Wide's range.
    if (log10Success > -1e10) {
      success = success.plus(chanceOfFlips.times(Wide.ofLog10(log10Success)));
    }
  }

  /** log10 of the chance that one of λ trials succeeds. */
  private double log10OfAny(double log10Chance) {
    return log10Chance < LOG10_RARE
        ? log10Chance + Log10.of(offspring)
        : Log10.of(-StrictMath.expm1(offspring * StrictMath.log1p(-Log10.value(log10Chance))));
  }

  /** The expected trials up to the first success, or λ if none succeeds. */
  private double trialsUntil(double log10Chance) {
    return log10Chance < LOG10_RARE
        ? offspring
        : Log10.value(log10OfAny(log10Chance) - log10Chance);
  }
}
