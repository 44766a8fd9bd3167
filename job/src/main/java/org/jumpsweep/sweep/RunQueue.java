package org.jumpsweep.sweep;

import org.jumpsweep.sweep.ledger.CellLedger;
import org.jumpsweep.sweep.ledger.CellLedger.MissingRuns;

/** The missing runs of one cell. */
final class RunQueue extends WorkQueue {
  private final CellLedger ledger;
  private final Outbox outbox;
  private int nextSet;

  RunQueue(int order, CellLedger ledger, Outbox outbox) {
    super(order);
    this.ledger = ledger;
    this.outbox = outbox;
    waiting = ledger.runs().missing();
  }

  @Override
  void refill() {
    for (MissingRuns runs : ledger.pending(nextSet++)) {
      slices.add(new RunSlice(ledger.cell(), runs.settings(), runs.seeds(), runs.skipped(), 0));
    }
  }

  @Override
  void deliver(Slice slice, Batch.Output made) {
    outbox.addRuns(ledger.cell(), ((RunSlice) slice).settings(), made);
  }
}
