package org.jumpsweep.analysis.cell;

import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.KaplanMeier;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.doubt.CellSample;
import org.jumpsweep.store.parquet.Table;

/** Reduces each cell's runs to one small record, in exact arithmetic and on the executors. */
public final class Aggregation {
  private static final long NO_PLATEAU = -1;
  private static final double[] PERCENTS =
      IntStream.range(1, 100).mapToDouble(percent -> percent / 100.0).toArray();

  /** Each run is its packed wait, and then its time to the plateau. */
  private final JavaRDD<Map<Cell, List<long[]>>> runs;

  public Aggregation(ByCell tables) {
    runs =
        tables.numbers(
            Table.RUNS,
            (file, numbers) ->
                file.forEach(
                    row -> {
                      numbers.accept(
                          row.cell(), SortedWaits.pack(row.get(EVALUATIONS), row.get(SOLVED)));
                      numbers.accept(row.cell(), row.find(PLATEAU).orElse(NO_PLATEAU));
                    }),
            cell -> cell);
  }

  /** Every cell's summary, in the order of cells. */
  public List<CellSummary> summaries() {
    return runs
        .flatMap(
            cells ->
                cells.entrySet().stream()
                    .map(its -> summary(its.getKey(), its.getValue()))
                    .iterator())
        .collect()
        .stream()
        .sorted(Comparator.comparing(CellSummary::cell))
        .toList();
  }

  private static CellSummary summary(Cell cell, List<long[]> pieces) {
    CellSample sample = new CellSample();
    for (long[] piece : pieces) {
      for (int i = 0; i < piece.length; i += 2) {
        sample.add(piece[i], piece[i + 1]);
      }
    }
    return CellSummary.of(cell, sample, waits(pieces).quantiles(0.25, 0.5, 0.75)::quantile);
  }

  private static SortedWaits waits(List<long[]> pieces) {
    return new SortedWaits(packedWaits(pieces).toArray());
  }

  private static LongStream packedWaits(List<long[]> pieces) {
    return pieces.stream()
        .flatMapToLong(piece -> IntStream.range(0, piece.length / 2).mapToLong(i -> piece[2 * i]));
  }

  /** The distributions of a few cells. */
  public List<Distribution> distributions(Set<Cell> chosen) {
    Set<Cell> wanted = new HashSet<>(chosen);
    return runs.flatMap(
            cells ->
                cells.entrySet().stream()
                    .filter(its -> wanted.contains(its.getKey()))
                    .map(its -> distribution(its.getKey(), its.getValue()))
                    .iterator())
        .collect();
  }

  private static Distribution distribution(Cell cell, List<long[]> pieces) {
    KaplanMeier curve = waits(pieces).quantiles(PERCENTS);
    long longest = SortedWaits.time(packedWaits(pieces).max().orElseThrow());
    return new Distribution(
        cell,
        IntStream.range(0, PERCENTS.length)
            .mapToObj(curve::quantile)
            .flatMap(time -> time.stream().boxed())
            .toList(),
        longest);
  }

  /**
   * A cell's runtime distribution.
   *
   * @param percentiles Kaplan and Meier's, from the 1st to the 99th or the last one reached
   * @param longest the evaluations of the longest run, solved or not
   */
  public record Distribution(Cell cell, List<Long> percentiles, long longest)
      implements Serializable {}
}
