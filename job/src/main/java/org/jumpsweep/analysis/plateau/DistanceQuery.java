package org.jumpsweep.analysis.plateau;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.jumpsweep.analysis.plateau.DistanceCurves.MAX_DISTANCES;
import static org.jumpsweep.store.parquet.StoredColumn.DISTANCE;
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
import java.util.TreeMap;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.plateau.DistanceCurves.PairShare;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.parquet.StoredColumn;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Reads the table {@code diversity}, with the same few passes however many cells are drawn. */
public final class DistanceQuery {
  /** A run's stride is a power of two, so every run is sampled at the multiples of the longest. */
  private record RecordedRuns(Cell cell, long count, long leastSeed, long stride)
      implements Serializable {}

  private record Moment(int distance, long iteration) implements Serializable {}

  /**
   * Frequencies, in decimals, so that their sum does not depend on the order of the rows.
   *
   * @param single that of the run with the least seed; negative if it is not among them
   */
  private record ShareSum(long count, BigDecimal sum, double single) implements Serializable {
    static ShareSum of(StoredRow row, boolean isSingle) {
      double frequency = row.get(StoredColumn.FREQUENCY);
      BigDecimal decimal = BigDecimal.valueOf(frequency).setScale(15, RoundingMode.HALF_UP);
      return new ShareSum(1, decimal, isSingle ? frequency : -1);
    }

    ShareSum plus(ShareSum more) {
      return new ShareSum(count + more.count, sum.add(more.sum), Math.max(single, more.single));
    }

    double mean() {
      return sum.divide(BigDecimal.valueOf(count), 19, RoundingMode.HALF_UP).doubleValue();
    }
  }

  private final ByCell tables;
  private final Map<Cell, RecordedRuns> runs = new TreeMap<>();

  DistanceQuery(ByCell tables) {
    this.tables = tables;
    // A run's first sample after 0 tells its stride.
    ByCell.Cutter<StoredRow, Map<Long, Long>> strides =
        (row, bySeed) -> bySeed.merge(row.seed(), row.get(ITERATION), (a, b) -> a > 0 ? a : b);
    tables
        .sums(Table.DIVERSITY, strides)
        .map(DistanceQuery::runs)
        .forEach(one -> runs.put(one.cell, one));
  }

  private static RecordedRuns runs(Cell cell, List<Map<Long, Long>> pieces) {
    Map<Long, Long> strides = ByCell.merged(pieces, Math::max);
    long longest = Math.max(1, Collections.max(strides.values()));
    return new RecordedRuns(cell, strides.size(), Collections.min(strides.keySet()), longest);
  }

  /** In their order. */
  public List<Cell> cells() {
    return List.copyOf(runs.keySet());
  }

  /** Figure 1 for a few of the cells, in the order given. */
  public List<DistanceCurves> curves(List<Cell> cells) {
    Map<Cell, RecordedRuns> drawn = cells.stream().collect(toMap(cell -> cell, runs::get));
    Map<Cell, List<Integer>> kept = commonest(cells);
    ByCell.Cutter<StoredRow, Map<Moment, ShareSum>> samples =
        (row, sums) -> {
          RecordedRuns its = drawn.get(row.cell());
          if (its != null
              && (row.seed() == its.leastSeed || row.get(ITERATION) % its.stride == 0)) {
            Moment at = new Moment(row.get(DISTANCE), row.get(ITERATION));
            if (!kept.containsKey(its.cell) || kept.get(its.cell).contains(at.distance)) {
              sums.merge(at, ShareSum.of(row, row.seed() == its.leastSeed), ShareSum::plus);
            }
          }
        };
    var found =
        tables
            .sums(Table.DIVERSITY, samples)
            .of(cells, (cell, pieces) -> curves(requireNonNull(drawn.get(cell)), pieces));
    return cells.stream().map(found::get).toList();
  }

  /** For those of the cells that have too many distances. */
  private Map<Cell, List<Integer>> commonest(List<Cell> cells) {
    List<Cell> wide = cells.stream().filter(cell -> cell.k() >= MAX_DISTANCES).toList();
    ByCell.Cutter<StoredRow, Map<Integer, BigDecimal>> totals =
        (row, sums) -> {
          if (wide.contains(row.cell())) {
            sums.merge(row.get(DISTANCE), ShareSum.of(row, false).sum, BigDecimal::add);
          }
        };
    return new HashMap<>(
        tables.sums(Table.DIVERSITY, totals).of(wide, (cell, pieces) -> largest(pieces)));
  }

  private static List<Integer> largest(List<Map<Integer, BigDecimal>> pieces) {
    Map<Integer, BigDecimal> totals = ByCell.merged(pieces, BigDecimal::add);
    Comparator<Integer> largestFirst = comparing(totals::get, Comparator.reverseOrder());
    return totals.keySet().stream().sorted().sorted(largestFirst).limit(MAX_DISTANCES).toList();
  }

  private static DistanceCurves curves(RecordedRuns its, List<Map<Moment, ShareSum>> pieces) {
    DistanceCurves curves =
        new DistanceCurves(its.cell, its.count, its.leastSeed, new TreeMap<>(), new TreeMap<>());
    Map<Moment, ShareSum> samples = ByCell.merged(pieces, ShareSum::plus);
    for (Moment at : samples.keySet().stream().sorted(comparing(Moment::iteration)).toList()) {
      ShareSum seen = requireNonNull(samples.get(at));
      if (seen.single >= 0) {
        add(curves.single(), at, seen.single);
      }
      if (at.iteration % its.stride == 0 && seen.count >= Math.max(2, its.count / 4.0)) {
        add(curves.mean(), at, seen.mean());
      }
    }
    return curves;
  }

  private static void add(Map<Integer, List<PairShare>> to, Moment at, double share) {
    to.computeIfAbsent(at.distance, d -> new ArrayList<>()).add(new PairShare(at.iteration, share));
  }
}
