package org.jumpsweep.analysis.runs;

import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.parquet.Table;

/**
 * A folder's runs in groups of cells, with each group in one partition. A row has the cell's
 * columns, {@code evaluations}, {@code solved}, and the number of {@code runs} that ended so. A
 * group begins with a row of each cell's total, in which {@code evaluations} is NULL. Its other
 * rows follow in order of time.
 */
public interface SortedRuns {
  /** Starting Spark SQL would take a small folder longer than all the rest. */
  static SortedRuns of(SparkSession spark, Snapshot snapshot) {
    return spark.sparkContext().isLocal() && snapshot.isSmall(Table.RUNS)
        ? new FewRuns(spark, snapshot)
        : new ManyRuns(snapshot.read(spark, Table.RUNS));
  }

  /**
   * Each cell is a group. Its rows also have {@code plateau_evaluations}, and of equal times the
   * solved come first.
   */
  JavaRDD<Row> byCell();

  /** The cells that agree on these axes are a group. */
  JavaRDD<Row> by(List<Axis> shared);

  /** The same but for these cells. */
  default SortedRuns without(Set<Cell> cells) {
    record Others(SortedRuns all, Function<Row, Boolean> isKept) implements SortedRuns {
      @Override
      public JavaRDD<Row> byCell() {
        return all.byCell().filter(isKept);
      }

      @Override
      public JavaRDD<Row> by(List<Axis> shared) {
        return all.by(shared).filter(isKept);
      }
    }
    return cells.isEmpty() ? this : new Others(this, row -> !cells.contains(CellColumns.read(row)));
  }
}
