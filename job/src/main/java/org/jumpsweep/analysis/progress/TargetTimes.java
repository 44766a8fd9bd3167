package org.jumpsweep.analysis.progress;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.broadcast.Broadcast;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.analysis.progress.PackedTimes.TargetRange;
import org.jumpsweep.analysis.table.Columns;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.stats.doubt.Mean;
import org.jumpsweep.stats.doubt.Question;
import org.jumpsweep.stats.doubt.Ruling;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.parquet.Table;
import scala.Tuple2;

/** The table {@code targets}. A task holds the waits for some targets, at eight bytes each. */
public final class TargetTimes {
  /** A cell with more waits is shared among tasks, target by target. */
  private static final int MOST_WAITS = 250_000;

  /** So many cells are unpacked at once to be judged. */
  private static final int JUDGED_TOGETHER = 5000;

  private static final Columns<TargetTime> COLUMNS =
      Columns.ofCell(TargetTime::cell, Axis.ALGORITHM, Axis.FUNCTION)
          .doubles("fitness", TargetTime::fitness)
          .longs("runs", t -> t.time().runs())
          .longs("reached", TargetTime::reached)
          .intervals("ert", t -> t.time().ert())
          .longs("median", t -> t.time().median())
          .longs("q25", t -> t.time().q25())
          .longs("q75", t -> t.time().q75())
          .labels("doubt", t -> t.time().doubt())
          .doubles("mean_lo", t -> t.time().meanLo());

  /** The cells in which some run has its progress, in their order. */
  public final List<CellSummary> cells;

  private final ByCell.Gathered<TargetRange, long[]> waits;
  private final Map<Cell, Long> recorded;
  private final Map<Cell, List<PackedTimes>> times;

  /** On all targets but the optimum; none for a cell whose runs or recordings are missing. */
  private final Map<Cell, List<Ruling>> rulings = new HashMap<>();

  public TargetTimes(ByCell tables, Snapshot snapshot, List<CellSummary> all, TailFindings tails) {
    recorded = snapshot.has(Table.PROGRESS) ? new Trajectories(snapshot).recorded() : Map.of();
    cells = all.stream().filter(one -> recorded.containsKey(one.cell())).toList();
    waits = gather(tables);
    times =
        waits
            .map(PackedTimes::new)
            .sorted(comparingInt(some -> some.range.first()))
            .collect(groupingBy(some -> some.range.cell()));
    // The recorded runs need not be a fair sample: a merge may leave those of the fast alone.
    List<CellSummary> fair =
        cells.stream().filter(one -> one.doubt() != Doubt.INCOMPLETE && !isPartly(one)).toList();
    for (List<CellSummary> some : ListUtils.partition(fair, JUDGED_TOGETHER)) {
      List<Question> questions = some.stream().map(one -> question(one.cell())).toList();
      tails.rulings(questions).forEach((question, found) -> rulings.put(question.cell(), found));
    }
  }

  /** A refused cell is not among the cells, and has no targets. */
  private ByCell.Gathered<TargetRange, long[]> gather(ByCell tables) {
    Broadcast<Map<Cell, Long>> counts =
        tables.broadcast(
            cells.stream().map(CellSummary::cell).collect(toMap(cell -> cell, recorded::get)));
    JavaPairRDD<TargetRange, long[]> pieces =
        tables
            .files(Table.PROGRESS)
            .flatMap(file -> Trajectories.read(file).iterator())
            .filter(runs -> counts.value().containsKey(runs.get(0).cell()))
            .flatMapToPair(
                runs -> pieces(runs, requireNonNull(counts.value().get(runs.get(0).cell()))));
    return ByCell.gather(pieces, Trajectories.partitions(recorded), range -> range);
  }

  /** The waits of some of a cell's runs. */
  private static Iterator<Tuple2<TargetRange, long[]>> pieces(List<Trajectory> runs, long all) {
    Cell cell = runs.get(0).cell();
    Targets targets = Targets.of(cell);
    int step = (int) Math.max(1, MOST_WAITS / all);
    return IntStream.iterate(0, first -> first < targets.size(), first -> first + step)
        .mapToObj(first -> new TargetRange(cell, first, Math.min(first + step, targets.size())))
        .map(range -> new Tuple2<>(range, piece(runs, range, targets)))
        .iterator();
  }

  private static long[] piece(List<Trajectory> runs, TargetRange range, Targets targets) {
    int width = range.end() - range.first();
    long[] waits = new long[runs.size() * width];
    Arrays.setAll(
        waits, i -> runs.get(i / width).waitFor(targets.value(range.first() + i % width)));
    return waits;
  }

  private List<TargetTime> measured(Cell cell) {
    return packed(cell).flatMap(PackedTimes::unpack).toList();
  }

  private Stream<PackedTimes> packed(Cell cell) {
    return requireNonNull(times.get(cell)).stream();
  }

  private Question question(Cell cell) {
    List<Mean> means = measured(cell).stream().map(one -> one.time().mean()).toList();
    return new Question(cell, List.copyOf(means.subList(0, means.size() - 1)));
  }

  /** Whether only some of its runs have their progress. */
  public boolean isPartly(CellSummary whole) {
    return recorded.getOrDefault(whole.cell(), 0L) < whole.runs();
  }

  /** The times of one of the cells. That to the optimum is its runtime, and keeps its doubt. */
  public CellProgress of(CellSummary whole) {
    List<Ruling> found = rulings.getOrDefault(whole.cell(), List.of());
    List<TargetTime> targets = new ArrayList<>(measured(whole.cell()));
    for (int i = 0; i < targets.size(); i++) {
      TargetTime one = targets.get(i);
      CellSummary time = one.time().ruled(i < found.size() ? found.get(i) : Ruling.CLEAR);
      if (i == targets.size() - 1 && whole.doubt() != null) {
        time = time.inDoubt(whole.doubt());
      } else if (found.isEmpty()) {
        time = time.inDoubt(Doubt.INCOMPLETE);
      }
      targets.set(i, new TargetTime(one.fitness(), time, one.horizon()));
    }
    return new CellProgress(whole, targets);
  }

  /**
   * For a few cells, at each of their {@linkplain CellProgress#budgets budgets}, the share of all
   * pairs of a run and a target in which the target is reached.
   */
  public Map<Cell, double[]> sharesReached(List<CellProgress> chosen) {
    Map<Cell, long[]> budgets =
        chosen.stream().collect(toMap(CellProgress::cell, CellProgress::budgets));
    List<TargetRange> ranges = new ArrayList<>();
    chosen.forEach(one -> packed(one.cell()).forEach(some -> ranges.add(some.range)));
    Map<Cell, double[]> reached = new HashMap<>();
    waits
        .of(ranges, (range, pieces) -> within(requireNonNull(budgets.get(range.cell())), pieces))
        .forEach((range, counts) -> reached.merge(range.cell(), counts, MathArrays::ebeAdd));
    for (CellProgress one : chosen) {
      double[] counts = requireNonNull(reached.get(one.cell()));
      Arrays.setAll(counts, i -> counts[i] / ((double) one.recorded() * one.targets().size()));
    }
    return reached;
  }

  /** How many of the waits were finished within each of these ascending budgets. */
  private static double[] within(long[] budgets, List<long[]> pieces) {
    SortedWaits sorted = new SortedWaits(ByCell.column(pieces, 0, 1));
    double[] counts = new double[budgets.length];
    long finished = 0;
    for (int i = 0; i < budgets.length; i++) {
      while (sorted.hasNext() && sorted.nextTime() <= budgets[i]) {
        finished += sorted.take(sorted.nextTime()).finished();
      }
      counts[i] = (double) finished;
    }
    return counts;
  }

  public void write(ReportDraft draft) {
    COLUMNS.write(draft, Table.TARGETS, cells.stream().flatMap(one -> of(one).targets().stream()));
  }
}
