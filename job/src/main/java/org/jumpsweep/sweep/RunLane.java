package org.jumpsweep.sweep;

/** The missing runs of one cell. */
final class RunLane extends Lane {
  private final CellLedger ledger;
  private final Outbox outbox;
  private int nextSet;

  RunLane(int order, CellLedger ledger, Outbox outbox) {
    super(order);
    this.ledger = ledger;
    this.outbox = outbox;
    waiting = ledger.runs().missing();
  }

  @Override
  void refill() {
    queue.addAll(ledger.missing(nextSet++));
  }

  @Override
  void deliver(Slice slice, Batch.Yield made) {
    outbox.addRuns(ledger.cell, ((RunSlice) slice).demand(), made);
  }
}
