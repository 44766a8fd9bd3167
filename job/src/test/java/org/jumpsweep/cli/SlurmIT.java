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

/** The batch script on a real Slurm of one node. It needs root, and Slurm and munge installed. */
@Tag("sites")
class SlurmIT {
  @TempDir Path dir;
  private Command node;

  @BeforeEach
  void start() throws IOException {
    node = Command.of(Command.ROOT.resolve("job/src/test/sites/slurm-node"), dir).start();
    node.until("an idle node", () -> node.err().contains("The node is idle"));
  }

  @AfterEach
  void stop() throws IOException {
    try (Command stopping = node) {
      stopping.handle().destroy();
      stopping.await();
    }
  }

  private Command onNode(Object... words) {
    return Command.of("nsenter", "--net", "--uts", "--target", node.handle().pid(), List.of(words))
        .with("SLURM_CONF", dir.resolve("slurm.conf"))
        .in(dir);
  }

  private String log(String job) {
    try {
      return Files.exists(dir.resolve(job)) ? Files.readString(dir.resolve(job)) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Command submit(String job, String plugIn) {
    return onNode(
            "sbatch",
            "--wait",
            "--output",
            job,
            "--time=60",
            "--cpus-per-task=2",
            "--mem=3G",
            Command.ROOT.resolve("submit/slurm.sbatch"),
            "sweep.json",
            "--out",
            "the results")
        .with("JUMPSWEEP_CLASSPATH", plugIn)
        .with(GatedAlgorithm.GATE, dir.resolve("gate"));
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
    try (Command first = submit("first", plugIn).start()) {
      first.until(
          "the long run",
          () -> log("first").contains("19/20 runs") && log("first").contains("seed=1 has taken"));
      // The script asks for its signal two minutes before the limit, which is now brought near.
      long minutes = Duration.ofNanos(System.nanoTime() - start).toMinutes() + 3;
      onNode("scontrol", "update", "JobId=1", "TimeLimit=" + minutes).expect(0);
      assertThat(first.await()).as(log("first")).isEqualTo(143);
    }
    assertThat(log("first"))
        .contains("Finished work is kept", "Submit it again")
        .doesNotContain("CANCELLED");
    assertThat(GatedAlgorithm.workers(gate)).isZero();

    try (Command second = submit("second", plugIn).start()) {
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
