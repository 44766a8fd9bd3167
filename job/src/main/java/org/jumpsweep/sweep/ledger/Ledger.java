package org.jumpsweep.sweep.ledger;

import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.StoredRun;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.text.Numbers;

/** A config set against a folder: what is done, and what is missing. */
public final class Ledger {
  private final Map<Cell, CellLedger> cells = new LinkedHashMap<>();
  private long storedRuns;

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
    storedRuns++;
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

  /** How many of the stored runs the config does not ask for. */
  public long otherRuns() {
    RunCounts runs = runs();
    return storedRuns - runs.done() - runs.outdated();
  }

  /** What to tell a user whose config shares the folder at this location with other runs. */
  public Optional<String> otherRunsNotice(String location) {
    return otherRuns() == 0
        ? Optional.empty()
        : Optional.of(
            "%s also holds %s that this config does not ask for, and the tables and the report cover all that it holds. To keep experiments apart, give each a folder of its own with --out; to leave out mistaken cells, use `jumpsweep report --where CONDITION --out DIR`."
                .formatted(location, Numbers.counted(otherRuns(), "run")));
  }

  /** What to tell a user who has lowered a budget below what stored runs took. */
  public Optional<String> beyondBudgetNotice(Snapshot snapshot, String configFile) {
    if (cells.values().stream().noneMatch(cell -> cell.hadLargerBudget)) {
      return Optional.empty();
    }
    long[] beyond = {0};
    long[] solved = {0};
    snapshot.forEachRow(
        Table.RUNS,
        row -> {
          CellLedger cell = cells.get(row.cell());
          if (cell != null && cell.exceedsBudget(row.seed(), row.get(EVALUATIONS))) {
            beyond[0]++;
            solved[0] += row.get(SOLVED) ? 1 : 0;
          }
        });
    return beyond[0] == 0
        ? Optional.empty()
        : Optional.of(
            "For %s, %s went beyond the config's max_evaluations (%s solved there). They are kept and count in full, where a fresh folder would have them censored. docs/tables.md has a query for the share solved within any budget."
                .formatted(
                    configFile,
                    Numbers.counted(beyond[0], "stored run"),
                    Numbers.grouped(solved[0])));
  }

  /** Whether a sweep would have nothing to do. */
  public boolean isComplete() {
    return runs().missing() == 0 && estimates(EstimateState.MISSING) == 0;
  }
}
