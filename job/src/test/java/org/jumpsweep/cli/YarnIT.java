package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.GatedAlgorithm;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.Sockets;
import org.jumpsweep.testing.SparkHome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps on Hadoop's mini YARN, with the shipped properties on top of a site's defaults. */
@Tag("sites")
class YarnIT {
  private static final String LOOPBACK = "127.0.0.1";

  /** There is no default queue, so a job that loses the site's settings is rejected. */
  private static final String SITE =
      """
      spark.yarn.queue research
      spark.yarn.jars local:%s/*
      spark.yarn.stagingDir %s
      spark.ui.enabled false
      spark.yarn.appMasterEnv.SPARK_LOCAL_IP 127.0.0.1
      spark.yarn.appMasterEnv.SPARK_LOCAL_HOSTNAME 127.0.0.1
      spark.executorEnv.SPARK_LOCAL_IP 127.0.0.1
      spark.yarn.am.extraJavaOptions -XX:TieredStopAtLevel=1
      spark.driver.extraJavaOptions -XX:TieredStopAtLevel=1
      spark.executor.extraJavaOptions -XX:TieredStopAtLevel=1
      """;

  @TempDir static Path state;
  private static MiniYARNCluster yarn;
  private static Path home;

  @TempDir Path dir;

  @BeforeAll
  static void start() throws IOException {
    Path jars = SparkHome.fetch("sites", "spark-yarn", "-Pspark-yarn");
    home =
        SparkHome.create(state.resolve("spark"), jars, "2.13", SITE.formatted(jars, state.toUri()));
    Configuration settings = new YarnConfiguration();
    for (String daemon : List.of("resourcemanager", "nodemanager", "timeline-service")) {
      settings.set("yarn." + daemon + ".bind-host", LOOPBACK);
      settings.set("yarn." + daemon + ".hostname", LOOPBACK);
    }
    settings.set("yarn.scheduler.capacity.root.queues", "research");
    settings.set("yarn.scheduler.capacity.root.research.capacity", "100");
    settings.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
    settings.set("yarn.minicluster.yarn.nodemanager.resource.memory-mb", "8192");
    settings.set("yarn.nodemanager.disk-health-checker.enable", "false");
    settings.set("yarn.nodemanager.admin-env", "JAVA_HOME=" + System.getProperty("java.home"));
    yarn = new MiniYARNCluster("jumpsweep", 1, 1, 1);
    yarn.init(settings);
    yarn.start();
    Configuration site = new Configuration(false);
    for (String key :
        List.of(
            YarnConfiguration.RM_ADDRESS,
            YarnConfiguration.RM_SCHEDULER_ADDRESS,
            YarnConfiguration.RM_WEBAPP_ADDRESS)) {
      site.set(key, yarn.getConfig().get(key));
    }
    try (OutputStream out = Files.newOutputStream(home.resolve("conf/yarn-site.xml"))) {
      site.writeXml(out);
    }
  }

  @AfterAll
  static void stop() {
    yarn.stop();
  }

  /** The shipped file, scaled down to one machine. */
  private Command run(Path config, String... more) {
    return Command.of(
            Command.LAUNCHER,
            "run",
            config,
            "--out",
            dir.resolve("out"),
            "--properties-file",
            Command.ROOT.resolve("submit/yarn.properties"),
            "--conf=spark.executor.cores=1",
            "--conf=spark.executor.memory=1g",
            "--conf=spark.driver.memory=1g",
            "--conf=spark.dynamicAllocation.maxExecutors=3",
            List.of(more))
        .with("SPARK_HOME", home)
        .with("HADOOP_CONF_DIR", home.resolve("conf"))
        .with("SPARK_LOCAL_IP", LOOPBACK)
        .with("SPARK_LOCAL_HOSTNAME", LOOPBACK);
  }

  @Test
  void bothDeployModesGiveTheRowsOfALaptop() throws IOException {
    String one = "--conf=spark.dynamicAllocation.maxExecutors=1";
    Path config = SparkVersionsIT.everythingAndAPlugin(dir, 8, 2000);
    Printed client = run(config, "--deploy-mode=client", one).expect(0);
    assertThat(client.out()).contains("107 runs in 15 cells");
    assertThat(client.err()).doesNotContain(" INFO ");

    SparkVersionsIT.everythingAndAPlugin(dir, 12, 5000);
    assertThat(run(config, one).expect(0).out()).contains("159 runs in 15 cells", "report.html");
    Cli.assertUndisturbed(dir.resolve("out"), config);
  }

  @ParameterizedTest
  @ValueSource(strings = {"client", "cluster"})
  void aPlugInsLongCellGrowsToTheLimit(String mode) throws IOException {
    Path gate = Files.createDirectory(dir.resolve("gate"));
    Path config =
        Cli.config(
            dir,
            "{\"grid\": {\"n\": 9, \"k\": 2, \"algorithm\": \"gated\", \"seed\": {\"from\": 1, \"to\": 1000}}}");
    try (Command sweep =
        run(
                config,
                "--deploy-mode=" + mode,
                "--conf=spark.executorEnv." + GatedAlgorithm.GATE + "=" + gate)
            .with("JUMPSWEEP_CLASSPATH", GatedAlgorithm.classPath(dir))
            .start()) {
      sweep.until("three executors", () -> GatedAlgorithm.workers(gate) == 3);
      Sockets.assertOnLoopback(
          Stream.concat(
                  Stream.of(ProcessHandle.current()),
                  ProcessHandle.current()
                      .descendants()
                      .filter(process -> process.info().command().orElse("").endsWith("java")))
              .toList());
      GatedAlgorithm.open(gate, 1);
      assertThat(sweep.await()).as(sweep.err()).isZero();
    }
    assertThat(Cli.ok("status", dir.resolve("out"))).contains("1,000 runs");
  }
}
