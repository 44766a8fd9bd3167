package org.jumpsweep.plain;

import java.util.function.ToIntFunction;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** The island model. */
final class PlainIslands extends PlainLoop {
  private final ToIntFunction<RandomStream> counts = flipCounts();
  private final long[] child = new long[words];

  PlainIslands(Cell cell) {
    super(cell);
  }

  @Override
  long run(RandomStream random, long budget) {
    int mu = cell.mu();
    long[][] islands = new long[mu][words];
    int[] zeros = new int[mu];
    for (int x = 0; x < mu; x++) {
      zeros[x] = initialize(islands[x], random);
      if (ranks[zeros[x]] == bestRank) {
        return x + 1L;
      }
    }
    int turn = 0;
    for (long evaluations = mu + 1L; evaluations <= budget; evaluations++) {
      int other;
      if (turn < mu) {
        other = zeros[turn] + flips.draw(counts.applyAsInt(random), islands[turn], random);
        if (ranks[other] >= ranks[zeros[turn]]) {
          flips.applyTo(islands[turn]);
          zeros[turn] = other;
        }
        turn++;
      } else {
        int x = random.nextInt(mu);
        int y = random.nextInt(mu - 1);
        other = zeros[x] + crossover(islands[x], islands[y < x ? y : y + 1], child, random);
        turn = 0;
      }
      if (ranks[other] == bestRank) {
        return evaluations;
      }
    }
    return budget;
  }
}
