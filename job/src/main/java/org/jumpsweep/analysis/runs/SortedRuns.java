package org.jumpsweep.analysis.runs;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.kernel.Axis;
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
}
