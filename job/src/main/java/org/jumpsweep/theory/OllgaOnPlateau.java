package org.jumpsweep.theory;

import java.util.List;
import java.util.Optional;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.ollga.HeavyOllga;
import org.jumpsweep.algorithm.ollga.Ollga;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.sampler.Zipf;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.ExactRuntime.Solution;
import org.jumpsweep.theory.PowerLawNodes.Node;

/**
 * The expected runtime of both (1+(λ,λ)) GAs from the plateau. All their iterations are alike, so
 * by Wald's equation that is the initial evaluation, plus an iteration's expected evaluations over
 * its chance of the optimum. Both are sums over the setting s, the number ℓ of flips, and λ.
 */
final class OllgaOnPlateau {
  /** Below this chance, λ trials succeed λ times as often as one, to a double's precision. */
  private static final double LOG10_RARE = -30;

  /** A share of the chance of success that changes no digit, even times the greatest λ. */
  private static final double LOG10_NEGLIGIBLE = -25;

  /** The time for the chances of one number of flips, in terms of the sum over λ. */
  private static final double TERMS_PER_FLIPS = 16;

  /** The time of a term, with its two exponentials, in a chain's steps. */
  private static final double STEPS_PER_TERM = 50;

  private static final double MOST_TERMS = 3e8;

  private final Cell cell;
  private final List<Node> nodes;
  private final double meanOffspring;
  private final double log10MostOffspring;

  /** log10 of a chance of success that is negligible beside the whole. */
  private final double log10Floor;

  private double evaluations;
  private Wide success = Wide.ZERO;
  private long steps;

  private OllgaOnPlateau(Cell cell) {
    this.cell = cell;
    int most = (int) Ollga.OFFSPRING.number(cell);
    log10MostOffspring = Log10.of(most);
    if (HeavyTail.isOn(cell)) {
      nodes = PowerLawNodes.of(HeavyOllga.OFFSPRING_BETA.number(cell), most);
      // With λ = 1 the child is a mutant of strength s.
      log10Floor =
          LOG10_NEGLIGIBLE + Log10.of(nodes.get(0).weight()) - EaOnJump.log10PlateauWait(cell);
    } else {
      nodes = List.of(new Node(most, 1));
      log10Floor = Double.NEGATIVE_INFINITY;
    }
    meanOffspring = nodes.stream().mapToDouble(node -> node.weight() * node.offspring()).sum();
  }

  static Optional<ExactRuntime> runtime(Cell cell) {
    if (!cell.function().isJump()) {
      return MutationRuntimes.withoutSearch(cell);
    } else if (!HeavyTail.isOn(cell) && isStuck(cell)) {
      return MutationRuntimes.stuck(cell);
    }
    return cell.start() == Start.PLATEAU && terms(cell) <= MOST_TERMS
        ? ExactRuntime.solved(
            STEPS_PER_TERM * terms(cell), beat -> new OllgaOnPlateau(cell).solve(beat))
        : Optional.empty();
  }

  /** With χ = n and a bias of 0 or 1, it only ever sees the parent and its complement. */
  private static boolean isStuck(Cell cell) {
    double bias = Ollga.BIAS.number(cell);
    boolean complementHelps = cell.start() == Start.PLATEAU ? cell.k() == cell.n() : cell.n() == 1;
    return cell.chi() == 0 || (cell.chi() == cell.n() && bias % 1 == 0 && !complementHelps);
  }

  /** At least the number of terms in the sums. */
  private static double terms(Cell cell) {
    if (!HeavyTail.isOn(cell)) {
      return TERMS_PER_FLIPS * mostFlips(cell, cell.chi());
    }
    double flips = Math.sqrt((double) cell.n() * lastSetting(cell));
    double most = mostFlips(cell, flips);
    double limit = Ollga.OFFSPRING.number(cell);
    double nodes = Math.min(limit, 50 + 6 * StrictMath.log(limit));
    return lastSetting(cell)
        * (TERMS_PER_FLIPS * most + nodes * Math.min(most, 60 + 30 * Math.sqrt(flips)));
  }

  /**
   * The chance (s/n)^k (1 − s/n)^(n−k) that a child is the optimum peaks at s = k. Beyond this s it
   * has fallen by over e^−130, which neither λ² nor the weight of s makes up for.
   */
  private static int lastSetting(Cell cell) {
    return (int) Math.min(cell.chi(), cell.k() + 160 + 25 * Math.sqrt(cell.k()));
  }

  /** From 2k flips on, the terms fall at least as fast as the law of the flips among the ones. */
  private static int mostFlips(Cell cell, double meanFlips) {
    double peak = Math.max(2.0 * cell.k(), cell.k() + meanFlips);
    return (int) Math.min(cell.n(), peak + 12 * Math.sqrt(meanFlips) + 60);
  }

  private Solution solve(Heartbeat heartbeat) {
    if (HeavyTail.isOn(cell)) {
      double beta = HeavyTail.BETA.number(cell);
      double total = Zipf.totalWeight(beta, (int) cell.chi());
      int last = lastSetting(cell);
      for (int s = 1; s <= last; s++) {
        double rate = Math.sqrt((double) s / cell.n());
        addSetting(StrictMath.pow(s, -beta) / total, rate, rate, heartbeat);
      }
      evaluations += (1 - Zipf.totalWeight(beta, last) / total) * 2 * meanOffspring;
    } else {
      addSetting(1, cell.mutationRate(), Ollga.BIAS.number(cell), heartbeat);
    }
    return new Solution(Log10.sum(0, Log10.of(evaluations) - success.log10()), steps);
  }

  /** Adds the iterations with this mutation rate and bias, which have this chance. */
  private void addSetting(double weight, double rate, double bias, Heartbeat heartbeat) {
    int n = cell.n();
    int k = cell.k();
    Wide odds = rate == 1 ? Wide.ZERO : Wide.of(rate / (1 - rate));
    Wide chance = Wide.ofLog10(Log10.ofMutation(rate, 0, n)).times(Wide.of(weight));
    // The chance C(ℓ, k) / C(n, k) that a mutant's flips cover all k zeros, beginning at ℓ = k.
    Wide covering = Wide.ONE;
    for (int i = 0; i < k; i++) {
      covering = covering.times(Wide.of((i + 1.0) / (n - i)));
    }
    for (int flips = 0, most = mostFlips(cell, rate * n); flips <= most; flips++) {
      double log10Covering = flips == n ? 0 : Math.min(0, covering.log10());
      addFlips(flips, rate == 1 && flips == n ? Wide.of(weight) : chance, log10Covering, bias);
      chance = chance.times(odds).times(Wide.of((n - flips) / (flips + 1.0)));
      if (flips >= k) {
        covering = covering.times(Wide.of((flips + 1.0) / (flips + 1 - k)));
      }
      if (steps++ % 4096 == 0) {
        heartbeat.beat(steps);
      }
    }
  }

  /**
   * Adds those of them with ℓ = {@code flips}. With ℓ = k a covering mutant is the optimum. With
   * more it has ℓ − k zeros, the fewest, which makes it the fittest unless it lies in the gap: then
   * it is the least fit, and is chosen only if all mutants cover.
   */
  private void addFlips(int flips, Wide chance, double log10Covering, double bias) {
    int k = cell.k();
    double log10Chance = chance.log10();
    double log10Child = flips <= k ? 0 : Log10.ofMutation(bias, k, flips - k);
    if (flips < k
        || log10Chance + log10Covering + log10Child + 2 * log10MostOffspring <= log10Floor) {
      evaluations += Log10.value(log10Chance) * 2 * meanOffspring;
      return;
    }
    boolean isInGap = flips > k && flips < 2 * k;
    // Chances are taken in this unit, so that they fit a double.
    double log10Unit = isInGap ? nodes.get(0).offspring() * log10Covering : log10Covering;
    double unit = Log10.value(log10Unit);
    Attempts mutants = new Attempts(log10Covering);
    Attempts children = new Attempts(log10Child);
    double successes = 0;
    double cost = 0;
    for (Node node : nodes) {
      double offspring = node.offspring();
      double chosen =
          isInGap ? Log10.value(offspring * log10Covering - log10Unit) : mutants.made(offspring);
      double made = children.made(offspring);
      successes += node.weight() * chosen * made;
      cost +=
          node.weight()
              * ((flips == k ? chosen : offspring + chosen * unit * made)
                  + (1 - chosen * unit) * offspring);
    }
    evaluations += Log10.value(log10Chance) * cost;
    double log10Success = log10Unit + log10Child + Log10.of(successes);
    // What is below 10^-(10^10) is nothing beside the term of ℓ = k, and beyond a Wide's range.
    if (log10Success > -1e10) {
      success = success.plus(chance.times(Wide.ofLog10(log10Success)));
    }
  }

  /** Attempts of one chance, which are made until the first success. */
  private record Attempts(double chance, double logFailure) {
    Attempts(double log10Chance) {
      this(
          log10Chance < LOG10_RARE ? 0 : Log10.value(log10Chance),
          StrictMath.log1p(-Log10.value(log10Chance)));
    }

    /** How many of at most so many are expected. Times the chance, it is that of a success. */
    double made(double most) {
      return chance == 0 ? most : -StrictMath.expm1(most * logFailure) / chance;
    }
  }
}
