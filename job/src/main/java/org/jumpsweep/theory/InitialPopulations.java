package org.jumpsweep.theory;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;

/** The distribution of the initial population, for {@link ExactChain}. */
final class InitialPopulations {
  private InitialPopulations() {}

  /**
   * The expected evaluations of the initial population: fewer than μ if it may hold the optimum.
   */
  static double evaluations(Cell cell) {
    double miss = cell.start() == Start.PLATEAU ? 1 : 1 - Math.scalb(1.0, -cell.n());
    double evaluations = 0;
    for (int i = 0; i < cell.mu(); i++) {
      evaluations = 1 + miss * evaluations;
    }
    return evaluations;
  }

  /** Visits each initial population without the optimum, with its chance. */
  static void forEach(Cell cell, BiConsumer<ColumnCounts, Wide> visitor) {
    int[] counts = new int[1 << cell.mu()];
    if (cell.start() == Start.PLATEAU) {
      counts[0] = cell.n() - cell.k();
      counts[counts.length - 1] = cell.k();
      visitor.accept(new ColumnCounts(counts), Wide.ONE);
      return;
    }
    distribute(
        counts,
        0,
        0,
        cell.n(),
        1,
        (state, chance) -> {
          if (IntStream.range(0, cell.mu()).allMatch(i -> state.zerosOf(i) > 0)) {
            visitor.accept(state, chance);
          }
        });
  }

  /** Gives the columns their patterns in ascending order, building the multinomial chance. */
  private static void distribute(
      int[] counts,
      int lowest,
      int placed,
      int n,
      double chance,
      BiConsumer<ColumnCounts, Wide> visitor) {
    if (placed == n) {
      visitor.accept(new ColumnCounts(counts.clone()), Wide.of(chance));
      return;
    }
    for (int pattern = lowest; pattern < counts.length; pattern++) {
      counts[pattern]++;
      double extended = chance * (placed + 1) / counts[pattern] / counts.length;
      distribute(counts, pattern, placed + 1, n, extended, visitor);
      counts[pattern]--;
    }
  }
}
