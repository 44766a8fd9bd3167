package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.sweep.LongRunNotices;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps that do not come to their end. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DriverTest {
  private static final String WITH_AN_ENDLESS_RUN =
      """
      {"grid": [
        {"n": 10, "k": 2, "mu": 4, "seed": {"from": 1, "to": 20}},
        {"n": 1000, "k": 20, "mu": 50, "seed": 1, "max_evaluations": 9e18}]}
      """;

  @TempDir Path dir;

  /** Sweeps, interrupts the sweep once it has printed this text, and returns what it printed. */
  private String interruptAt(String text) throws IOException {
    TestSpark.session();
    StringWriter err =
        new StringWriter() {
          private boolean interrupted;

          @Override
          public void flush() {
            if (!interrupted && toString().contains(text)) {
              interrupted = true;
              Thread.currentThread().interrupt();
            }
          }
        };
    String config = Cli.config(dir, WITH_AN_ENDLESS_RUN).toString();
    PrintWriter both = new PrintWriter(err);
    int code = Main.execute(both, both, "run", config, "--out", out().toString());
    assertThat(code).as(err.toString()).isEqualTo(130);
    return err.toString();
  }

  @Test
  void aDriverInAPodLeavesItsLogToKubernetes() throws IOException {
    TestSpark.session();
    System.setProperty("spark.kubernetes.submitInDriver", "true");
    try {
      interruptAt("Making");
    } finally {
      System.clearProperty("spark.kubernetes.submitInDriver");
    }
    assertThat(out().resolve("manifest.json")).exists();
    assertThat(out().resolve("spark.log")).doesNotExist();
  }

  private Path out() {
    return dir.resolve("out");
  }

  @Test
  void anInterruptedSweepKeepsItsRunsAndIsNotDone() throws IOException {
    assertThat(interruptAt("At worst"))
        .contains(
            "The run n=1000 k=20 mu=50 chi=1 p_c=1 start=uniform seed=1 has taken",
            "9.0e+18 evaluations, which takes",
            "Stopped.")
        .doesNotContain("Report:");
    assertThat(out().resolve(LongRunNotices.FILE)).content().contains("n=1000");

    assertThat(StoredRows.query(out(), Table.RUNS, "SELECT seed FROM t")).hasSize(20);
    assertThat(TestFolders.open(out()).invocations())
        .singleElement()
        .satisfies(call -> assertThat(call.outcome().label()).isEqualTo("interrupted"));
  }
}
