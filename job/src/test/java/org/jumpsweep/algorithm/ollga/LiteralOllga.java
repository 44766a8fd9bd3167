package org.jumpsweep.algorithm.ollga;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Evaluator;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.PlainAlgorithm;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Zipf;

/**
 * Both (1+(λ,λ)) GAs bit by bit, as docs/algorithms.md defines them: the yardstick for {@link
 * Ollga} and {@link HeavyOllga}. An instance makes one run.
 */
public class LiteralOllga implements PlainAlgorithm {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  protected record Scored(boolean[] bits, int fitness) {}

  /** What one iteration works with. */
  protected record Knobs(int offspring, double rate, double bias) {}

  private OptionalLong parentOnPlateau = OptionalLong.empty();

  @Override
  public String name() {
    return "literal_ollga";
  }

  @Override
  public List<Axis> parameters() {
    return new Ollga().parameters();
  }

  /** The run. Its time to the plateau is the parent's, where the evaluator's is any point's. */
  public Outcome outcome(Cell cell, long seed, long budget) {
    Outcome seen = run(cell, seed, budget, Probes.NONE, Heartbeat.NONE).outcome();
    boolean isSolvedFirst = seen.solved() && parentOnPlateau.isEmpty();
    return new Outcome(
        seen.solved(),
        seen.evaluations(),
        isSolvedFirst ? OptionalLong.of(seen.evaluations()) : parentOnPlateau);
  }

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator jump) {
    Supplier<Knobs> tuning = HeavyTail.isOn(cell) ? heavyTailed(cell, random) : fixed(cell);
    Scored x = fittest(1, jump::startingPoint, random, jump);
    while (true) {
      if (x.fitness >= Landscape.of(cell).rank(cell.k()) && parentOnPlateau.isEmpty()) {
        parentOnPlateau = OptionalLong.of(jump.evaluations());
      }
      Scored y = iterate(x.bits, tuning.get(), random, jump);
      x = y.fitness >= x.fitness ? y : x; // Step 3.
    }
  }

  /** Steps 1 and 2. */
  protected Scored iterate(boolean[] x, Knobs knobs, RandomStream random, Evaluator jump) {
    int flips = binomial(x.length, knobs.rate, random);
    Scored mutant = fittest(knobs.offspring, () -> mutate(x, flips, random), random, jump);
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

  /** Flips exactly so many bits, chosen uniformly. */
  protected static boolean[] mutate(boolean[] x, int flips, RandomStream random) {
    boolean[] y = x.clone();
    for (int done = 0; done < flips; ) {
      int i = random.nextInt(x.length);
      if (y[i] == x[i]) {
        y[i] = !x[i];
        done++;
      }
    }
    return y;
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
