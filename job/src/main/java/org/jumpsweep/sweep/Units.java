package org.jumpsweep.sweep;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import org.jumpsweep.estimate.chunks.Round;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.sweep.ledger.RunSettings;

/** Pieces of a cell's work that differ only in an id. */
sealed interface Units extends Serializable {
  /** What a unit took and gave. */
  record Cost(double seconds, long evaluations, long rows) {}

  /** Makes a unit, and only then writes its result. */
  Cost perform(long id, Heartbeat heartbeat, DataOutputStream out) throws IOException;

  /** A unit, for a message. */
  String describe(long id);

  /** Runs, whose id is the seed. */
  record OfRuns(Cell cell, RunSettings settings) implements Units {
    @Override
    public Cost perform(long seed, Heartbeat heartbeat, DataOutputStream out) throws IOException {
      long start = System.nanoTime();
      Run run = Kernel.run(cell, seed, settings.budget(), settings.probes(), heartbeat);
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
      out.writeInt((int) id);
      out.writeInt(chunk.length);
      for (double value : chunk) {
        out.writeDouble(value);
      }
      return new Cost((System.nanoTime() - start) / 1e9, 0, 1);
    }

    /** Adds the chunks that {@link #perform} wrote, by id. */
    static void read(byte[] results, Map<Integer, double[]> chunks) {
      for (ByteBuffer in = ByteBuffer.wrap(results); in.hasRemaining(); ) {
        int id = in.getInt();
        double[] chunk = new double[in.getInt()];
        Arrays.setAll(chunk, i -> in.getDouble());
        chunks.put(id, chunk);
      }
    }

    @Override
    public String describe(long id) {
      return "estimate of " + cell;
    }
  }
}
