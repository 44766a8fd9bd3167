package org.jumpsweep.algorithm.ollga;

import java.util.function.Supplier;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.LiteralAlgorithm;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Evaluator;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Zipf;

/** The yardstick for {@link Ollga} and {@link HeavyOllga}. */
public class LiteralOllga extends LiteralAlgorithm {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Scored(boolean[] bits, int fitness) {}

  /** What one iteration works with. */
  public record Knobs(int offspring, double rate, double bias) {}

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator jump) {
    Supplier<Knobs> tuning = HeavyTail.isOn(cell) ? heavyTailed(cell, random) : fixed(cell);
    Scored x = fittest(1, jump::startingPoint, random, jump);
    while (true) {
      note(jump, x.fitness, x.fitness);
      Scored y = iterate(x.bits, tuning.get(), random, jump);
      x = y.fitness >= x.fitness ? y : x; // Step 3.
    }
  }

  /** Steps 1 and 2. */
  protected Scored iterate(boolean[] x, Knobs knobs, RandomStream random, Evaluator jump) {
    int flips = binomial(x.length, knobs.rate, random);
    Scored mutant = fittest(knobs.offspring, () -> flipExactly(x, flips, random), random, jump);
    return fittest(knobs.offspring, () -> cross(x, mutant.bits, knobs.bias, random), random, jump);
  }

  private static Supplier<Knobs> fixed(Cell cell) {
    Knobs knobs =
        new Knobs((int) Ollga.OFFSPRING.number(cell), cell.mutationRate(), Ollga.BIAS.number(cell));
    return () -> knobs;
  }

  protected Supplier<Knobs> heavyTailed(Cell cell, RandomStream random) {
    Zipf offspring =
        new Zipf(HeavyOllga.OFFSPRING_BETA.number(cell), (int) Ollga.OFFSPRING.number(cell));
    Zipf strengths = HeavyTail.strengths(cell);
    return () -> {
      double root = Math.sqrt((double) strengths.next(random) / cell.n());
      return new Knobs(offspring.next(random), root, root);
    };
  }

  protected static int binomial(int trials, double chance, RandomStream random) {
    int successes = 0;
    for (int i = 0; i < trials; i++) {
      successes += random.nextDouble() < chance ? 1 : 0;
    }
    return successes;
  }

  protected static boolean[] cross(
      boolean[] x, boolean[] mutant, double bias, RandomStream random) {
    boolean[] y = new boolean[x.length];
    for (int i = 0; i < y.length; i++) {
      y[i] = random.nextDouble() < bias ? mutant[i] : x[i];
    }
    return y;
  }

  /** Makes and evaluates so many points, and chooses uniformly among the fittest. */
  protected static Scored fittest(
      int count, Supplier<boolean[]> maker, RandomStream random, Evaluator jump) {
    Scored best = new Scored(new boolean[0], -1);
    for (int i = 0, ties = 0; i < count; i++) {
      boolean[] bits = maker.get();
      int fitness = jump.evaluate(bits);
      ties = fitness > best.fitness ? 0 : ties;
      if (fitness >= best.fitness && random.nextInt(++ties) == 0) {
        best = new Scored(bits, fitness);
      }
    }
    return best;
  }
}
