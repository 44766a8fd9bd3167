package org.jumpsweep.analysis.cell;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Aggregation.Distribution;
import org.jumpsweep.analysis.runs.CellColumns;
import org.jumpsweep.analysis.runs.SortedRuns;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.KaplanMeier;
import org.jumpsweep.stats.WaitingTimes;
import org.jumpsweep.stats.doubt.CellSample;
import org.jumpsweep.stats.doubt.Ruling;

/** Reduces one cell's rows of {@link SortedRuns}, in constant memory. */
final class CellFold {

  private static final double[] PERCENTS =
      IntStream.range(1, 100).mapToDouble(percent -> percent / 100.0).toArray();

  private final Cell cell;
  private final long runs;
  private final CellSample sample;
  private final KaplanMeier curve;

  /** Takes the next cell's rows from the iterator. */
  private CellFold(Iterator<Row> rows) {
    Row total = rows.next();
    cell = CellColumns.read(total);
    runs = total.<Long>getAs("runs");
    sample = new CellSample();
    curve = new KaplanMeier(runs, PERCENTS);
    // Spark's iterators advance in hasNext.
    while (sample.runtimes().sums().count() < runs && rows.hasNext()) {
      Row row = rows.next();
      long count = row.<Long>getAs("runs");
      long evaluations = row.<Long>getAs("evaluations");
      boolean solved = row.<Boolean>getAs("solved");
      Long climb = row.getAs("plateau_evaluations");
      sample.add(
          new Outcome(
              solved, evaluations, climb == null ? OptionalLong.empty() : OptionalLong.of(climb)),
          count);
      curve.add(evaluations, solved ? count : 0, solved ? 0 : count);
    }
  }

  /** One result for each cell in a partition. */
  static <T> Iterator<T> each(Iterator<Row> rows, Function<CellFold, T> result) {
    List<T> results = new ArrayList<>();
    while (rows.hasNext()) {
      results.add(result.apply(new CellFold(rows)));
    }
    return results.iterator();
  }

  CellSummary summary() {
    WaitingTimes runtime = sample.runtimes().sums();
    OptionalDouble sd = runtime.sd();
    return new CellSummary(
        cell,
        runtime.pooled(),
        runtime.ert(),
        sd.isPresent() ? sd.getAsDouble() : null,
        percentile(25),
        percentile(50),
        percentile(75),
        sample.meanClimb().orElse(null),
        sample.solvedClimbing(),
        sample.runtimes().meanLo(),
        /* doubt= */ null,
        sample.mean(),
        Ruling.CLEAR,
        Double.NaN);
  }

  Distribution distribution() {
    List<Long> percentiles = new ArrayList<>();
    for (int level = 0; level < PERCENTS.length; level++) {
      curve.quantile(level).ifPresent(percentiles::add);
    }
    return new Distribution(cell, percentiles);
  }

  private @Nullable Long percentile(int percent) {
    return CellSummary.boxed(curve.quantile(percent - 1));
  }
}
