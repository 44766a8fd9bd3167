package org.jumpsweep.sweep.ledger;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Goal;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.StoredRun;

/**
 * What is stored of one cell's plan, at one bit per run. The runs are numbered as in the index, and
 * the further seeds that a goal may ask for follow. One of those is asked for once it is due or
 * stored.
 */
public final class CellLedger {
  private final Cell cell;
  public final Optional<EstimateRequest> request;
  final List<Goal> goals;

  /** One for each goal, once the ledger has followed the results. */
  final List<Rounds> rounds = new ArrayList<>(0);

  private final SeedIndex index;
  private final int lastSeed;
  private final BitSet stored = new BitSet(0);
  private Map<RunSettings, BitSet> toMake = Map.of();
  private int due;
  private int further;
  private int solved;
  private int censored;
  private int outdatedCount;
  private EstimateState estimate;

  /** Whether a stored run had a larger budget than the plan gives it. */
  boolean hadLargerBudget;

  CellLedger(CellPlan plan, SeedIndex index) {
    this.index = index;
    cell = plan.cell();
    goals = plan.goals();
    lastSeed = goals.stream().mapToInt(goal -> goal.max).max().orElse(0);
    request = plan.estimate();
    estimate = request.isPresent() ? EstimateState.MISSING : EstimateState.NOT_ASKED;
  }

  public Cell cell() {
    return cell;
  }

  public RunCounts runs() {
    return new RunCounts(
        solved,
        censored,
        outdatedCount,
        (long) index.size() + further - solved - censored - outdatedCount);
  }

  public EstimateState estimate() {
    return estimate;
  }

  /** Enters a stored run, and says whether it must be made again. */
  boolean add(StoredRun run) {
    int number = find(run.seed());
    if (number == SeedIndex.ABSENT) {
      return false;
    }
    stored.set(number);
    further += number >= index.size() ? 1 : 0;
    RunSet set = setOf(number);
    hadLargerBudget |= run.maxEvaluations() > set.maxEvaluations();
    Optional<RunSettings> again = RunSettings.toRemake(run, set);
    if (again.isPresent()) {
      make(number, again.get());
      outdatedCount++;
    } else if (run.solved()) {
      solved++;
    } else {
      censored++;
    }
    return again.isPresent();
  }

  private int find(long seed) {
    int number = index.find(seed);
    return number == SeedIndex.ABSENT && seed >= 1 && seed <= lastSeed
        ? index.size() + (int) seed - 1
        : number;
  }

  RunSet setOf(int number) {
    return index.setOf(number < index.size() ? number : 0);
  }

  private void make(int number, RunSettings settings) {
    if (toMake.isEmpty()) {
      toMake = new LinkedHashMap<>(2);
    }
    toMake.computeIfAbsent(settings, unused -> new BitSet(0)).set(number);
  }

  /** Asks for the seeds of the rounds under way. */
  void catchUp() {
    for (Rounds its : rounds) {
      for (; due < its.runs; due++) {
        int number = find(due + 1L);
        if (number >= index.size() && !stored.get(number)) {
          further++;
          make(number, RunSettings.of(setOf(number)));
        }
      }
    }
  }

  /** Whether it may get more seeds than are asked for so far. */
  public boolean isOpen() {
    return rounds.size() < goals.size() || rounds.stream().anyMatch(its -> its.stop == null);
  }

  /** Shows its goals a run's result. */
  public void observe(long seed, Outcome outcome) {
    rounds.forEach(its -> its.add(seed, outcome));
  }

  /** Whether the plan asks for this run, with a budget below these evaluations. */
  boolean exceedsBudget(long seed, long evaluations) {
    int number = find(seed);
    return number != SeedIndex.ABSENT && evaluations > setOf(number).maxEvaluations();
  }

  void add(EstimateRecord record) {
    request.ifPresent(asked -> estimate = EstimateState.of(record, asked));
  }

  /** The missing runs of one set. Past the last set, the further ones that were not yet given. */
  public List<MissingRuns> pending(int set) {
    boolean isFurther = set >= index.sets.size();
    int from = index.offset(Math.min(set, index.sets.size()));
    SeedRange seeds =
        isFurther
            ? new SeedRange(1, 1, Math.max(due, stored.length() - from))
            : index.sets.get(set).seeds();
    int length = (int) seeds.count();
    List<MissingRuns> groups = new ArrayList<>(1);
    if (!isFurther) {
      groups.add(
          new MissingRuns(
              RunSettings.of(index.sets.get(set)), seeds, stored.get(from, from + length)));
    }
    toMake.forEach(
        (settings, numbers) -> {
          BitSet skipped = numbers.get(from, from + length);
          skipped.flip(0, length);
          numbers.clear(from, from + length);
          groups.add(new MissingRuns(settings, seeds, skipped));
        });
    groups.removeIf(group -> group.skipped().cardinality() == length);
    return groups;
  }

  /** The heap that the largest missing run needs; 0 if none is missing. */
  public long runBytes() {
    if (runs().missing() == 0 && !isOpen()) {
      return 0;
    }
    long bytes = 0;
    for (RunSet set : index.sets) {
      bytes = Math.max(bytes, Kernel.memoryBytes(cell, set.probes()));
    }
    for (RunSettings settings : toMake.keySet()) {
      bytes = Math.max(bytes, Kernel.memoryBytes(cell, settings.probes()));
    }
    return bytes;
  }

  /**
   * Runs of one cell that are to be made with the same settings.
   *
   * @param skipped the indexes of the seeds that are not among them
   */
  public record MissingRuns(RunSettings settings, SeedRange seeds, BitSet skipped) {}
}
