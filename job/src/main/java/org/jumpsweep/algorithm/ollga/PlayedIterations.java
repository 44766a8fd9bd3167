package org.jumpsweep.algorithm.ollga;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.CountLaw;
import org.jumpsweep.kernel.sampler.Hypergeometric;

/** Single iterations with ⌊λ + 1/2⌋ points per phase, χ = λ and the bias 1/λ, for a cell's runs. */
final class PlayedIterations {
  /**
   * Up to this λ, drawing each point is quicker than working out the law of the fittest. Decides
   * trajectories.
   */
  private static final double FEW = 24;

  private static final int MOST_KEPT = 1024;

  /** The heap that the kept laws take at most. */
  static final long KEPT_BYTES = 4096L * MOST_KEPT;

  private final Cell cell;
  private final Map<Double, CountLaw> flipsByLambda = new HashMap<>();
  private @Nullable FlipLaws steady;

  PlayedIterations(Cell cell) {
    this.cell = cell;
  }

  /** For the one λ that failures do not change. */
  FlipLaws steadyLaws(double lambda) {
    if (steady == null) {
      steady = laws(lambda);
    }
    return steady;
  }

  FlipLaws laws(double lambda) {
    return new FlipLaws(cell, new FixedTuning(cell.n(), offspring(lambda), lambda, 1 / lambda));
  }

  void play(Parent parent, double lambda) {
    if (lambda > FEW) {
      new Iterations(parent, laws(lambda)).playOne();
      return;
    }
    RandomStream random = parent.random();
    int zeros = parent.zeros();
    int flips = flips(lambda).next(random);
    parent.worked(150 + 5L * flips * offspring(lambda));
    int mutant =
        fittest(
            parent,
            offspring(lambda),
            () -> zeros + flips - 2 * Hypergeometric.draw(cell.n(), zeros, flips, random));
    if (parent.landscape().isOptimum(mutant)) {
      parent.offer(mutant);
      return;
    }
    int gained = (zeros + flips - mutant) / 2;
    double bias = 1 / lambda;
    parent.offer(
        fittest(
            parent,
            offspring(lambda),
            () ->
                zeros
                    - (int) Binomial.draw(gained, bias, random)
                    + (int) Binomial.draw(flips - gained, bias, random)));
  }

  private static int offspring(double lambda) {
    return (int) (lambda + 0.5);
  }

  private CountLaw flips(double lambda) {
    if (flipsByLambda.size() >= MOST_KEPT) {
      flipsByLambda.clear();
    }
    return flipsByLambda.computeIfAbsent(
        lambda, chi -> CountLaw.binomial(cell.n(), chi / cell.n()));
  }

  /**
   * Evaluates points up to the first optimum, and returns the zeros of a fittest. They are
   * exchangeable, so the first of the fittest has the law of a uniformly chosen one.
   */
  private static int fittest(Parent parent, int offspring, IntSupplier zerosOfPoint) {
    Landscape landscape = parent.landscape();
    int fittest = 0;
    int made = 0;
    for (int rank = -1; made < offspring && rank < landscape.bestRank(); made++) {
      int zeros = zerosOfPoint.getAsInt();
      if (landscape.rank(zeros) > rank) {
        fittest = zeros;
        rank = landscape.rank(zeros);
      }
    }
    parent.spend(made);
    return fittest;
  }
}
