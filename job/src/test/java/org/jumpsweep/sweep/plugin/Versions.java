package org.jumpsweep.sweep.plugin;

import java.util.List;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Evaluator;
import org.jumpsweep.kernel.PlainAlgorithm;
import org.jumpsweep.kernel.RandomStream;

/** Three versions of one plug-in, which is the (1+1) EA. */
public final class Versions {
  private Versions() {}

  public static class First implements PlainAlgorithm {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public String title() {
      return "My EA";
    }

    @Override
    public List<Axis> parameters() {
      return List.of(
          Axis.CHI, Axis.whole("patience", 1, 9).withDefault("2").shownAs("π", "patience"));
    }

    double strength(long evaluations) {
      return 1;
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator jump) {
      boolean[] best = jump.startingPoint();
      int bestFitness = jump.evaluate(best);
      for (long evaluations = 1; ; evaluations++) {
        boolean[] mutant = best.clone();
        double rate = strength(evaluations) * cell.mutationRate();
        for (int bit = 0; bit < mutant.length; bit++) {
          mutant[bit] ^= random.nextDouble() < rate;
        }
        int fitness = jump.evaluate(mutant);
        if (fitness >= bestFitness) {
          best = mutant;
          bestFitness = fitness;
        }
      }
    }
  }

  /** Other code with the same results. */
  public static final class Tidied extends First {}

  /** It differs only after its 200,000th evaluation. */
  public static final class ChangedLate extends First {
    @Override
    double strength(long evaluations) {
      return evaluations > 200_000 ? 3 : 1;
    }
  }
}
