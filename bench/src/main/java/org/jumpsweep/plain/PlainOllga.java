package org.jumpsweep.plain;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.Zipf;

/** The three (1+(λ,λ)) GAs. An iteration that flips nothing is only counted. */
final class PlainOllga extends PlainLoop {
  /** A binomial law whose parameters may change with every iteration, so that no table pays. */
  private static final class Successes {
    private int trials;
    private double chance;
    private double none = 1;

    int next(int newTrials, double newChance, RandomStream random) {
      if (newChance == 1 || newTrials * newChance > 256) {
        return (int) Binomial.draw(newTrials, newChance, random);
      } else if (newTrials != trials || newChance != chance) {
        trials = newTrials;
        chance = newChance;
        none = Math.pow(1 - chance, trials);
      }
      int count = 0;
      double left = random.nextDouble();
      for (double next = none; left >= next && count < trials; count++) {
        left -= next;
        next *= chance * (trials - count) / ((1 - chance) * (count + 1));
      }
      return count;
    }
  }

  /**
   * A run is given up after so many flips, since λ may leap to n and an evaluation then takes a
   * thousand times as long. That spares this loop its dearest evaluations.
   */
  private static final long MOST_FLIPS = 10_000_000;

  private final double mostOffspring = parameter("offspring");
  private final double fixedBias = parameter("bias");
  private final double updateStrength = parameter("update_strength");
  private final @Nullable Zipf strengths;
  private final @Nullable Zipf offspring;
  private final Successes flipped = new Successes();
  private final Successes taken = new Successes();
  private final PlainFlips mutant = new PlainFlips(n);
  private final PlainFlips child = new PlainFlips(n);

  PlainOllga(Cell cell) {
    super(cell);
    boolean isHeavy = HeavyTail.isOn(cell);
    strengths = isHeavy ? HeavyTail.strengths(cell) : null;
    offspring = isHeavy ? new Zipf(parameter("offspring_beta"), (int) mostOffspring) : null;
  }

  @Override
  long run(RandomStream random, long budget) {
    boolean adapts = cell.algorithm().name().equals("adaptive_ollga");
    double rise = Math.pow(updateStrength, 0.25);
    double lambda = adapts ? 1 : mostOffspring;
    double rate = cell.mutationRate();
    double bias = fixedBias;
    long[] x = new long[words];
    int zeros = initialize(x, random);
    long evaluations = 1;
    long drawn = 0;
    while (ranks[zeros] < bestRank && evaluations < budget) {
      if (adapts) {
        rate = lambda / n;
        bias = 1 / lambda;
      } else if (strengths != null && offspring != null) {
        lambda = offspring.next(random);
        rate = Math.sqrt((double) strengths.next(random) / n);
        bias = rate;
      }
      int size = (int) (lambda + 0.5);
      int count = flipped.next(n, rate, random);
      int before = ranks[zeros];
      int winner = zeros;
      evaluations += count == 0 ? 2L * size : 0;
      // The first of the fittest is a uniform one of them, since all of a phase are made alike.
      for (int i = 0, top = -1; count > 0 && i < 2 * size; i++) {
        top = i == size ? -1 : top;
        int other =
            zeros
                + (i < size
                    ? flips.draw(count, x, random)
                    : flips.drawFrom(mutant, taken.next(count, bias, random), x, random));
        drawn += i < size ? count : 0;
        if (++evaluations >= budget || ranks[other] == bestRank || drawn > MOST_FLIPS) {
          return evaluations;
        } else if (ranks[other] > top) {
          top = ranks[other];
          winner = other;
          (i < size ? mutant : child).take(flips);
        }
      }
      if (count > 0 && ranks[winner] >= before) {
        child.applyTo(x);
        zeros = winner;
      }
      if (adapts) {
        lambda =
            ranks[zeros] > before
                ? Math.max(lambda / updateStrength, 1)
                : Math.min(lambda * rise, mostOffspring);
      }
    }
    return Math.min(evaluations, budget);
  }
}
