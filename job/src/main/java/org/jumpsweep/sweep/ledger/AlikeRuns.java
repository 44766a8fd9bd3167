package org.jumpsweep.sweep.ledger;

import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.PLATEAU;

import java.util.BitSet;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.SeedSet;
import org.jumpsweep.store.StoredRun;
import org.jumpsweep.store.parquet.StoredRow;

/** The stored runs of one cell that differ only in their seeds and results. */
final class AlikeRuns {
  /** Any one of them. */
  final StoredRun sample;

  private final SeedSet seeds = new SeedSet();

  /** By the seeds' ranks, if they were read: the evaluations, and the time to the plateau or −1. */
  private long[] results = {};

  AlikeRuns(StoredRun sample) {
    this.sample = sample;
    seeds.add(sample.seed());
  }

  /** Adds a run of the cell if it is like the others, and says so. */
  boolean add(StoredRun run) {
    boolean isAlike =
        run.solved() == sample.solved()
            && run.maxEvaluations() == sample.maxEvaluations()
            && run.recorded().equals(sample.recorded());
    if (isAlike) {
      seeds.add(run.seed());
    }
    return isAlike;
  }

  /** Whether they were cut off before the set's budget. */
  boolean isCutShort(RunSet set) {
    return !sample.solved() && sample.maxEvaluations() < set.maxEvaluations();
  }

  /** Whether the set needs them made again, for a larger budget or a recording. */
  boolean fallShortOf(RunSet set) {
    Probes had = sample.recorded();
    return isCutShort(set)
        || !had.kinds().containsAll(set.probes().kinds())
        || (set.probes().has(Probe.PHASES) && had.lambda() != set.probes().lambda());
  }

  /** How the set makes them again: they keep their probes, and their budget if it is larger. */
  RunSet remade(RunSet set) {
    return set.atLeast(sample.maxEvaluations(), sample.recorded());
  }

  int count(SeedRange range) {
    return seeds.countAmong(range.first(), range.step(), range.count());
  }

  /** The indexes of those seeds of the range that are among them. */
  BitSet among(SeedRange range) {
    return seeds.among(range.first(), range.step(), range.count());
  }

  LongStream seedsIn(SeedRange range) {
    return among(range).stream().mapToLong(range::get);
  }

  /** Takes in a row of the cell's runs, if it is one of these. */
  void read(StoredRow row) {
    if (seeds.contains(row.seed())) {
      results = results.length > 0 ? results : new long[2 * seeds.size()];
      int at = 2 * seeds.rank(row.seed());
      results[at] = row.get(EVALUATIONS);
      results[at + 1] = row.find(PLATEAU).orElse(-1L);
    }
  }

  Outcome outcome(long seed) {
    int at = 2 * seeds.rank(seed);
    OptionalLong climb =
        results[at + 1] < 0 ? OptionalLong.empty() : OptionalLong.of(results[at + 1]);
    return new Outcome(sample.solved(), results[at], climb);
  }

  void forgetResults() {
    results = new long[0];
  }
}
