package org.jumpsweep.sweep.ledger;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Goal;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.StoredRun;
import org.jumpsweep.store.Verdicts;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.text.Numbers;

/** A config set against a folder: what is done, and what is missing. */
public final class Ledger {
  private final Map<Cell, CellLedger> cells = new LinkedHashMap<>();
  private final Map<Rounds, Race> races = new LinkedHashMap<>();
  private final Set<Cell> swept;
  private long storedRuns;

  /** A ledger in which nothing is stored yet. */
  public Ledger(Iterable<CellPlan> plans) {
    this(plans, Set.of());
  }

  /** The same, where the sweep of some cells is known to have ended. */
  Ledger(Iterable<CellPlan> plans, Set<Cell> swept) {
    this.swept = swept;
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

  /**
   * Once all runs are entered, takes the goals through the rounds that are stored, and asks for the
   * next. Answers on plug-ins come from these verdicts, or go there.
   */
  public Ledger follow(Snapshot snapshot, Verdicts verdicts) {
    Referee referee = new Referee(verdicts);
    Map<List<Object>, List<Rounds>> fields = new LinkedHashMap<>();
    for (CellLedger cell : cells.values()) {
      for (Goal goal : cell.goals) {
        Rounds its = new Rounds(cell.cell(), goal, cell.setOf(0).maxEvaluations(), referee);
        cell.rounds.add(its);
        fields
            .computeIfAbsent(
                List.of(goal, goal.isRace ? Goal.contest(its.cell) : its), key -> new ArrayList<>())
            .add(its);
      }
    }
    if (!fields.isEmpty()) {
      snapshot.forEachRow(
          Table.RUNS,
          row ->
              Optional.ofNullable(cells.get(row.cell()))
                  .ifPresent(cell -> cell.observe(row.seed(), row.outcome())));
      fields.values().forEach(this::start);
      cells.values().forEach(CellLedger::catchUp);
    }
    return this;
  }

  /**
   * A race cannot be replayed if a merge or an edit has taken cells from it. But if its sweep has
   * ended, a cell that had no reason of its own to stop has lost.
   */
  private void start(List<Rounds> field) {
    boolean isWhole = field.size() == field.get(0).goal.entrants(field.get(0).cell);
    for (List<Rounds> entrants : isWhole ? List.of(field) : field.stream().map(List::of).toList()) {
      Race race = new Race(entrants);
      entrants.forEach(its -> races.put(its, race));
      race.advance().stream()
          .filter(its -> !isWhole && swept.contains(its.cell))
          .forEach(its -> its.stop(StopReason.RACE));
    }
  }

  /** After a cell has observed results: asks for any new round, and returns the cells with one. */
  public List<CellLedger> advance(CellLedger cell) {
    List<CellLedger> grown =
        cell.rounds.stream()
            .flatMap(its -> requireNonNull(races.get(its)).advance().stream())
            .map(its -> requireNonNull(cells.get(its.cell)))
            .toList();
    grown.forEach(CellLedger::catchUp);
    return grown;
  }

  /** The cells that may get more seeds, in the config's order. */
  public List<Cell> openCells() {
    return races.keySet().stream()
        .filter(its -> its.stop == null)
        .map(its -> its.cell)
        .distinct()
        .toList();
  }

  /** How a goal has ended in a cell, after so many runs, and whether its budget was too small. */
  public record Stopped(StopReason reason, int runs, boolean isCensored, Goal goal) {}

  /** For each cell whose goals in all these ledgers have ended, the one that asked most. */
  public static Map<Cell, Stopped> stopped(List<Ledger> ledgers) {
    Map<Cell, Stopped> stopped = new TreeMap<>();
    BinaryOperator<Stopped> most =
        BinaryOperator.maxBy(Comparator.comparingInt(Stopped::runs).thenComparing(Stopped::reason));
    for (Ledger ledger : ledgers) {
      for (Rounds its : ledger.races.keySet()) {
        if (its.stop != null) {
          stopped.merge(
              its.cell, new Stopped(its.stop, its.runs, its.isCensored(), its.goal), most);
        }
      }
    }
    ledgers.forEach(ledger -> ledger.openCells().forEach(stopped::remove));
    return stopped;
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
