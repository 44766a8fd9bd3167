package org.jumpsweep.algorithm.ollga;

import org.jumpsweep.algorithm.ollga.LiteralOllga.Knobs;
import org.jumpsweep.algorithm.ollga.LiteralOllga.Scored;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Evaluator;
import org.jumpsweep.kernel.RandomStream;

/** The yardstick for {@link AdaptiveOllga}. */
public class LiteralAdaptiveOllga extends LiteralOllga {
  /** A running product may fall short of a λ such as 1.5, but not by this. */
  private static final double ROUNDING = 1e-9;

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator jump) {
    double f = AdaptiveOllga.UPDATE_STRENGTH.number(cell);
    double most = AdaptiveOllga.OFFSPRING.number(cell);

    boolean[] first = jump.startingPoint();
    Scored x = new Scored(first, jump.evaluate(first));
    double lambda = 1;
    while (true) {
      note(jump, x.fitness(), x.fitness());
      Knobs knobs = new Knobs((int) (lambda + 0.5 + ROUNDING), lambda / cell.n(), 1 / lambda);
      Scored y = iterate(x.bits(), knobs, random, jump);
      lambda =
          y.fitness() > x.fitness() ? Math.max(lambda / f, 1) : Math.min(lambda * rise(f), most);
      x = y.fitness() >= x.fitness() ? y : x;
    }
  }

  protected double rise(double f) {
    return Math.pow(f, 0.25);
  }
}
