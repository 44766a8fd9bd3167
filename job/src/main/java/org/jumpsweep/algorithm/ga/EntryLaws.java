package org.jumpsweep.algorithm.ga;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.sampler.Geometric;

/** A cell's {@link EntryLaw} for each number of zeros that crossover on the plateau can leave. */
final class EntryLaws {
  /** Above this k most laws are never used, so they are made on demand. Decides trajectories. */
  static final int EAGER_UP_TO = 256;

  private final MutationLaws laws;
  private final @Nullable EntryLaw[] byZeros;

  /** The highest {@link EntryLaw#chance} that any parents can give, or 1 if that is not known. */
  final double ceiling;

  /** The wait for an event whose chance is the ceiling. */
  final Geometric untilBelowCeiling;

  /** The law of an offspring of a single species, without the case that it is a mere copy. */
  final EntryLaw change;

  /** The wait for an offspring of a single species that differs and enters, or is the optimum. */
  final Geometric untilChange;

  EntryLaws(MutationLaws laws) {
    this.laws = laws;
    Cell cell = laws.cell;
    byZeros = new EntryLaw[Math.min(cell.n(), 2 * cell.k()) + 1];
    DoubleStream chances = IntStream.range(0, byZeros.length).mapToDouble(z -> of(z).chance);
    ceiling = cell.k() <= EAGER_UP_TO ? chances.max().orElseThrow() : 1;
    untilBelowCeiling = new Geometric(ceiling);
    change = new EntryLaw(laws, cell.k(), 1);
    untilChange = new Geometric(change.chance);
  }

  EntryLaw of(int zeros) {
    EntryLaw entry = byZeros[zeros];
    if (entry == null) {
      entry = new EntryLaw(laws, zeros, 0);
      byZeros[zeros] = entry;
    }
    return entry;
  }
}
