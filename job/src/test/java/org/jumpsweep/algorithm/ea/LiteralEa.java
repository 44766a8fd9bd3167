package org.jumpsweep.algorithm.ea;

import java.util.List;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Evaluator;
import org.jumpsweep.kernel.PlainAlgorithm;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Zipf;

/** The (1+1) EA bit by bit, as docs/algorithms.md defines it: the yardstick for {@link Ea}. */
public class LiteralEa implements PlainAlgorithm {
  @Override
  public String name() {
    return "literal_ea";
  }

  @Override
  public List<Axis> parameters() {
    return new Ea().parameters();
  }

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator jump) {
    Zipf strengths = HeavyTail.isOn(cell) ? HeavyTail.strengths(cell) : null;
    boolean[] x = jump.startingPoint();
    int fitness = jump.evaluate(x);
    while (true) {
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
    boolean[] y = x.clone();
    for (int i = 0; i < y.length; i++) {
      y[i] ^= random.nextDouble() < rate;
    }
    return y;
  }
}
