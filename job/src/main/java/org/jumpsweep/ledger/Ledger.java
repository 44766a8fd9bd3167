package org.jumpsweep.ledger;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.StoredRun;

/** A config set against a folder: what is done, and what is missing. */
public final class Ledger {
  private final Map<Cell, CellLedger> cells = new LinkedHashMap<>();

  /** A ledger in which nothing is stored yet. */
  public Ledger(Iterable<CellPlan> plans) {
    // Most cells have the same seeds.
    Map<List<RunSet>, SeedIndex> indexes = new HashMap<>();
    SeedIndex index = new SeedIndex(List.of());
    for (CellPlan plan : plans) {
      if (!index.sets.equals(plan.runs())) {
        index = indexes.computeIfAbsent(plan.runs(), SeedIndex::new);
      }
      cells.put(plan.cell(), new CellLedger(plan, index));
    }
  }

  /** Enters a stored run, and says whether the config needs it made again. */
  public boolean addRun(StoredRun run) {
    CellLedger cell = cells.get(run.cell());
    return cell != null && cell.add(run);
  }

  public void addEstimate(EstimateRecord estimate) {
    CellLedger cell = cells.get(estimate.cell());
    if (cell != null) {
      cell.add(estimate);
    }
  }

  /** In the config's order. */
  public Collection<CellLedger> cells() {
    return Collections.unmodifiableCollection(cells.values());
  }

  public RunCounts runs() {
    return cells.values().stream().map(CellLedger::runs).reduce(RunCounts.NONE, RunCounts::plus);
  }

  /** How many cells have their estimate in this state. */
  public long estimates(EstimateState state) {
    return cells.values().stream().filter(cell -> cell.estimate() == state).count();
  }

  public long estimatesAsked() {
    return cells.size() - estimates(EstimateState.NOT_ASKED);
  }

  /** Whether a sweep would have nothing to do. */
  public boolean isComplete() {
    return runs().missing() == 0 && estimates(EstimateState.MISSING) == 0;
  }
}
