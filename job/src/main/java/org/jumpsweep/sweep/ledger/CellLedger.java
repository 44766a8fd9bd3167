package org.jumpsweep.sweep.ledger;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.StoredRun;

/** What is stored of one cell's plan, at one bit per run. */
public final class CellLedger {
  private final Cell cell;
  public final Optional<EstimateRequest> request;
  private final SeedIndex index;
  private final BitSet stored = new BitSet(0);
  private Map<RunSettings, BitSet> outdated = Map.of();
  private int solved;
  private int censored;
  private int outdatedCount;
  private EstimateState estimate;

  /** Whether a stored run had a larger budget than the plan gives it. */
  boolean hadLargerBudget;

  CellLedger(CellPlan plan, SeedIndex index) {
    this.index = index;
    cell = plan.cell();
    request = plan.estimate();
    estimate = request.isPresent() ? EstimateState.MISSING : EstimateState.NOT_ASKED;
  }

  public Cell cell() {
    return cell;
  }

  public RunCounts runs() {
    return new RunCounts(
        solved, censored, outdatedCount, (long) index.size() - solved - censored - outdatedCount);
  }

  public EstimateState estimate() {
    return estimate;
  }

  /** Enters a stored run, and says whether it must be made again. */
  boolean add(StoredRun run) {
    int number = index.find(run.seed());
    if (number == SeedIndex.ABSENT) {
      return false;
    }
    stored.set(number);
    RunSet set = index.setOf(number);
    hadLargerBudget |= run.maxEvaluations() > set.maxEvaluations();
    Optional<RunSettings> again = RunSettings.toRemake(run, set);
    if (again.isPresent()) {
      if (outdated.isEmpty()) {
        outdated = new LinkedHashMap<>(2);
      }
      outdated.computeIfAbsent(again.get(), unused -> new BitSet(0)).set(number);
      outdatedCount++;
    } else if (run.solved()) {
      solved++;
    } else {
      censored++;
    }
    return again.isPresent();
  }

  /** Whether the plan asks for this run, with a budget below these evaluations. */
  boolean exceedsBudget(long seed, long evaluations) {
    int number = index.find(seed);
    return number != SeedIndex.ABSENT && evaluations > index.setOf(number).maxEvaluations();
  }

  void add(EstimateRecord record) {
    request.ifPresent(asked -> estimate = EstimateState.of(record, asked));
  }

  /** The missing runs of one set. */
  public List<MissingRuns> pending(int set) {
    RunSet runs = index.sets.get(set);
    int from = index.offset(set);
    int length = index.offset(set + 1) - from;
    List<MissingRuns> groups = new ArrayList<>(1);
    groups.add(
        new MissingRuns(RunSettings.of(runs), runs.seeds(), stored.get(from, from + length)));
    outdated.forEach(
        (settings, toRemake) -> {
          BitSet skipped = toRemake.get(from, from + length);
          skipped.flip(0, length);
          groups.add(new MissingRuns(settings, runs.seeds(), skipped));
        });
    groups.removeIf(group -> group.skipped().cardinality() == length);
    return groups;
  }

  /** The heap that the largest missing run needs; 0 if none is missing. */
  public long runBytes() {
    if (runs().missing() == 0) {
      return 0;
    }
    long bytes = 0;
    for (RunSet set : index.sets) {
      bytes = Math.max(bytes, Kernel.memoryBytes(cell, set.probes()));
    }
    for (RunSettings settings : outdated.keySet()) {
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
