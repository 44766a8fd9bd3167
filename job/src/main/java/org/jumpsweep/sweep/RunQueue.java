package org.jumpsweep.sweep;

import org.jumpsweep.ledger.CellLedger;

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
    slices.addAll(ledger.missing(nextSet++));
  }

  @Override
  void deliver(Slice slice, Batch.Output made) {
    outbox.addRuns(ledger.cell, ((RunSlice) slice).settings(), made);
  }
}
