package org.jumpsweep.analysis.plateau;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.jumpsweep.store.parquet.StoredColumn.DISTANCE;
import static org.jumpsweep.store.parquet.StoredColumn.FREQUENCY;
import static org.jumpsweep.store.parquet.StoredColumn.ITERATION;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.plateau.DistanceCurves.PairShare;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.TaskFile;
import org.jumpsweep.store.parquet.Table;

/** Reads the table {@code diversity}, with the same few passes however many cells are drawn. */
final class DistanceQuery {
  /** A run's stride is a power of two, so every run is sampled at the multiples of the longest. */
  private record RecordedRuns(long count, long leastSeed, long stride) implements Serializable {
    RecordedRuns plus(RecordedRuns more) {
      return new RecordedRuns(
          count + more.count, Math.min(leastSeed, more.leastSeed), Math.max(stride, more.stride));
    }
  }

  private record Moment(Cell cell, int distance, long iteration) implements Serializable {}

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

  private static void countRuns(TaskFile file, Map<Cell, RecordedRuns> counts) {
    Map<Cell, Map<Long, Long>> strides = new HashMap<>();
    file.forEach(
        row ->
            strides
                .computeIfAbsent(row.cell(), cell -> new HashMap<>())
                .merge(
                    row.seed(), row.get(ITERATION), (first, later) -> first > 0 ? first : later));
    strides.forEach(
        (cell, its) ->
            counts.put(
                cell,
                new RecordedRuns(
                    its.size(),
                    Collections.min(its.keySet()),
                    Math.max(1, Collections.max(its.values())))));
  }

  private <K, V> Map<K, V> sums(ByCell.Cutter<K, V> cutter, BinaryOperator<V> plus) {
    Map<K, V> sums = new HashMap<>();
    tables
        .pieces(Table.DIVERSITY, cutter, key -> key)
        .collect()
        .forEach(
            some ->
                some.forEach(
                    (key, pieces) -> sums.put(key, pieces.stream().reduce(plus).orElseThrow())));
    return sums;
  }

  List<Cell> cells() {
    return List.copyOf(runs.keySet());
  }

  List<DistanceCurves> curves(List<Cell> cells) {
    Map<Cell, RecordedRuns> drawn = new HashMap<>(runs);
    drawn.keySet().retainAll(Set.copyOf(cells));
    Map<Cell, List<Integer>> kept =
        commonest(
            cells.stream()
                .filter(cell -> cell.k() >= DistanceCurves.MAX_DISTANCES)
                .collect(toSet()));
    Map<Moment, ShareSum> samples =
        sums(
            (file, sums) ->
                file.forEach(
                    row -> {
                      RecordedRuns its = drawn.get(row.cell());
                      List<Integer> distances = kept.get(row.cell());
                      if (its != null
                          && (row.seed() == its.leastSeed || row.get(ITERATION) % its.stride == 0)
                          && (distances == null || distances.contains(row.get(DISTANCE)))) {
                        sums.merge(
                            new Moment(row.cell(), row.get(DISTANCE), row.get(ITERATION)),
                            new ShareSum(row.get(FREQUENCY), row.seed() == its.leastSeed),
                            ShareSum::plus);
                      }
                    }),
            ShareSum::plus);
    Map<Cell, DistanceCurves> curves = new TreeMap<>();
    samples.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.comparingLong(Moment::iteration)))
        .forEach(sample -> add(sample.getKey(), sample.getValue(), curves));
    return List.copyOf(curves.values());
  }

  private Map<Cell, List<Integer>> commonest(Set<Cell> cells) {
    Map<Moment, ShareSum> totals =
        cells.isEmpty()
            ? Map.of()
            : sums(
                (file, sums) ->
                    file.forEach(
                        row -> {
                          if (cells.contains(row.cell())) {
                            sums.merge(
                                new Moment(row.cell(), row.get(DISTANCE), 0),
                                new ShareSum(row.get(FREQUENCY), false),
                                ShareSum::plus);
                          }
                        }),
                ShareSum::plus);
    Map<Cell, List<Integer>> kept = new HashMap<>();
    totals.keySet().stream()
        .sorted(
            Comparator.comparing((Moment one) -> requireNonNull(totals.get(one)).sum.negate())
                .thenComparingInt(Moment::distance))
        .forEach(
            one -> kept.computeIfAbsent(one.cell, cell -> new ArrayList<>()).add(one.distance));
    kept.replaceAll((cell, all) -> all.stream().limit(DistanceCurves.MAX_DISTANCES).toList());
    return kept;
  }

  private void add(Moment at, ShareSum seen, Map<Cell, DistanceCurves> curves) {
    RecordedRuns its = requireNonNull(runs.get(at.cell));
    DistanceCurves ofCell =
        curves.computeIfAbsent(
            at.cell,
            cell ->
                new DistanceCurves(
                    cell, its.count, its.leastSeed, new TreeMap<>(), new TreeMap<>()));
    if (seen.single >= 0) {
      ofCell
          .single()
          .computeIfAbsent(at.distance, any -> new ArrayList<>())
          .add(new PairShare(at.iteration, seen.single));
    }
    if (at.iteration % its.stride == 0 && seen.count >= Math.max(2, its.count / 4.0)) {
      ofCell
          .mean()
          .computeIfAbsent(at.distance, any -> new ArrayList<>())
          .add(new PairShare(at.iteration, seen.mean()));
    }
  }
}
