package org.jumpsweep.sweep.ledger;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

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
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.StoredRun;

/** A config set against a folder: what is done, and what is missing. */
public final class Ledger {
  private final Map<Cell, CellLedger> cells = new LinkedHashMap<>();
  private final Map<Rounds, Race> races = new LinkedHashMap<>();
  private final Set<Cell> swept;
  private final Stock stock = new Stock();
  private final Map<AlikeRuns, Boolean> outdated = new HashMap<>();
  private long storedRuns;
  private long beyondBudget;
  private long solvedBeyondBudget;

  /** A ledger in which nothing is stored yet. */
  public Ledger(Iterable<CellPlan> plans) {
    this(plans, Set.of());
  }

  /** The same, where the sweep of some cells is known to have ended. */
  Ledger(Iterable<CellPlan> plans, Set<Cell> swept) {
    this.swept = swept;
    plans.forEach(plan -> cells.put(plan.cell(), new CellLedger(plan)));
  }

  /** Notes a stored run, and says whether the config may need it made again. */
  public boolean addRun(StoredRun run) {
    CellLedger cell = cells.get(run.cell());
    return outdated.computeIfAbsent(stock.add(run), alike -> cell != null && cell.outdates(alike));
  }

  public void addEstimate(EstimateRecord estimate) {
    stock.estimates.put(estimate.cell(), estimate);
  }

  /** Once all runs and estimates are added, does as {@link Stock#follow}. */
  public void follow(Snapshot snapshot) {
    stock.follow(List.of(this), snapshot, snapshot.verdicts());
  }

  void enter(Stock stored) {
    storedRuns = stored.runs;
    cells.values().forEach(cell -> cell.enter(stored));
  }

  /** Goes through the stored results. */
  void replay(Referee referee) {
    Map<List<Object>, List<Rounds>> fields = new LinkedHashMap<>();
    for (CellLedger cell : cells.values()) {
      cell.forEachBeyondBudget(
          outcome -> {
            beyondBudget++;
            solvedBeyondBudget += outcome.solved() ? 1 : 0;
          });
      for (Goal goal : cell.goals) {
        Rounds its = cell.open(goal, referee);
        fields
            .computeIfAbsent(
                List.of(goal, goal.isRace ? Goal.contest(its.cell) : its), key -> new ArrayList<>())
            .add(its);
      }
    }
    fields.values().forEach(this::start);
    races.keySet().forEach(its -> cellOf(its).catchUp());
  }

  /**
   * A race cannot be replayed if a merge or an edit has taken cells from it. But if its sweep has
   * ended, a cell that had no reason of its own to stop has lost.
   */
  private void start(List<Rounds> field) {
    boolean isWhole = field.size() == field.get(0).goal.entrants(field.get(0).cell);
    for (List<Rounds> entrants : isWhole ? List.of(field) : field.stream().map(List::of).toList()) {
      Race race = new Race(entrants);
      for (List<Rounds> open = entrants; !open.isEmpty(); open = race.advance()) {
        open.forEach(its -> cellOf(its).replay(its, its.runs));
      }
      for (Rounds its : entrants) {
        races.put(its, race);
        if (its.stop == null && its.seen() > 0 && !isWhole && swept.contains(its.cell)) {
          its.stop(StopReason.RACE);
        } else if (its.stop == null) {
          cellOf(its).replay(its, its.goal.max);
        }
      }
    }
  }

  private CellLedger cellOf(Rounds its) {
    return requireNonNull(cells.get(its.cell));
  }

  /**
   * After a cell has observed results: asks for any new round, and returns the cells that may have
   * one.
   */
  public List<CellLedger> advance(CellLedger cell) {
    List<CellLedger> grown =
        cell.rounds.stream()
            .flatMap(its -> requireNonNull(races.get(its)).advance().stream())
            .map(this::cellOf)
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

  /** What to tell a user whose config shares the folder at this location with other runs. */
  public Optional<String> otherRunsNotice(String location) {
    long others = storedRuns - runs().done() - runs().outdated();
    return others == 0
        ? Optional.empty()
        : Optional.of(
            "%s also holds %s that this config does not ask for, and the tables and the report cover all that it holds. To keep experiments apart, give each a folder of its own with --out; to leave out mistaken cells, use `jumpsweep report --where CONDITION --out DIR`."
                .formatted(location, counted(others, "run")));
  }

  /** What to tell a user who has lowered a budget below what stored runs took. */
  public Optional<String> beyondBudgetNotice(String configFile) {
    return beyondBudget == 0
        ? Optional.empty()
        : Optional.of(
            "For %s, %s went beyond the config's max_evaluations (%s solved there). They are kept and count in full, where a fresh folder would have them censored. docs/tables.md has a query for the share solved within any budget."
                .formatted(
                    configFile, counted(beyondBudget, "stored run"), grouped(solvedBeyondBudget)));
  }

  /** Whether a sweep would have nothing to do. */
  public boolean isComplete() {
    return runs().missing() == 0 && estimates(EstimateState.MISSING) == 0;
  }
}
