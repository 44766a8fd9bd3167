package org.jumpsweep.analysis.cell;

import static java.util.Comparator.comparing;
import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.KaplanMeier;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.doubt.CellSample;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Reduces each cell's runs to one small record, in exact arithmetic and on the executors. */
public final class Aggregation {
  private static final long NO_PLATEAU = -1;

  /** Each run is its packed wait, and then its time to the plateau. */
  private final ByCell.Gathered<Cell, long[]> runs;

  /**
   * A cell's runtime distribution.
   *
   * @param percentiles Kaplan and Meier's, from the 1st to the 99th or the last one reached
   * @param longest the evaluations of the longest run, solved or not
   */
  public record Distribution(Cell cell, List<Long> percentiles, long longest)
      implements Serializable {}

  public Aggregation(ByCell tables) {
    runs = tables.numbers(Table.RUNS, (file, to) -> file.forEach(row -> add(row, to)), c -> c);
  }

  private static void add(StoredRow run, ObjLongConsumer<Cell> numbers) {
    numbers.accept(run.cell(), packedWait(run));
    numbers.accept(run.cell(), run.find(PLATEAU).orElse(NO_PLATEAU));
  }

  public static long packedWait(StoredRow run) {
    return SortedWaits.pack(run.get(EVALUATIONS), run.get(SOLVED));
  }

  /** Every cell's summary, in the order of cells. */
  public List<CellSummary> summaries() {
    return runs.map(Aggregation::summary).sorted(comparing(CellSummary::cell)).toList();
  }

  private static CellSummary summary(Cell cell, List<long[]> pieces) {
    CellSample sample = new CellSample();
    for (long[] piece : pieces) {
      for (int i = 0; i < piece.length; i += 2) {
        sample.add(piece[i], piece[i + 1]);
      }
    }
    SortedWaits waits = new SortedWaits(ByCell.column(pieces, 0, 2));
    return CellSummary.of(cell, sample, waits.quantiles(0.25, 0.5, 0.75)::quantile);
  }

  /** The distributions of a few cells. */
  public Map<Cell, Distribution> distributions(Set<Cell> chosen) {
    return runs.of(chosen, (cell, pieces) -> distribution(cell, ByCell.column(pieces, 0, 2)));
  }

  private static Distribution distribution(Cell cell, long[] waits) {
    double[] levels = IntStream.range(1, 100).mapToDouble(percent -> percent / 100.0).toArray();
    KaplanMeier curve = new SortedWaits(waits).quantiles(levels);
    List<Long> percentiles = new ArrayList<>();
    IntStream.range(0, levels.length).forEach(i -> curve.quantile(i).ifPresent(percentiles::add));
    return new Distribution(cell, percentiles, SortedWaits.time(waits[waits.length - 1]));
  }
}
