package org.jumpsweep.sweep;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.BitSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.sweep.ledger.RunSettings;

/**
 * Runs of one cell. Position p stands for the seed at index {@code from + p}.
 *
 * @param skipped the indexes of seeds that are not to be run; shared, and never changed
 */
record RunSlice(Cell cell, RunSettings settings, SeedRange seeds, BitSet skipped, int from)
    implements Slice {
  @Override
  public int next(int position) {
    return Math.min(skipped.nextClearBit(from + position) - from, end());
  }

  @Override
  public int end() {
    return (int) seeds.count() - from;
  }

  @Override
  public int count() {
    return end() - skipped.get(from, from + end()).cardinality();
  }

  @Override
  public RunSlice head(int units) {
    int length = 0;
    for (int left = units; left > 0 && next(length) < end(); ) {
      int start = next(length);
      int gap = skipped.nextSetBit(from + start);
      int stretch = Math.min(left, (gap < 0 ? end() : gap - from) - start);
      length = start + stretch;
      left -= stretch;
    }
    return new RunSlice(
        cell,
        settings,
        new SeedRange(seeds.get(from), seeds.step(), length),
        skipped.get(from, from + length),
        0);
  }

  @Override
  public RunSlice drop(int positions) {
    return new RunSlice(cell, settings, seeds, skipped, from + positions);
  }

  long seed(int position) {
    return seeds.get((long) from + position);
  }

  @Override
  public String describe(int position) {
    return "run " + cell + " seed=" + seed(position);
  }

  @Override
  public Cost perform(int position, Heartbeat heartbeat, DataOutputStream out) throws IOException {
    long seed = seed(position);
    long start = System.nanoTime();
    Run run = Kernel.run(cell, seed, settings.budget(), settings.probes(), heartbeat);
    double seconds = (System.nanoTime() - start) / 1e9;
    RunCodec.write(out, seed, seconds, run);
    long rows =
        1L
            + run.diversity().size() * (cell.k() + 1L)
            + run.transitions().size()
            + run.progress().size();
    return new Cost(seconds, run.outcome().evaluations(), rows);
  }
}
