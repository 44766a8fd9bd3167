package org.jumpsweep.sweep;

import org.jumpsweep.sweep.ledger.CellLedger;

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
  }

  /**
   * Takes in the runs that the ledger has asked for since the last call, and returns their number.
   */
  long catchUp() {
    long more = ledger.runs().missing() - asked;
    asked += more;
    waiting += more;
    return more;
  }

  @Override
  void refill() {
    ledger.pending(
        nextSet++,
        (set, seeds) ->
            push(new Units.OfRuns(ledger.cell(), set.maxEvaluations(), set.probes()), seeds));
  }

  @Override
  void deliver(Slice slice, Batch.Output made) {
    Units.OfRuns runs = (Units.OfRuns) slice.units;
    outbox.addRuns(made, () -> RunCodec.read(made, runs));
    if (ledger.isOpen()) {
      RunCodec.read(made, runs).forEach(one -> ledger.observe(one.seed(), one.run().outcome()));
    }
  }
}
