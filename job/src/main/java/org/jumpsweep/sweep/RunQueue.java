package org.jumpsweep.sweep;

import java.util.BitSet;
import java.util.stream.LongStream;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.sweep.ledger.CellLedger;
import org.jumpsweep.sweep.ledger.CellLedger.MissingRuns;

/** The missing runs of one cell. */
final class RunQueue extends WorkQueue {
  final CellLedger ledger;
  private final Outbox outbox;
  private int nextSet;
  private long asked;

  RunQueue(int order, CellLedger ledger, Outbox outbox) {
    super(order);
    this.ledger = ledger;
    this.outbox = outbox;
    catchUp();
  }

  /** Takes in the runs of a new round, and returns their number. */
  long catchUp() {
    long more = ledger.runs().missing() - asked;
    asked += more;
    waiting += more;
    return more;
  }

  @Override
  void refill() {
    for (MissingRuns runs : ledger.pending(nextSet++)) {
      BitSet skipped = runs.skipped();
      SeedRange seeds = runs.seeds();
      LongStream ids =
          LongStream.iterate(
              skipped.nextClearBit(0),
              i -> i < seeds.count(),
              i -> skipped.nextClearBit((int) i + 1));
      queued.add(
          new QueuedIds(
              new Units.OfRuns(ledger.cell(), runs.settings()), ids.map(seeds::get).iterator()));
    }
  }

  @Override
  void deliver(Units units, Batch.Output made) {
    outbox.addRuns((Units.OfRuns) units, made);
    if (ledger.isOpen()) {
      RunCodec.read(made, (Units.OfRuns) units)
          .forEach(one -> ledger.observe(one.seed(), one.run().outcome()));
    }
  }
}
