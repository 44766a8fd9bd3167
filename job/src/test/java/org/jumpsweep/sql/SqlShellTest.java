package org.jumpsweep.sql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.util.TaskCompletionListener;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.testing.TestSpark;
import org.jumpsweep.text.print.RowPrinter.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Queries that no sweep is beside when they begin, and whose files are then replaced. */
class SqlShellTest {
  /** A subquery is computed before its query opens a file. */
  private static final String REPLACING = "(SELECT max(replacing(id)) FROM range(1))";

  private static final AtomicInteger ATTEMPTS = new AtomicInteger();
  private static final CountDownLatch NEXT_BEGAN = new CountDownLatch(1);
  private static final CountDownLatch ENDED = new CountDownLatch(1);

  @TempDir Path dir;
  private final StringWriter printed = new StringWriter();

  /** The first so many attempts give the files of runs new names, as a merge of small ones does. */
  private int run(String query, int replacements) throws IOException {
    ResultsFolder folder =
        KnownSweeps.simulated(dir, "{\"grid\": {\"n\": 8, \"k\": 2, \"mu\": 3, \"runs\": 7}}");
    File runs = dir.resolve("runs").toFile();
    ATTEMPTS.set(0);
    UDF1<Long, Long> replacing =
        id -> {
          if (ATTEMPTS.incrementAndGet() <= replacements) {
            for (File file : runs.listFiles()) {
              Files.move(file.toPath(), runs.toPath().resolve(StoredFile.newName()));
            }
          }
          return id;
        };
    SparkSession spark = TestSpark.session().newSession();
    spark.udf().register("replacing", replacing, DataTypes.LongType);
    PrintWriter out = new PrintWriter(printed);
    return new SqlShell(spark, folder, Format.CSV, out, out)
        .runScript(IOUtils.toInputStream(query, UTF_8));
  }

  @Test
  void aQueryBeginsAgain() throws IOException {
    int code = run("SELECT sum(seed) AS s FROM runs WHERE n > " + REPLACING, 2);
    assertThat(printed).hasToString("s\n28\n");
    assertThat(code).isZero();
    assertThat(ATTEMPTS).hasValue(3);
  }

  @Test
  void itGivesUpInTheEnd() throws IOException {
    assertThat(run("SELECT sum(seed) FROM runs WHERE n > " + REPLACING, 99)).isNotZero();
    assertThat(ATTEMPTS).hasValue(5);
  }

  @Test
  void noRowIsPrintedTwice() throws IOException {
    String query =
        "SELECT -7 AS s FROM range(1) UNION ALL SELECT seed FROM runs WHERE n > " + REPLACING;
    assertThat(run(query, 1)).isNotZero();
    assertThat(printed.toString()).containsOnlyOnce("\n-7\n");
    assertThat(ATTEMPTS).hasValue(1);
  }

  /** Ctrl-C cancels Spark's jobs, and a task may compute on for long before it notices. */
  @Test
  void aCancelledQueryPutsNoRowIntoTheNextResult() throws IOException {
    UDF1<Long, Long> cancelling =
        id -> {
          TaskContext.get()
              .addTaskCompletionListener((TaskCompletionListener) task -> ENDED.countDown());
          TestSpark.session().sparkContext().cancelAllJobs();
          assertThat(NEXT_BEGAN.await(1, TimeUnit.MINUTES)).isTrue();
          return -7L;
        };
    UDF1<Long, Long> waiting =
        id -> {
          NEXT_BEGAN.countDown();
          assertThat(ENDED.await(1, TimeUnit.MINUTES)).isTrue();
          return 5L;
        };
    SparkSession spark = TestSpark.session().newSession();
    spark.udf().register("cancelling", cancelling, DataTypes.LongType);
    spark.udf().register("waiting", waiting, DataTypes.LongType);
    StringWriter errors = new StringWriter();
    ResultsFolder folder = ResultsFolder.openOrNew(dir.toString(), new Configuration());
    String script =
        "SELECT cancelling(id) AS a FROM range(1); SELECT waiting(id) AS b FROM range(1)";
    new SqlShell(spark, folder, Format.CSV, new PrintWriter(printed), new PrintWriter(errors))
        .runScript(IOUtils.toInputStream(script, UTF_8));
    assertThat(errors.toString()).contains("cancel");
    assertThat(printed).hasToString("b\n5\n");
  }

  @Test
  void aFaultOfTheQueryIsNotTriedAgain() throws IOException {
    assertThat(run("SELECT raise_error('no ' || " + REPLACING + ")", 99)).isNotZero();
    assertThat(ATTEMPTS).hasValue(1);
  }
}
