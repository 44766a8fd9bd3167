package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.GatedAlgorithm;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The batch script on a real Slurm of two nodes. It needs root, and Slurm and munge installed. */
@Tag("sites")
class SlurmIT {
  private static final String JAVA_HOME = System.getProperty("java.home");

  /** As if w1 had lost the master and found it again, while w2 hangs. */
  private static final String UNEVEN_JAVA =
      """
      #!/usr/bin/env bash
      case "$(hostname) $*" in
        w1*.Worker*) echo 'Successfully registered with master' ;;
        w2*.Worker*) exec sleep infinity ;;
      esac
      exec '%s' "$@"
      """;

  @TempDir Path dir;
  private TestHosts hosts;

  @BeforeEach
  void start() throws IOException {
    hosts = new TestHosts(dir);
    hosts.keep(
        on("head", Command.ROOT.resolve("job/src/test/sites/slurm-head"), dir),
        "Running as primary controller");
    for (String node : List.of("w1", "w2")) {
      hosts.keep(on(node, "slurmd", "-D"), "slurmd started");
    }
    Cli.config(dir, SparkVersionsIT.EVERYTHING.formatted(8, 2000));
  }

  @AfterEach
  void stop() throws IOException {
    hosts.close();
  }

  private Command on(String host, Object... words) {
    return hosts.on(host, words).with("SLURM_CONF", dir.resolve("slurm.conf"));
  }

  private String log(String job) {
    try {
      return Files.exists(dir.resolve(job)) ? Files.readString(dir.resolve(job)) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file among Spark's logs of the only job so far; empty until it exists. */
  private String sparkLog(String name) {
    return Stream.of(dir.toFile().list())
        .filter(folder -> folder.startsWith("jumpsweep-1."))
        .map(folder -> log(folder + "/" + name))
        .findAny()
        .orElse("");
  }

  private Command submit(String job, String memory) {
    return on(
        "head",
        List.of("sbatch", "--wait", "--output", job, "--time=60", "--nodes=2", "--mem=" + memory),
        List.of(Command.ROOT.resolve("submit/slurm.sbatch"), "sweep.json", "--out", "the results"));
  }

  private Command submitGated(String job, String plugIn) {
    return submit(job, "3G")
        .with("JUMPSWEEP_CLASSPATH", plugIn)
        .with(GatedAlgorithm.GATE, dir.resolve("gate"));
  }

  private Path unevenJava() throws IOException {
    Path java = Files.createDirectories(dir.resolve("uneven/bin")).resolve("java");
    Files.writeString(java, UNEVEN_JAVA.formatted(Command.JAVA));
    assertThat(java.toFile().setExecutable(true)).isTrue();
    return dir.resolve("uneven");
  }

  @Test
  void aNodeWithoutJavaEndsTheJobAndIsNamed() throws IOException {
    hosts.hide("w2", JAVA_HOME);
    submit("job", "3G").with("JAVA_HOME", JAVA_HOME).expect(1);
    assertThat(log("job"))
        .contains("did not start on w2", "bin/java", "No such file")
        .doesNotContain("Spark is up", "Submit it again");
  }

  @Test
  void aWorkerThatHangsEndsTheJobThoughAnotherRegistersTwice() throws IOException {
    submit("job", "3G").with("JAVA_HOME", unevenJava()).expect(1);
    assertThat(sparkLog("workers.log").lines())
        .filteredOn(line -> line.contains("Successfully registered"))
        .hasSize(2);
    assertThat(log("job")).contains("did not start on w2").doesNotContain("Spark is up");
  }

  @Test
  void allMemoryGivesExecutorsHalfOfTheSmallestNode() throws IOException {
    SparkVersionsIT.everythingAndAPlugin(dir, 8, 2000);
    submit("job", "0").expect(0);
    assertThat(log("job")).contains("Spark is up", "on w[1-2]");
    assertThat(sparkLog("workers.log")).contains("-Xmx4096M");
    Cli.assertUndisturbed(dir.resolve("the results"), dir.resolve("sweep.json"));
  }

  @Test
  void aJobEndsWithItsLastWorker() throws IOException {
    Files.createDirectory(dir.resolve("gate"));
    Cli.config(dir, "{\"grid\": {\"n\": 9, \"k\": 2, \"algorithm\": \"gated\", \"seed\": 1}}");
    try (Command job = submitGated("job", GatedAlgorithm.classPath(dir)).start()) {
      job.until("the long run", () -> log("job").contains("seed=1 has taken"));
      on("head", "scancel", "--signal=KILL", "1.0").expect(0);
      assertThat(job.await()).as(log("job")).isEqualTo(1);
    }
    assertThat(log("job")).contains("all workers have ended", "Finished work is kept");
  }

  @Test
  void aJobOutlivesANode() throws IOException {
    Path gate = Files.createDirectory(dir.resolve("gate"));
    Cli.config(dir, "{\"grid\": {\"n\": 9, \"k\": 2, \"algorithm\": \"gated\", \"seed\": 1}}");
    try (Command job = submitGated("job", GatedAlgorithm.classPath(dir)).start()) {
      job.until("the long run", () -> log("job").contains("seed=1 has taken"));
      hosts.crash("w2");
      // Slurm would take five minutes to notice.
      on("head", "scontrol", "update", "NodeName=w2", "State=DOWN", "Reason=crash").expect(0);
      job.until("Slurm's word", () -> sparkLog("workers.log").contains("ode failure on w2"));
      GatedAlgorithm.open(gate, 1);
      assertThat(job.await()).as(log("job")).isZero();
    }
    assertThat(log("job")).contains("1 run in 1 cell").doesNotContain("CANCELLED");
  }

  @Test
  void aJobStopsBeforeItsTimeLimitAndTheNextGoesOn() throws IOException {
    Path gate = Files.createDirectory(dir.resolve("gate"));
    String plugIn = GatedAlgorithm.classPath(dir);
    Cli.config(
        dir,
        "{\"grid\": {\"n\": 9, \"k\": 2, \"algorithm\": \"gated\", \"seed\": {\"from\": 1, \"to\": 20}}}");
    GatedAlgorithm.open(gate, 2);
    long start = System.nanoTime();
    try (Command first = submitGated("first", plugIn).start()) {
      first.until(
          "the long run",
          () -> log("first").contains("19/20 runs") && log("first").contains("seed=1 has taken"));
      // The script asks for its signal two minutes before the limit, which is now brought near.
      long minutes = Duration.ofNanos(System.nanoTime() - start).toMinutes() + 3;
      on("head", "scontrol", "update", "JobId=1", "TimeLimit=" + minutes).expect(0);
      assertThat(first.await()).as(log("first")).isEqualTo(143);
    }
    assertThat(log("first"))
        .contains("Finished work is kept", "Submit it again")
        .doesNotContain("CANCELLED");
    for (String node : List.of("w1", "w2")) {
      assertThat(on(node, "ps", "-e", "-o", "args").expect(0).out())
          .contains("slurmd")
          .doesNotContain("org.apache.spark");
    }

    try (Command second = submitGated("second", plugIn).start()) {
      second.until("the warning", () -> log("second").contains("seed=1 was still unfinished"));
      GatedAlgorithm.open(gate, 1);
      assertThat(second.await()).as(log("second")).isZero();
    }
    assertThat(log("second")).contains("19 runs already done", "20 runs in 1 cell");
    try (Stream<Path> files = Files.walk(dir)) {
      assertThat(files.filter(file -> file.endsWith("master.log")))
          .hasSize(2)
          .allSatisfy(
              log -> {
                assertThat(log).content().contains("authentication enabled");
                assertThat(log.resolveSibling("conf")).doesNotExist();
              });
    }
  }
}
