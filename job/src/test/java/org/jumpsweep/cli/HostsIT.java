package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jumpsweep.sweep.LongRunNotices;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.GatedAlgorithm;
import org.jumpsweep.text.failure.Failures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Standalone Spark on three hosts, with the master and the user on the first. It needs root. */
@Tag("sites")
class HostsIT {
  private static final Path SPARK = Command.ROOT.resolve("job/target/spark");
  private static final String MASTER = "spark://" + TestHosts.HEAD_ADDRESS + ":7077";

  @TempDir Path dir;
  private TestHosts hosts;
  private Path gate;
  private Path out;
  private String plugIn;
  private String master = MASTER;

  @BeforeEach
  void start() throws IOException {
    gate = Files.createDirectory(dir.resolve("gate"));
    out = Files.createDirectory(dir.resolve("shared")).resolve("out");
    plugIn = GatedAlgorithm.classPath(dir);
    hosts = new TestHosts(dir);
    hosts.keep(daemon("head", "master.Master", "--host", TestHosts.HEAD_ADDRESS), "ALIVE");
  }

  @AfterEach
  void stop() throws IOException {
    hosts.close();
  }

  private Command daemon(String host, String name, String... words) {
    return hosts
        .on(
            host,
            List.of(Command.JAVA, "@" + Command.ROOT.resolve("submit/jvm.options"), "-Xmx256m"),
            List.of("-cp", SPARK + "/jars/*", "org.apache.spark.deploy." + name),
            List.of(words))
        .with("SPARK_HOME", SPARK)
        .with("SPARK_SCALA_VERSION", "2.13")
        .with(GatedAlgorithm.GATE, gate);
  }

  private void worker(String host, String cores) throws IOException {
    hosts.keep(
        daemon(host, "worker.Worker", "-c", cores, "-m", "2g", "-d", dir + "/" + host, MASTER),
        "Successfully registered");
  }

  private Command run(Path config, String... more) {
    return hosts.on(
        "head", Command.LAUNCHER, "run", config, "--out", out, "--master", master, List.of(more));
  }

  /** One run, which lasts until the gate is opened. */
  private Command runGated(String... more) throws IOException {
    String config = "{\"grid\": {\"n\": 9, \"k\": 2, \"algorithm\": \"gated\", \"seed\": 1}}";
    return run(Cli.config(dir, config), more).with("JUMPSWEEP_CLASSPATH", plugIn);
  }

  private static void await(Command sweep, String regex) {
    sweep.until(regex, () -> Pattern.compile(regex).matcher(sweep.err()).find());
  }

  private String processes(String host) throws IOException {
    return hosts.on(host, "ps", "-e", "-ww", "-o", "args").expect(0).out();
  }

  @Test
  void aCutAndACrashEndInTheRowsOfALocalRun() throws IOException {
    worker("w1", "1");
    worker("w2", "1");
    Path config =
        Cli.config(
            dir,
            "{\"grid\": {\"n\": 300, \"k\": 40, \"mu\": 10, \"seed\": {\"from\": 1, \"to\": 400}}, \"max_evaluations\": 1e6}");
    try (Command sweep =
        run(
                config,
                "--conf=spark.cores.max=2",
                "--conf=spark.scheduler.minRegisteredResourcesRatio=1")
            .start()) {
      await(sweep, "[1-9]\\d*/400 runs");
      hosts.cut("w2");
      hosts.crash("w1");
      await(sweep, "Lost 1 executor on 10.77.0.11");
      await(sweep, "no word from 10.77.0.12");
      await(sweep, "Lost 1 executor on 10.77.0.12 .* None is left");
      // The worker finds that it was given up, registers again, and gets a new executor.
      hosts.mend("w2");
      assertThat(sweep.await()).as(sweep.err()).isZero();
      assertThat(sweep.err()).contains("To start again from the beginning: run n=300");
    }
    Cli.assertUndisturbed(out, config);
  }

  @Test
  void theLossOfTheOnlyWorkerIsToldAndItsTimeNotCounted() throws IOException {
    worker("w1", "2");
    // The second executor is there before the sweep begins, and gets no run.
    try (Command sweep =
        runGated(
                "--conf=spark.executor.cores=1",
                "--conf=spark.cores.max=2",
                "--conf=spark.scheduler.minRegisteredResourcesRatio=1",
                "--conf=spark.scheduler.maxRegisteredResourcesWaitingTime=10min")
            .start()) {
      await(sweep, "0/1 runs, 1 running for \\d\\d s");
      hosts.crash("w1");
      await(sweep, "no executor for [2-5]\\d s");
      sweep.handle().children().forEach(ProcessHandle::destroy);
      sweep.await();
      Matcher lost =
          Pattern.compile("None is left.*\\n.*beginning: run .* seed=1, after (\\d+) s")
              .matcher(sweep.err());
      assertThat(lost.find()).as(sweep.err()).isTrue();
      assertThat(out.resolve(LongRunNotices.FILE)).content().startsWith(lost.group(1) + " n=9");
      assertThat(sweep.err())
          .contains("Lost 2 executors on 10.77.0.11")
          .doesNotContain("runs, 0 evaluations/s", "no word", "before they reached");
    }
  }

  @Test
  void anAnalysisThatLosesItsWorkerSaysSoAndGoesOnWithTheNext() throws IOException {
    worker("w1", "1");
    GatedAlgorithm.open(gate, 1);
    try (Command sweep = runGated().start()) {
      await(sweep, "Made 1 run");
      hosts.crash("w1");
      await(sweep, "Analysing: .*, no executor");
      worker("w2", "1");
      assertThat(sweep.await()).as(sweep.err()).isZero();
    }
  }

  @Test
  void anIdleExecutorThatIsDecommissionedIsNotLost() throws IOException {
    worker("w1", "2");
    try (Command sweep =
        runGated(
                "--conf=spark.executor.cores=1",
                "--conf=spark.cores.max=2",
                "--conf=spark.scheduler.minRegisteredResourcesRatio=1",
                "--conf=spark.decommission.enabled=true",
                "--conf=spark.dynamicAllocation.enabled=true",
                "--conf=spark.dynamicAllocation.initialExecutors=2",
                "--conf=spark.dynamicAllocation.executorIdleTimeout=20s")
            .start()) {
      await(sweep, "1 running");
      sweep.until("the idle executor's end", () -> sparkLog().contains(" removed: "));
      assertThat(sparkLog()).contains("Decommission executors");
      long lines = sweep.err().lines().count();
      sweep.until("two more lines", () -> sweep.err().lines().count() >= lines + 2);
      assertThat(sweep.err()).doesNotContain("Lost", "no word", "before they reached");
    }
  }

  private String sparkLog() {
    try {
      return Files.readString(out.resolve("spark.log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aDriverThatWorkersCannotResolveFailsAndTheAdviceWorks() throws IOException {
    hosts.forget("w1", "head");
    worker("w1", "1");
    Path config = Cli.config(dir, SparkVersionsIT.EVERYTHING.formatted(8, 2000));
    assertThat(run(config).expect(Failures.FAILED).err())
        .contains(
            "Waiting for executors: ",
            "before they reached the driver",
            "'head': set spark.driver.host")
        .doesNotContain("\tat ");
    run(config, "--conf=spark.driver.host=" + TestHosts.HEAD_ADDRESS).expect(0);
  }

  @Test
  void aLateWorkerWithoutTheFolderIsNamedAndReportFinishes() throws IOException {
    worker("w1", "1");
    hosts.hide("w2", dir.resolve("shared"));
    try (Command sweep = runGated().start()) {
      await(sweep, "1 running");
      worker("w2", "1");
      // Otherwise Spark might repeat a failed task of the analysis where it succeeds.
      hosts.crash("w1");
      await(sweep, "Lost 1 executor");
      GatedAlgorithm.open(gate, 1);
      assertThat(sweep.await()).as(sweep.err()).isEqualTo(Failures.FAILED);
      assertThat(sweep.err())
          .contains("on 10.77.0.12 cannot see", "all machines share", "`jumpsweep report`")
          .doesNotContain("underlying files");
    }
    Command report =
        hosts.on("head", Command.LAUNCHER, "report", out).with("JUMPSWEEP_CLASSPATH", plugIn);
    assertThat(report.expect(0).out()).startsWith("sweep").contains("1 run in 1 cell");
  }

  @Test
  void theDriverGetsItsMemoryAndOptionsAndKeepsItsPageToItself() throws IOException {
    worker("w1", "1");
    Path flags = dir.resolve("gc log");
    Path file =
        Files.writeString(
            dir.resolve("own.properties"), "spark.hadoop.fs.azure.account.key.a dummy");
    try (Command sweep =
        runGated(
                "--properties-file=" + file,
                "--conf=spark.driver.memory=700m",
                "--conf=spark.driver.extraJavaOptions='-Xlog:gc+init:file=" + flags + "'")
            .with("JUMPSWEEP_JAVA_OPTS", "-Xmx900m")
            .start()) {
      await(sweep, "1 running");
      assertThat(flags).content().contains("Heap Max Capacity: 700M");
      assertThat(hosts.on("head", "ss", "-Hltn", "sport = :4040").expect(0).out().lines())
          .singleElement()
          .asString()
          .contains("127.0.0.1");
      String id = new ObjectMapper().readTree(api("applications")).at("/0/id").asText();
      assertThat(api("applications/" + id + "/environment").replace(" ", ""))
          .contains("account.key.a\",\"*********(redacted)", "spark.ui.killEnabled\",\"false")
          .doesNotContain("dummy");
    }
  }

  private String api(String path) throws IOException {
    return hosts
        .on("head", "curl", "-s", "--noproxy", "*", "http://127.0.0.1:4040/api/v1/" + path)
        .expect(0)
        .out();
  }

  @Test
  void aSecretIsRefusedExactlyIfTheWorkerWouldShowIt() throws IOException {
    worker("w1", "2");
    Path file = dir.resolve("secret.properties");
    String[] options = {"--deploy-mode=cluster", "--properties-file=" + file};
    Files.writeString(file, "spark.hadoop.fs.azure.account.key.lab shown-dummy");
    assertThat(runGated(options).expect(Failures.BAD_INPUT).err())
        .contains(": spark.hadoop.fs.azure.account.key.lab. ", "credential provider")
        .doesNotContain("dummy");

    Files.writeString(file, "spark.plain shown-dummy\nspark.authenticate.secret hidden-dummy");
    try (Command sweep = runGated(options).start()) {
      sweep.until("the run", () -> gate.toFile().list().length > 0);
      assertThat(processes("w1")).contains("shown-dummy").doesNotContain("hidden-dummy");
      assertThat(hosts.on("w1", "ss", "-Hltn", "sport = :4040").expect(0).out())
          .contains("127.0.0.1");
    }
  }

  @Test
  void throughTheRestPortTheSweepIsWaitedFor() throws IOException {
    worker("w1", "2");
    String[] rest = {"--deploy-mode=cluster", "--conf=spark.master.rest.enabled=true"};
    master = MASTER.replace("7077", "6066");
    assertThat(runGated(rest[0], rest[1], "--jar=/absent.jar").expect(Failures.FAILED).err())
        .contains("left no trace", "ended as ERROR");

    try (Command sweep = runGated(rest).start()) {
      sweep.until("the run", () -> gate.toFile().list().length > 0);
      GatedAlgorithm.open(gate, 1);
      assertThat(sweep.await()).as(sweep.err()).isZero();
      assertThat(sweep.out()).contains("1 run in 1 cell");
    }

    // As on a site that has the setting for its master's sake.
    master = MASTER;
    assertThat(runGated(rest).expect(0).out()).contains("1 run in 1 cell");
  }
}
