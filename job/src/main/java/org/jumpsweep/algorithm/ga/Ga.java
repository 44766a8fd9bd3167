package org.jumpsweep.algorithm.ga;

import java.util.List;
import java.util.Map;
import org.jumpsweep.algorithm.BuiltIn;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.MutationKnowledge;
import org.jumpsweep.algorithm.ga.population.BitRows;
import org.jumpsweep.algorithm.ga.population.ZeroMasks;
import org.jumpsweep.algorithm.ga.probe.Recorder;
import org.jumpsweep.algorithm.ga.ties.Ties;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Start;

/** The (μ+1) GA. At its defaults it is the paper's Algorithm 1. */
public final class Ga extends BuiltIn {
  /** The tables of heavy-tailed mutation, at their largest. */
  private static final long HEAVY_TAIL_BYTES = 2 << 20;

  public Ga() {
    super(
        "ga",
        "(μ+1) GA",
        List.of(Axis.MU, Axis.CHI, Axis.P_C, Ties.AXIS, HeavyTail.BETA),
        Map.of());
  }

  @Override
  public boolean canRecord() {
    return true;
  }

  @Override
  public Knowledge knowledge(Cell cell) {
    return new MutationKnowledge(cell);
  }

  @Override
  public Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    return new FastGa(cell, seed, maxEvaluations, probes, heartbeat).run();
  }

  @Override
  public long memoryBytes(Cell cell, Probes probes) {
    long mu = cell.mu();
    long zeros = mu * cell.k();
    Representation representation = Representation.of(cell);
    long bytes = HeavyTail.isOn(cell) ? HEAVY_TAIL_BYTES : 1 << 16;
    if (cell.start() == Start.UNIFORM) {
      bytes += rowBytes(cell, cell.n());
    } else if (representation == Representation.ROWS) {
      // Unless flips are dense, only disputed positions have a slot, and each is somebody's zero.
      Landscape landscape = Landscape.of(cell);
      long mostZeros = mu * landscape.mostZeros(landscape.rank(cell.k()));
      bytes +=
          rowBytes(cell, BitRows.flipsDensely(cell) ? cell.n() : Math.min(cell.n(), 2 * mostZeros));
    }
    if (representation != Representation.ROWS) {
      // The lists; or the words, the lists they are made from, and their labels.
      long words = representation == Representation.MASKS ? ZeroMasks.mostWords(cell) : 1;
      bytes += 6 * zeros + Long.BYTES * words * mu + 32L * cell.k();
      bytes += 5 * mu; // The minority.
      bytes += Ties.of(cell).memoryBytes(cell.mu(), 0, zeros + cell.k());
    }
    return bytes + Recorder.memoryBytes(cell, probes);
  }

  /** The rows, a few more for the offspring and the slots, and the fitness buckets. */
  private static long rowBytes(Cell cell, long slots) {
    long row = slots / Byte.SIZE + 64;
    // With β an offspring may flip every slot, and they are listed in an array that doubles.
    long flips = HeavyTail.isOn(cell) ? 12 * slots : 0;
    return (cell.mu() + 6) * row + flips + Ties.of(cell).memoryBytes(cell.mu(), row, 0);
  }
}
