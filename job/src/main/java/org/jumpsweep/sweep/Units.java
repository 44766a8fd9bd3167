package org.jumpsweep.sweep;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import org.jumpsweep.estimate.chunks.Round;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;

/** Pieces of a cell's work that differ only in an id. */
sealed interface Units extends Serializable {
  /** What a unit took and gave. */
  record Cost(double seconds, long evaluations, long rows) {}

  /** Makes a unit, and only then writes its result. */
  Cost perform(long id, Heartbeat heartbeat, DataOutputStream out) throws IOException;

  /** A unit, for a message. */
  String describe(long id);

  /** Runs, whose id is the seed. */
  record OfRuns(Cell cell, long budget, Probes probes) implements Units {
    @Override
    public Cost perform(long seed, Heartbeat heartbeat, DataOutputStream out) throws IOException {
      long start = System.nanoTime();
      Run run = Kernel.run(cell, seed, budget, probes, heartbeat);
      double seconds = (System.nanoTime() - start) / 1e9;
      RunCodec.write(out, seed, seconds, run);
      long rows = run.diversity().size() * (cell.k() + 1L) + run.transitions().size();
      return new Cost(seconds, run.outcome().evaluations(), 1 + rows + run.progress().size());
    }

    @Override
    public String describe(long seed) {
      return "run " + cell + " seed=" + seed;
    }
  }

  /** The chunks of one round of an estimate. Their ids count through all rounds. */
  record OfChunks(Cell cell, Round round, long firstId) implements Units {
    @Override
    public Cost perform(long id, Heartbeat heartbeat, DataOutputStream out) throws IOException {
      long start = System.nanoTime();
      double[] chunk = round.compute((int) (id - firstId), heartbeat);
      out.writeInt(chunk.length);
      for (double value : chunk) {
        out.writeDouble(value);
      }
      return new Cost((System.nanoTime() - start) / 1e9, 0, 1);
    }

    @Override
    public String describe(long id) {
      return "estimate of " + cell;
    }
  }
}
