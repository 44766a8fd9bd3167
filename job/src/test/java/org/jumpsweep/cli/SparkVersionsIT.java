package org.jumpsweep.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.SamplePlugin;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one job jar on each Spark that it supports, in both deploy modes. */
class SparkVersionsIT {
  /** It touches every table and every section of the report. */
  static final String EVERYTHING =
      """
      {"grid": [
        {"n": [10, 14, 20], "k": 3, "mu": [4, 6], "p_c": [0, 1], "seed": {"from": 1, "to": %s}},
        {"n": 24, "k": 3, "mu": 8, "seed": [1, 2], "record": ["diversity", "transitions", "phases"]},
        {"n": 60, "k": 20, "mu": 4, "seed": 1, "max_evaluations": %s},
        {"n": 1000, "k": 3, "mu": [3, 8], "estimate": {"rel_error": 0.2}}],
       "start": "plateau", "max_evaluations": 5000}
      """;

  @TempDir Path dir;

  /** Saves that config, with one more cell of a plug-in that is a source file beside it. */
  static Path everythingAndAPlugin(Path dir, int seeds, int budget) throws IOException {
    SamplePlugin.save(dir, "", "");
    String start =
        """
        {"plugins": ["%s"], "grid": [
          {"n": 10, "k": 2, "algorithm": "one_plus_lambda", "lambda": 2, "runs": %s},"""
            .formatted(SamplePlugin.FILE, seeds);
    return Cli.config(dir, EVERYTHING.formatted(seeds, budget).replace("{\"grid\": [", start));
  }

  @Test
  void theOldestSparkGivesTheRowsOfALaptop() throws IOException {
    Path out = dir.resolve("out");
    Path config = everythingAndAPlugin(dir, 8, 2000);
    try (TestCluster cluster = TestCluster.of(dir, "3.5.10", "2.12")) {
      Command submit = cluster.submit("client", config, out, "--conf=spark.cores.max=1");
      assertThat(submit.verifying().expect(0).err()).doesNotContain(" INFO ");
    }
    Cli.assertUndisturbed(out, config);
  }

  @Tag("sites")
  @ParameterizedTest
  @CsvSource({"3.5.10, 2.12", "4.0.5, 2.13"})
  void bothDeployModesGiveTheRowsOfALaptop(String spark, String scala) throws IOException {
    Path out = dir.resolve("out é%20");
    Path config = everythingAndAPlugin(dir, 8, 2000);
    try (TestCluster cluster = TestCluster.of(dir, spark, scala)) {
      cluster.assertClosed(config);
      Printed client = cluster.submit("client", config, out).verifying().expect(0);
      assertThat(client.out()).contains("107 runs in 15 cells");
      assertThat(client.err()).doesNotContain(" INFO ");
      assertThat(out.resolve("spark.log")).content().contains("Registered executor");
      // Events are logged only if Spark gets both the site's setting and the user's.
      Path events = Files.createDirectory(dir.resolve("events"));
      Files.writeString(
          cluster.home.resolve("conf/spark-defaults.conf"), "spark.eventLog.enabled true", APPEND);
      Path own =
          Files.writeString(dir.resolve("own.properties"), "spark.eventLog.dir " + events.toUri());
      everythingAndAPlugin(dir, 12, 5000);
      Path myJava =
          Files.createSymbolicLink(
              dir.resolve("my-java"), Path.of(System.getProperty("java.home")));
      try (Command sweep =
          cluster
              .run(config, out, "--deploy-mode", "cluster", "--properties-file", own)
              .with("SPARK_HOME", cluster.home)
              .with("JAVA_HOME", myJava)
              .with("AWS_SECRET_ACCESS_KEY", "made-up")
              .start()) {
        sweep.until("an executor", () -> cluster.procFolderOf("ExecutorBackend").isPresent());
        cluster.assertSecretHidden(sweep);
        assertThat(cluster.procFolderOf("DriverWrapper").orElseThrow().resolve("environ"))
            .content()
            .contains("--add-opens")
            .doesNotContain("made-up", "my-java");
        assertThat(sweep.await()).as(sweep.err()).isZero();
        assertThat(sweep.out()).contains("159 runs in 15 cells", "report.html");
      }
      assertThat(events).isNotEmptyDirectory();
    }
    assertThat(TestFolders.open(out).invocations())
        .extracting(Invocation::sparkVersion)
        .containsExactly(spark, spark);
    Cli.assertUndisturbed(out, config);
  }
}
