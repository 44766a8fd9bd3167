package org.jumpsweep.algorithm.cga;

import java.util.List;
import java.util.Map;
import org.jumpsweep.algorithm.Best;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.sampler.Flips;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.cache.LastUsed;

/**
 * The compact GA. It samples two points from a frequency for each bit, and where they differ, moves
 * the frequency by 1/μ towards the winner.
 */
public final class Cga extends BuiltIn {
  /** A bit at a border strays from it with the chance 1/n, like one that mutates. */
  private static final LastUsed<Cell, Flips> STRAYS =
      new LastUsed<>(cell -> new Flips(cell.with(Axis.CHI, 1)));

  public Cga() {
    super(
        "cga", "compact GA", List.of(Axis.MU), Map.of(Axis.CHI, "0"), "compact genetic algorithm");
  }

  @Override
  public void check(Cell cell) {
    if (cell.start() == Start.PLATEAU) {
      throw new IllegalArgumentException(
          "cga holds frequencies and no individuals, so it has no plateau start; use the start uniform");
    }
    if (cell.n() < 2) {
      throw new IllegalArgumentException(
          "cga keeps its frequencies from 1/n to 1 - 1/n, so n must be at least 2");
    }
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new CgaKnowledge(cell);
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    Best best = new Best(cell, maxEvaluations, probes, heartbeat);
    Frequencies frequencies = new Frequencies(cell, STRAYS.of(cell), new RandomStream(cell, seed));
    while (best.isSearching()) {
      frequencies.sampleTwo();
      best.worked(frequencies.cost());
      int first = best.evaluate(frequencies.zerosOf(0));
      best.noteLeastRank(first);
      if (best.isSearching()) {
        int second = best.evaluate(frequencies.zerosOf(1));
        best.noteLeastRank(second);
        frequencies.moveTowards(second > first ? 1 : 0);
      }
    }
    return best.result();
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    return (1 << 16) + (Long.BYTES + 2L) * cell.n();
  }
}
