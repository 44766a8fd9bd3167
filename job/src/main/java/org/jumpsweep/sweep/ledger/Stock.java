package org.jumpsweep.sweep.ledger;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.StoredRun;
import org.jumpsweep.store.Verdicts;
import org.jumpsweep.store.parquet.Table;

/**
 * What a folder holds, by cell. All configs look their seeds up in one stock, so that their number
 * does not multiply that of the runs.
 */
public final class Stock {
  private final Map<Cell, List<AlikeRuns>> byCell = new HashMap<>();
  final Map<Cell, EstimateRecord> estimates = new HashMap<>();
  long runs;
  long solved;

  /** Of all that is not in a damaged file. */
  public static Stock of(Snapshot snapshot) {
    Stock stock = new Stock();
    snapshot.scan(stock::add, one -> stock.estimates.put(one.cell(), one));
    return stock;
  }

  /** Returns the runs that it has joined. */
  AlikeRuns add(StoredRun run) {
    runs++;
    solved += run.solved() ? 1 : 0;
    List<AlikeRuns> all = byCell.computeIfAbsent(run.cell(), cell -> new ArrayList<>(1));
    for (AlikeRuns alike : all) {
      if (alike.add(run)) {
        return alike;
      }
    }
    all.add(new AlikeRuns(run));
    return all.get(all.size() - 1);
  }

  List<AlikeRuns> runsOf(Cell cell) {
    return byCell.getOrDefault(cell, List.of());
  }

  /**
   * Enters the stock in these ledgers, takes their goals through the rounds that are stored, and
   * asks for the next. Answers on plug-ins come from these verdicts, or go there.
   */
  public void follow(Collection<Ledger> ledgers, Snapshot snapshot, Verdicts verdicts) {
    ledgers.forEach(ledger -> ledger.enter(this));
    Map<Cell, List<AlikeRuns>> needed = new HashMap<>();
    ledgers.stream()
        .flatMap(ledger -> ledger.cells().stream())
        .filter(CellLedger::needsResults)
        .forEach(cell -> needed.put(cell.cell(), runsOf(cell.cell())));
    if (!needed.isEmpty()) {
      snapshot.forEachRow(
          Table.RUNS,
          row -> needed.getOrDefault(row.cell(), List.of()).forEach(alike -> alike.read(row)));
    }
    ledgers.forEach(ledger -> ledger.replay(new Referee(verdicts)));
    needed.values().forEach(all -> all.forEach(AlikeRuns::forgetResults));
  }
}
