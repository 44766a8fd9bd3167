package org.jumpsweep.sweep;

import org.jumpsweep.sweep.ledger.CellLedger;
import org.jumpsweep.sweep.ledger.CellLedger.MissingRuns;
import org.jumpsweep.sweep.ledger.RunSettings;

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
      slices.add(new RunSlice(ledger.cell(), runs.settings(), runs.seeds(), runs.skipped(), 0));
    }
  }

  @Override
  void deliver(Slice slice, Batch.Output made) {
    RunSettings settings = ((RunSlice) slice).settings();
    outbox.addRuns(ledger.cell(), settings, made);
    if (ledger.isOpen()) {
      RunCodec.read(made, ledger.cell(), settings)
          .forEach(one -> ledger.observe(one.seed(), one.run().outcome()));
    }
  }
}
