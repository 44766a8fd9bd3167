package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.DriverOnlyFileSystem;
import org.jumpsweep.testing.GatedAlgorithm;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.Sockets;
import org.jumpsweep.text.failure.Failures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps on one standalone cluster of embedded Spark's version. The last test maims it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  /** HDFS sleeps 400 ms before it asks again whether a file is complete. */
  private static final String PAUSE =
      "--conf=spark.hadoop.dfs.client.block.write.locateFollowingBlock.initial.delay.ms=40";

  private static final String RETRIES =
      "--conf=spark.hadoop.dfs.client.block.write.locateFollowingBlock.retries=10";

  @TempDir static Path state;
  private static TestCluster cluster;

  @TempDir Path dir;

  @BeforeAll
  static void start() throws IOException {
    cluster = TestCluster.ofEmbeddedSpark(state);
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  @Test
  @Order(0)
  void nobodyGetsInWithoutTheSecret() throws IOException {
    Path config = Cli.config(dir, SparkVersionsIT.EVERYTHING.formatted(8, 2000));
    cluster.assertClosed(config);
    Command elsewhere = cluster.run(config, dir.resolve("out")).with("STANDALONE_DIR", dir);
    assertThat(elsewhere.expect(Failures.BAD_INPUT).err())
        .contains("asks for a secret", "STANDALONE_DIR");
  }

  @Test
  @Order(1)
  @Tag("sites")
  void aDriverInTheClusterSweepsIntoHdfsAndALaptopGoesOn() throws IOException {
    MiniDFSCluster hdfs =
        new MiniDFSCluster.Builder(new Configuration(), dir.resolve("hdfs").toFile()).build();
    try {
      String root = hdfs.getURI().toString();
      Path config = Cli.config(dir, SparkVersionsIT.EVERYTHING.formatted(8, 2000));
      hdfs.getFileSystem().copyFromLocalFile(hadoop(config), hadoop("/sweep.json"));
      cluster.submit("cluster", root + "/sweep.json", root + "/out", PAUSE, RETRIES).expect(0);
      Sockets.assertOnLoopback(List.of(ProcessHandle.current()));
      assertThat(Cli.ok("status", root + "/out")).contains(": done", "99 of 99 done");

      Cli.config(dir, SparkVersionsIT.EVERYTHING.formatted(12, 5000));
      assertThat(Cli.call("run", config, "--out", root + "/out", PAUSE, RETRIES).err())
          .contains("replaced for a larger budget");
      hdfs.getFileSystem().copyToLocalFile(false, hadoop("/out"), hadoop(dir.resolve("out")), true);
      Cli.assertUndisturbed(dir.resolve("out"), config);
    } finally {
      hdfs.shutdown();
    }
  }

  private static org.apache.hadoop.fs.Path hadoop(Object path) {
    return new org.apache.hadoop.fs.Path(path.toString());
  }

  /** spark-submit itself exits with 0 here. */
  @Test
  @Order(2)
  void aFolderThatOnlyTheDriverSeesIsRefusedBeforeAnyRun() throws IOException {
    Path out = dir.resolve("out");
    Printed refused =
        cluster
            .run(
                Cli.config(dir, SparkVersionsIT.EVERYTHING.formatted(8, 2000)),
                "driveronly://" + out,
                "--deploy-mode=cluster",
                "--conf=spark.hadoop.fs.driveronly.impl=" + DriverOnlyFileSystem.class.getName())
            .with("JUMPSWEEP_CLASSPATH", Command.TEST_CLASSES)
            .expect(Failures.BAD_INPUT);
    assertThat(refused.err())
        .contains("cannot see", "is not there", "a path that all machines share");
    assertThat(out.resolve("runs")).doesNotExist();
  }

  @Test
  @Order(3)
  @Tag("sites")
  void speculativeDuplicatesCountOnce() throws IOException {
    Path config =
        Cli.config(
            dir,
            "{\"grid\": {\"n\": 300, \"k\": 40, \"mu\": 10, \"seed\": [1, 2, 3]}, \"max_evaluations\": 4e7}");
    cluster
        .run(
            config,
            dir.resolve("out"),
            watched(),
            "--conf=spark.speculation=true",
            "--conf=spark.speculation.task.duration.threshold=100ms",
            "--conf=spark.speculation.efficiency.enabled=false")
        .expect(0);
    assertThat(events()).contains("\"Speculative\":true");
    Cli.assertUndisturbed(dir.resolve("out"), config);
  }

  /** Under the site's Kryo, with a plug-in that only JUMPSWEEP_CLASSPATH has. */
  @Test
  @Order(4)
  @Tag("sites")
  void oneLongCellGrowsFromNoExecutorToAllAndShrinks() throws IOException {
    Path gate = Files.createDirectory(dir.resolve("gate"));
    Path out = dir.resolve("out");
    Path config =
        Cli.config(
            dir,
            "{\"grid\": {\"n\": 9, \"k\": 2, \"algorithm\": \"gated\", \"seed\": {\"from\": 1, \"to\": 1000}}}");
    try (Command sweep =
        cluster
            .run(
                config,
                out,
                "--conf=spark.executorEnv." + GatedAlgorithm.GATE + "=" + gate,
                "--conf=spark.executor.cores=1",
                "--conf=spark.dynamicAllocation.enabled=true",
                "--conf=spark.dynamicAllocation.executorIdleTimeout=3s")
            .with("SPARK_HOME", cluster.home)
            .with("JUMPSWEEP_CLASSPATH", GatedAlgorithm.classPath(dir))
            .start()) {
      sweep.until("two executors", () -> GatedAlgorithm.workers(gate) == 2);
      GatedAlgorithm.open(gate, 2);
      sweep.until(
          "one executor",
          () -> GatedAlgorithm.workers(gate) == 1 && sweep.err().contains("999/1,000 runs"));
      GatedAlgorithm.open(gate, 1);
      assertThat(sweep.await()).as(sweep.err()).isZero();
      assertThat(sweep.err()).doesNotContain(" INFO ", "Lost");
    }
    assertThat(out.resolve("spark.log")).content().contains("Registered executor");
  }

  @Test
  @Order(5)
  void aKilledExecutorAndAKilledWorkerCostNoRun() throws IOException {
    Path config =
        Cli.config(
            dir,
            "{\"grid\": {\"n\": 300, \"k\": 40, \"mu\": 10, \"seed\": {\"from\": 1, \"to\": 400}}, \"max_evaluations\": 1e6}");
    try (Command sweep = cluster.run(config, dir.resolve("out"), watched()).start()) {
      sweep.until("the first runs", () -> sweep.err().contains("/400 runs"));
      cluster.assertSecretHidden(sweep);
      Sockets.assertOnLoopback(cluster.processes());
      Sockets.assertOnLoopback(sweep.handle().children().toList());
      cluster.daemon("worker-1").orElseThrow().children().forEach(ProcessHandle::destroyForcibly);
      cluster.daemon("worker-2").orElseThrow().destroyForcibly();
      assertThat(sweep.await()).as(sweep.err()).isZero();
      assertThat(sweep.err()).containsPattern("Lost \\d executor");
    }
    assertThat(
            Pattern.compile("ExecutorLostFailure\",\"Executor ID\":\"(\\d+)")
                .matcher(events())
                .results()
                .map(lost -> lost.group(1))
                .distinct())
        .hasSize(2);
    Cli.assertUndisturbed(dir.resolve("out"), config);
  }

  /** Both executors from the start, and Spark's own record of what befell the tasks. */
  private String watched() throws IOException {
    Path events = Files.createDirectory(dir.resolve("events"));
    return "--properties-file="
        + Files.writeString(
            dir.resolve("spark.properties"),
            """
            spark.cores.max 2
            spark.scheduler.minRegisteredResourcesRatio 1
            spark.eventLog.enabled true
            spark.eventLog.compress false
            spark.eventLog.rolling.enabled false
            spark.eventLog.dir %s
            """
                .formatted(events.toUri()));
  }

  private String events() throws IOException {
    try (Stream<Path> files = Files.list(dir.resolve("events"))) {
      return Files.readString(
          files
              .filter(file -> file.getFileName().toString().startsWith("app"))
              .findAny()
              .orElseThrow());
    }
  }
}
