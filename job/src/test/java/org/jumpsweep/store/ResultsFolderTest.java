package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsFolderTest {
  private static final Cell CELL = new Cell(8, 2, 3, 1, 0.5, Start.UNIFORM);

  @TempDir Path dir;

  @Test
  void sparkReadsAndReplacesTablesUnderAnAwkwardName() {
    SparkSession spark = TestSpark.session();
    ResultsFolder folder =
        TestFolders.publish(
            dir.resolve("a b%20 [1] {x,y} 100%"),
            "{}",
            List.of(TestFolders.simulated(CELL, 1, 1000, Probes.NONE)),
            List.of());

    folder.replace(Table.CELLS, folder.read(spark, Table.RUNS).groupBy("n", "start").count());

    assertThat(folder.read(spark, Table.CELLS).collectAsList()).hasToString("[[8,uniform,1]]");
    assertThat(folder.read(spark, Table.PHASES).columns()).contains("lambda");
    assertThat(ResultsFolder.open(folder.location()).invocations()).hasSize(1);
  }
}
