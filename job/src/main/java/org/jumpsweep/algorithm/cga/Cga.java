package org.jumpsweep.algorithm.cga;

import java.util.List;
import java.util.Map;
import org.jumpsweep.algorithm.Best;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.MutationKnowledge;
import org.jumpsweep.algorithm.sampler.Flips;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Outcome;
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
      int first = best.evaluate(frequencies.zeros[0]);
      best.noteLeastRank(first);
      if (best.isSearching()) {
        int second = best.evaluate(frequencies.zeros[1]);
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

  /**
   * What is known of the compact GA. It collapses when genetic drift has carried its frequencies to
   * the borders, and it then samples like mutation, at the rate 1/n, of a point on the plateau.
   */
  private record CgaKnowledge(Cell cell) implements Knowledge {
    /** Drift takes a frequency to a border within about μ² iterations, and back within about μn. */
    private static final double DRIFT_TIMES = 10;

    /** The wait if the frequencies were to stay at the borders. */
    @Override
    public double log10CollapseCost() {
      return new MutationKnowledge(cell.with(Axis.CHI, 1)).log10CollapseCost();
    }

    /** In a given time, a frequency drifts to a border with a chance that falls like exp(−cμ²). */
    @Override
    public boolean collapseFallsWithMu() {
      return !cell.function().isExpression();
    }

    @Override
    public double collapsedAfter() {
      return DRIFT_TIMES * cell.mu() * ((double) cell.mu() + cell.n());
    }

    @Override
    public Outcome trialRun(Cell trial, long seed, long maxEvaluations, Heartbeat heartbeat) {
      return new Cga().run(trial, seed, maxEvaluations, Probes.NONE, heartbeat).outcome();
    }
  }
}
