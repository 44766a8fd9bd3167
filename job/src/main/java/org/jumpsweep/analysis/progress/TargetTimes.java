package org.jumpsweep.analysis.progress;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.analysis.table.Columns;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.stats.doubt.Mean;
import org.jumpsweep.stats.doubt.Question;
import org.jumpsweep.stats.doubt.Ruling;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.TaskFile;
import org.jumpsweep.store.parquet.Table;
import scala.Tuple2;

/**
 * The table {@code targets}. A task holds the waits for some targets, at eight bytes each, and the
 * results stay on the executors, since a cell has up to 256 of them. Only the few figures that are
 * judged come to the driver.
 */
public final class TargetTimes {
  private static final int CELLS_PER_PARTITION = 200;

  private static final Columns<TargetTime> COLUMNS =
      new Columns<TargetTime>(TargetTime::cell)
          .axes(Columns.FIRST_AXES)
          .axis(Axis.ALGORITHM)
          .axis(Axis.FUNCTION)
          .doubles("fitness", TargetTime::fitness)
          .longs("runs", t -> t.time().runs())
          .longs("reached", TargetTime::reached)
          .intervals("ert", t -> t.time().ert())
          .longs("median", t -> t.time().median())
          .longs("q25", t -> t.time().q25())
          .longs("q75", t -> t.time().q75())
          .doubts("doubt", t -> t.time().doubt())
          .doubles("mean_lo", t -> t.time().meanLo());

  /** In the order of cells and targets; null if no run has its progress. */
  private final @Nullable JavaRDD<TargetTime> times;

  private final ByCell tables;
  private final List<CellSummary> cells;
  private final Map<Cell, Long> recorded;

  public TargetTimes(
      SparkSession spark, Snapshot snapshot, List<CellSummary> all, TailFindings tails) {
    tables = new ByCell(spark, snapshot);
    Trajectories trajectories = snapshot.has(Table.PROGRESS) ? new Trajectories(snapshot) : null;
    recorded = trajectories == null ? Map.of() : trajectories.recorded();
    cells = all.stream().filter(one -> recorded.containsKey(one.cell())).toList();
    times =
        trajectories == null || cells.isEmpty()
            ? null
            : judged(
                sumUp(
                    tables.files(Table.PROGRESS),
                    trajectories.partitions(),
                    cells.stream().map(CellSummary::cell).toList()),
                tails);
  }

  private JavaRDD<TargetTime> judged(JavaRDD<TargetTime> measured, TailFindings tails) {
    Map<Cell, List<Mean>> means = new HashMap<>();
    // A cell's targets may lie in two partitions.
    for (Question part : measured.mapPartitions(TargetTimes::meansByCell).collect()) {
      means.computeIfAbsent(part.cell(), cell -> new ArrayList<>()).addAll(part.means());
    }
    Map<Cell, CellSummary> wholes = new HashMap<>();
    List<Question> questions = new ArrayList<>();
    for (CellSummary whole : cells) {
      wholes.put(whole.cell(), whole);
      List<Mean> its = means.getOrDefault(whole.cell(), List.of());
      // The recorded runs need not be a fair sample: a merge may leave those of the fast alone.
      if (whole.doubt() != Doubt.INCOMPLETE
          && !its.isEmpty()
          && its.get(0).runs() >= whole.runs()) {
        questions.add(new Question(whole.cell(), List.copyOf(its.subList(0, its.size() - 1))));
      }
    }
    Map<Cell, List<Ruling>> rulings = new HashMap<>();
    tails.rulings(questions).forEach((question, found) -> rulings.put(question.cell(), found));
    return measured.map(
        one ->
            one.judged(
                Objects.requireNonNull(wholes.get(one.cell())),
                rulings.getOrDefault(one.cell(), List.of())));
  }

  private static Iterator<Question> meansByCell(Iterator<TargetTime> times) {
    Map<Cell, List<Mean>> means = new HashMap<>();
    times.forEachRemaining(
        one -> means.computeIfAbsent(one.cell(), cell -> new ArrayList<>()).add(one.time().mean()));
    return means.entrySet().stream()
        .map(its -> new Question(its.getKey(), its.getValue()))
        .iterator();
  }

  /** A target's key is its cell's index times {@link Targets#MOST}, plus its own. */
  private static JavaRDD<TargetTime> sumUp(
      JavaRDD<TaskFile> files, int partitions, List<Cell> cells) {
    JavaPairRDD<Long, long[]> waits =
        files
            .flatMap(
                file ->
                    Trajectories.read(file).stream()
                        .collect(groupingBy(Trajectory::cell))
                        .values()
                        .iterator())
            .flatMapToPair(
                runs -> waits(runs, Collections.binarySearch(cells, runs.get(0).cell())));
    return ByCell.gather(waits, partitions, key -> key)
        .flatMap(targets -> targets.entrySet().iterator())
        .mapToPair(
            its ->
                new Tuple2<>(
                    its.getKey(),
                    TargetTime.of(
                        cells.get((int) (its.getKey() / Targets.MOST)),
                        (int) (its.getKey() % Targets.MOST),
                        ByCell.joined(its.getValue()))))
        // Sorting reads its input twice.
        .persist(StorageLevel.MEMORY_AND_DISK_SER())
        .sortByKey(true, 1 + cells.size() / CELLS_PER_PARTITION)
        .values();
  }

  /** The waits of some runs of one cell, target by target. A refused cell has no index. */
  private static Iterator<Tuple2<Long, long[]>> waits(List<Trajectory> runs, long index) {
    if (index < 0) {
      return Collections.emptyIterator();
    }
    Targets targets = Targets.of(runs.get(0).cell());
    return IntStream.range(0, targets.size())
        .mapToObj(
            target ->
                new Tuple2<>(
                    index * Targets.MOST + target,
                    runs.stream().mapToLong(run -> run.waitFor(targets.value(target))).toArray()))
        .iterator();
  }

  /** The cells in which some run has its progress, in their order. */
  public List<CellSummary> cells() {
    return cells;
  }

  /** Those of them in which some other run has not. */
  public List<CellSummary> partlyRecorded() {
    return cells.stream()
        .filter(one -> recorded.getOrDefault(one.cell(), 0L) < one.runs())
        .toList();
  }

  /** The times of a few of them, in the order of cells. */
  public List<CellProgress> of(Collection<Cell> chosen) {
    return of(chosen, time -> true);
  }

  /** Only the times to Jump's plateau and optimum, so these may be many cells. */
  public List<CellProgress> fromPlateauOn(Collection<Cell> onJump) {
    return of(onJump, time -> time.fitness() >= time.cell().n());
  }

  private List<CellProgress> of(Collection<Cell> chosen, Function<TargetTime, Boolean> isKept) {
    if (times == null || chosen.isEmpty()) {
      return List.of();
    }
    Set<Cell> wanted = new HashSet<>(chosen);
    Map<Cell, List<TargetTime>> found =
        times.filter(time -> wanted.contains(time.cell()) && isKept.call(time)).collect().stream()
            .collect(groupingBy(TargetTime::cell));
    return cells.stream()
        .filter(one -> found.containsKey(one.cell()))
        .map(one -> new CellProgress(one, found.getOrDefault(one.cell(), List.of())))
        .toList();
  }

  /**
   * For a few cells, at each of their {@linkplain CellProgress#budgets budgets}, the share of all
   * pairs of a run and a target in which the target is reached.
   */
  public Map<Cell, double[]> sharesReached(List<CellProgress> chosen) {
    Map<Cell, long[]> budgets = new HashMap<>();
    chosen.forEach(one -> budgets.put(one.cell(), one.budgets()));
    List<Map<Cell, long[]>> byFile =
        chosen.isEmpty()
            ? List.of()
            : tables.files(Table.PROGRESS).map(file -> reached(file, budgets)).collect();
    Map<Cell, double[]> shares = new HashMap<>();
    for (CellProgress one : chosen) {
      double pairs = (double) one.recorded() * one.targets().size();
      long[] all =
          byFile.stream()
              .map(its -> its.get(one.cell()))
              .filter(Objects::nonNull)
              .reduce(TargetTimes::sum)
              .orElseThrow();
      shares.put(one.cell(), LongStream.of(all).mapToDouble(count -> count / pairs).toArray());
    }
    return shares;
  }

  private static Map<Cell, long[]> reached(TaskFile file, Map<Cell, long[]> budgets) {
    Map<Cell, long[]> reached = new HashMap<>();
    // Targets are found anew whenever the cell changes.
    for (Trajectory run :
        Trajectories.read(file).stream().sorted(Comparator.comparing(Trajectory::cell)).toList()) {
      long[] its = budgets.get(run.cell());
      if (its != null) {
        reached.merge(run.cell(), run.reached(its), TargetTimes::sum);
      }
    }
    return reached;
  }

  private static long[] sum(long[] one, long[] other) {
    return IntStream.range(0, one.length).mapToLong(i -> one[i] + other[i]).toArray();
  }

  /** The table is written even without rows, so that it never outlives its recordings. */
  public void write(ReportDraft draft) {
    Iterator<TargetTime> rows =
        times == null ? Collections.emptyIterator() : times.toLocalIterator();
    COLUMNS.write(
        draft,
        Table.TARGETS,
        StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, 0), false));
  }
}
