package org.jumpsweep.algorithm.rls;

import org.jumpsweep.algorithm.ea.LiteralEa;
import org.jumpsweep.kernel.RandomStream;

/** The yardstick for {@link Rls}. */
public class LiteralRls extends LiteralEa {
  @Override
  protected boolean[] mutate(boolean[] x, double rate, RandomStream random) {
    return flipExactly(x, 1, random);
  }
}
