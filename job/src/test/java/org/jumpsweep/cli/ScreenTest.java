package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreenTest {
  private static final CountDownLatch SHOWN = new CountDownLatch(1);

  @Test
  void aLongPhaseShowsItsTasksAndLeavesTheTerminalClean() {
    StringWriter err =
        new StringWriter() {
          @Override
          public void flush() {
            if (toString().contains("1/2 tasks of this step done")) {
              SHOWN.countDown();
            }
          }
        };
    Screen screen = new Screen(new PrintWriter(err), Screen.Layout.BAR, Duration.ofMillis(50));
    SparkSession spark = TestSpark.session();

    screen.begin("Analysing", spark);
    List<Boolean> seen =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(List.of(1, 2), 2)
            .map(task -> task == 1 || SHOWN.await(60, TimeUnit.SECONDS))
            .collect();
    screen.end();

    assertThat(seen).as(err.toString()).containsOnly(true);
    assertThat(err.toString()).startsWith("\rAnalysing: ").endsWith(" \r");
  }

  @Test
  void theAnalysisAndTheReportArePhases(@TempDir Path dir) {
    Cell cell = new Cell(9, 2, 4, 1, 1, Start.UNIFORM);
    RunRecord run = TestFolders.simulated(cell, 1, 1000, Probes.NONE);
    StringWriter err = new StringWriter();
    ResultsFolder folder = TestFolders.publish(dir, "{}", List.of(run), List.of());
    Screen screen = new Screen(new PrintWriter(err), Screen.Layout.LINES, Duration.ZERO);
    PrintWriter out = new PrintWriter(Writer.nullWriter());
    new Reporting(new Workspace(() -> folder, TestSpark::session, out, screen)).rebuild();
    assertThat(err.toString()).contains("Analysing: ", "Drawing the report: ");
  }
}
