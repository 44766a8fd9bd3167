package org.jumpsweep.plain;

import java.util.function.ToIntFunction;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** The (1+1) EA and randomised local search. */
final class PlainEa extends PlainLoop {
  private final boolean flipsOne;
  private final ToIntFunction<RandomStream> counts = flipCounts();

  PlainEa(Cell cell) {
    super(cell);
    flipsOne = cell.algorithm().name().equals("rls");
  }

  @Override
  long run(RandomStream random, long budget) {
    long[] x = new long[words];
    int zeros = initialize(x, random);
    int rank = ranks[zeros];
    long evaluations = 1;
    for (; rank < bestRank && evaluations < budget; evaluations++) {
      int child = zeros + flips.draw(flipsOne ? 1 : counts.applyAsInt(random), x, random);
      if (ranks[child] >= rank) {
        flips.applyTo(x);
        zeros = child;
        rank = ranks[child];
      }
    }
    return evaluations;
  }
}
