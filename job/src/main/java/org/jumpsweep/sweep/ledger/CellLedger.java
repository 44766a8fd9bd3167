package org.jumpsweep.sweep.ledger;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Goal;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.store.EstimateRecord;

/**
 * What is stored of one cell's plan. A goal's further seeds join the plan's sets as they fall due.
 */
public final class CellLedger {
  private final Cell cell;
  public final Optional<EstimateRequest> request;
  final List<Goal> goals;

  /** One for each goal, once the ledger has followed the results. */
  final List<Rounds> rounds = new ArrayList<>(0);

  /** The seeds that a goal may ask for and a set has, counted from 0. */
  private final BitSet inSets = new BitSet(0);

  /** Those of a cell with a goal all have the same budget and probes. */
  private final List<RunSet> sets;

  private List<AlikeRuns> stored = List.of();
  private RunCounts counts;
  private EstimateState estimate;

  /** Whether a stored run had a larger budget than the plan gives it. */
  private boolean hadLargerBudget;

  CellLedger(CellPlan plan) {
    cell = plan.cell();
    goals = plan.goals();
    sets = goals.isEmpty() ? plan.runs() : new ArrayList<>(plan.runs());
    counts = new RunCounts(0, 0, 0, sets.stream().mapToLong(set -> set.seeds().count()).sum());
    request = plan.estimate();
    estimate = request.isPresent() ? EstimateState.MISSING : EstimateState.NOT_ASKED;
  }

  public Cell cell() {
    return cell;
  }

  public RunCounts runs() {
    return counts;
  }

  public EstimateState estimate() {
    return estimate;
  }

  /** Whether some set needs more of a run than these have. */
  boolean outdates(AlikeRuns alike) {
    return sets.stream().anyMatch(alike::fallShortOf);
  }

  void enter(Stock stock) {
    stored = stock.runsOf(cell);
    sets.forEach(this::countStored);
    EstimateRecord record = stock.estimates.get(cell);
    if (record != null && request.isPresent()) {
      estimate = EstimateState.of(record, request.get());
    }
    if (!goals.isEmpty()) {
      int most = goals.stream().mapToInt(goal -> goal.max).max().orElseThrow();
      sets.stream()
          .flatMapToLong(set -> LongStream.range(0, set.seeds().count()).map(set.seeds()::get))
          .filter(seed -> seed >= 1 && seed <= most)
          .forEach(seed -> inSets.set((int) seed - 1));
      // A further seed that is stored enters the cell's mean, so it must have the plan's budget.
      // But it needs no recording until it falls due.
      BitSet further = new BitSet();
      stored.stream()
          .filter(alike -> alike.isCutShort(sets.get(0)) || !alike.fallShortOf(sets.get(0)))
          .forEach(alike -> further.or(alike.among(new SeedRange(1, 1, most))));
      ask(further);
    }
  }

  private void countStored(RunSet set) {
    for (AlikeRuns alike : stored) {
      int runs = alike.count(set.seeds());
      hadLargerBudget |= runs > 0 && alike.sample.maxEvaluations() > set.maxEvaluations();
      int again = alike.fallShortOf(set) ? runs : 0;
      int solved = alike.sample.solved() ? runs - again : 0;
      counts = counts.plus(new RunCounts(solved, runs - again - solved, again, -runs));
    }
  }

  /** Adds these seeds, counted from 0. */
  private void ask(BitSet seeds) {
    seeds.andNot(inSets);
    inSets.or(seeds);
    for (int from = seeds.nextSetBit(0); from >= 0; ) {
      int to = seeds.nextClearBit(from);
      RunSet set = sets.get(0).with(new SeedRange(from + 1, 1, to - from));
      sets.add(set);
      counts = counts.plus(new RunCounts(0, 0, 0, to - from));
      countStored(set);
      from = seeds.nextSetBit(to);
    }
  }

  /** Asks for the seeds of the rounds so far. */
  void catchUp() {
    BitSet due = new BitSet();
    rounds.forEach(its -> due.set(0, its.runs));
    ask(due);
  }

  Rounds open(Goal goal, Referee referee) {
    Rounds its = new Rounds(cell, goal, sets.get(0).maxEvaluations(), referee);
    rounds.add(its);
    return its;
  }

  /** Shows one of its goals the stored results that it has not looked at, up to this seed. */
  void replay(Rounds its, int lastSeed) {
    SeedRange seeds = new SeedRange(its.seen() + 1, 1, lastSeed - its.seen());
    stored.forEach(
        alike -> alike.seedsIn(seeds).forEach(seed -> its.add(seed, alike.outcome(seed))));
  }

  /** Whether it may get more seeds than are asked for so far. */
  public boolean isOpen() {
    return rounds.size() < goals.size() || rounds.stream().anyMatch(its -> its.stop == null);
  }

  /** Shows its goals a run's result. */
  public void observe(long seed, Outcome outcome) {
    rounds.forEach(its -> its.add(seed, outcome));
  }

  boolean needsResults() {
    return hadLargerBudget || (!goals.isEmpty() && !stored.isEmpty());
  }

  /** Passes on the stored runs that took more evaluations than the plan gives them. */
  void forEachBeyondBudget(Consumer<Outcome> action) {
    for (RunSet set : hadLargerBudget ? sets : List.<RunSet>of()) {
      stored.stream()
          .filter(alike -> alike.sample.maxEvaluations() > set.maxEvaluations())
          .flatMap(alike -> alike.seedsIn(set.seeds()).mapToObj(alike::outcome))
          .filter(outcome -> outcome.evaluations() > set.maxEvaluations())
          .forEach(action);
    }
  }

  /**
   * Passes on the missing seeds of one set, and how to run them. New rounds add sets at the end.
   */
  public void pending(int index, BiConsumer<RunSet, LongStream> queue) {
    RunSet set = sets.get(index);
    BitSet present = new BitSet(0);
    stored.forEach(alike -> present.or(alike.among(set.seeds())));
    IntStream absent =
        IntStream.iterate(
            present.nextClearBit(0),
            i -> i < set.seeds().count(),
            i -> present.nextClearBit(i + 1));
    queue.accept(set, absent.mapToLong(set.seeds()::get));
    outdated(set).forEach(alike -> queue.accept(alike.remade(set), alike.seedsIn(set.seeds())));
  }

  private Stream<AlikeRuns> outdated(RunSet set) {
    return stored.stream().filter(alike -> alike.fallShortOf(set) && alike.count(set.seeds()) > 0);
  }

  /** The heap that the largest missing run needs; 0 if none is missing. */
  public long runBytes() {
    return (counts.missing() > 0 || isOpen() ? sets : List.<RunSet>of())
        .stream()
            .flatMap(
                set -> Stream.concat(Stream.of(set), outdated(set).map(alike -> alike.remade(set))))
            .map(RunSet::probes)
            .distinct()
            .mapToLong(probes -> Kernel.memoryBytes(cell, probes))
            .reduce(0, Math::max);
  }
}
