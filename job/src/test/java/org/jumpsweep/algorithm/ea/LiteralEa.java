package org.jumpsweep.algorithm.ea;

import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.LiteralAlgorithm;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Evaluator;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Zipf;

/** The yardstick for {@link Ea}. */
public class LiteralEa extends LiteralAlgorithm {
  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator jump) {
    Zipf strengths = HeavyTail.isOn(cell) ? HeavyTail.strengths(cell) : null;
    boolean[] x = jump.startingPoint();
    int fitness = jump.evaluate(x);
    while (true) {
      note(jump, fitness, fitness);
      double strength = strengths == null ? cell.chi() : strengths.next(random);
      boolean[] y = mutate(x, strength / cell.n(), random);
      int offspringFitness = jump.evaluate(y);
      if (offspringFitness >= fitness) {
        x = y;
        fitness = offspringFitness;
      }
    }
  }

  protected boolean[] mutate(boolean[] x, double rate, RandomStream random) {
    return flipEach(x, rate, random);
  }
}
