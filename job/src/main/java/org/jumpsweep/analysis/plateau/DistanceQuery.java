package org.jumpsweep.analysis.plateau;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.jumpsweep.store.parquet.StoredColumn.DISTANCE;
import static org.jumpsweep.store.parquet.StoredColumn.FREQUENCY;
import static org.jumpsweep.store.parquet.StoredColumn.ITERATION;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.plateau.DistanceCurves.PairShare;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.TaskFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Reads the table {@code diversity}, with the same few passes however many cells are drawn. */
public final class DistanceQuery {
  /** A run's stride is a power of two, so every run is sampled at the multiples of the longest. */
  private record RecordedRuns(long count, long leastSeed, long stride) implements Serializable {
    RecordedRuns plus(RecordedRuns more) {
      return new RecordedRuns(
          count + more.count, Math.min(leastSeed, more.leastSeed), Math.max(stride, more.stride));
    }
  }

  private record Moment(Cell cell, int distance, long iteration) implements Serializable {
    void addTo(Map<Integer, List<PairShare>> curves, double share) {
      curves
          .computeIfAbsent(distance, any -> new ArrayList<>())
          .add(new PairShare(iteration, share));
    }
  }

  /**
   * Frequencies, in decimals, so that their sum does not depend on the order of the rows.
   *
   * @param single that of the run with the least seed; negative if it is not among them
   */
  private record ShareSum(long count, BigDecimal sum, double single) implements Serializable {
    ShareSum(double frequency, boolean isSingle) {
      this(
          1,
          BigDecimal.valueOf(frequency).setScale(15, RoundingMode.HALF_UP),
          isSingle ? frequency : -1);
    }

    ShareSum plus(ShareSum more) {
      return new ShareSum(count + more.count, sum.add(more.sum), Math.max(single, more.single));
    }

    double mean() {
      return sum.divide(BigDecimal.valueOf(count), 19, RoundingMode.HALF_UP).doubleValue();
    }
  }

  private final ByCell tables;
  private final Map<Cell, RecordedRuns> runs;

  DistanceQuery(ByCell tables) {
    this.tables = tables;
    runs = new TreeMap<>(sums(DistanceQuery::countRuns, RecordedRuns::plus));
  }

  /** A run's first sample after 0 tells its stride. */
  private static void countRuns(TaskFile file, Map<Cell, RecordedRuns> counts) {
    Map<Map.Entry<Cell, Long>, Long> strides = new HashMap<>();
    file.forEach(
        row ->
            strides.merge(
                Map.entry(row.cell(), row.seed()), row.get(ITERATION), (a, b) -> a > 0 ? a : b));
    strides.forEach(
        (run, stride) ->
            counts.merge(
                run.getKey(),
                new RecordedRuns(1, run.getValue(), Math.max(1, stride)),
                RecordedRuns::plus));
  }

  private <K, V> Map<K, V> sums(ByCell.Cutter<Map<K, V>> cutter, BinaryOperator<V> plus) {
    Map<K, V> sums = new HashMap<>();
    for (var some : tables.pieces(Table.DIVERSITY, cutter, key -> key).tasks().collect()) {
      some.forEach((key, pieces) -> pieces.forEach(piece -> sums.merge(key, piece, plus)));
    }
    return sums;
  }

  /** In their order. */
  public List<Cell> cells() {
    return List.copyOf(runs.keySet());
  }

  /** Figure 1 for a few of the cells, in the order given. */
  public List<DistanceCurves> curves(List<Cell> cells) {
    Map<Cell, RecordedRuns> drawn = cells.stream().collect(toMap(cell -> cell, runs::get));
    Map<Cell, List<Integer>> kept = commonest(cells);
    Map<Moment, ShareSum> samples =
        shares(
            cells,
            (row, sums) -> {
              RecordedRuns its = requireNonNull(drawn.get(row.cell()));
              List<Integer> distances = kept.get(row.cell());
              boolean isSingle = row.seed() == its.leastSeed;
              if ((isSingle || row.get(ITERATION) % its.stride == 0)
                  && (distances == null || distances.contains(row.get(DISTANCE)))) {
                Moment moment = new Moment(row.cell(), row.get(DISTANCE), row.get(ITERATION));
                sums.merge(moment, new ShareSum(row.get(FREQUENCY), isSingle), ShareSum::plus);
              }
            });
    return cells.stream().map(cell -> curves(cell, samples)).toList();
  }

  private interface RowAdder extends Serializable {
    void add(StoredRow row, Map<Moment, ShareSum> sums);
  }

  private Map<Moment, ShareSum> shares(List<Cell> chosen, RowAdder adder) {
    Set<Cell> cells = new HashSet<>(chosen);
    ByCell.Cutter<Map<Moment, ShareSum>> ofCells =
        (file, sums) ->
            file.forEach(
                row -> {
                  if (cells.contains(row.cell())) {
                    adder.add(row, sums);
                  }
                });
    return cells.isEmpty() ? Map.of() : sums(ofCells, ShareSum::plus);
  }

  /** For those of the cells that have too many distances. */
  private Map<Cell, List<Integer>> commonest(List<Cell> cells) {
    Map<Moment, ShareSum> totals =
        shares(
            cells.stream().filter(cell -> cell.k() >= DistanceCurves.MAX_DISTANCES).toList(),
            (row, sums) ->
                sums.merge(
                    new Moment(row.cell(), row.get(DISTANCE), 0),
                    new ShareSum(row.get(FREQUENCY), false),
                    ShareSum::plus));
    Comparator<Moment> order = comparing(one -> requireNonNull(totals.get(one)).sum.negate());
    Map<Cell, List<Integer>> kept =
        totals.keySet().stream()
            .sorted(order.thenComparing(Moment::distance))
            .collect(groupingBy(Moment::cell, mapping(Moment::distance, toList())));
    kept.replaceAll((cell, all) -> all.stream().limit(DistanceCurves.MAX_DISTANCES).toList());
    return kept;
  }

  private DistanceCurves curves(Cell cell, Map<Moment, ShareSum> samples) {
    RecordedRuns its = requireNonNull(runs.get(cell));
    Map<Integer, List<PairShare>> single = new TreeMap<>();
    Map<Integer, List<PairShare>> mean = new TreeMap<>();
    Stream<Moment> moments = samples.keySet().stream().filter(at -> at.cell.equals(cell));
    for (Moment at : moments.sorted(comparing(Moment::iteration)).toList()) {
      ShareSum seen = requireNonNull(samples.get(at));
      if (seen.single >= 0) {
        at.addTo(single, seen.single);
      }
      if (at.iteration % its.stride == 0 && seen.count >= Math.max(2, its.count / 4.0)) {
        at.addTo(mean, seen.mean());
      }
    }
    return new DistanceCurves(cell, its.count, its.leastSeed, single, mean);
  }
}
