package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.Sockets;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real driver that is killed, interrupted, or has company. */
class DriverFaultsIT {
  private static final String WITH_AN_ENDLESS_RUN =
      """
      {"grid": [
        {"n": [20, 30], "k": 3, "mu": 6, "seed": {"from": 1, "to": %s}, "record": ["phases"]},
        {"n": 300, "k": 40, "mu": 10, "seed": 1, "max_evaluations": %s}]}
      """;

  @TempDir Path dir;

  private static int storedRuns(Path out) {
    return StoredRows.query(out, Table.RUNS, "SELECT seed FROM t").size();
  }

  @Test
  void aKillAndAnInterruptLoseNoFinishedRun() throws IOException {
    Path out = dir.resolve("out");
    Path config = Cli.config(dir, WITH_AN_ENDLESS_RUN.formatted(100, "9e18"));
    try (Command first = Command.of(Command.LAUNCHER, "run", config, "--out", out).start()) {
      first.until("the cheap runs", () -> storedRuns(out) == 200);
      Sockets.assertOnLoopback(List.of(first.handle()));
      assertThat(Cli.ok("status", out)).contains("A sweep is running", "200 of 201 done");
      assertThat(Cli.refusal("run", config, "--out", out))
          .contains("in use by another sweep (process " + first.handle().pid());
      first.handle().destroyForcibly();
      first.await();
    }
    assertThat(Cli.ok("status", out)).contains("killed", "1 missing");

    Cli.config(dir, WITH_AN_ENDLESS_RUN.formatted(150, "9e18"));
    // A test that was started in the background would pass on that it ignores Ctrl-C.
    List<String> heeding = List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV");
    try (Command second =
        Command.of(heeding, Command.LAUNCHER, "run", config, "--out", out).start()) {
      second.until("the new cheap runs", () -> second.err().contains("300/301 runs"));
      Command.of("bash", "-c", "kill -INT " + second.handle().pid()).expect(0);
      assertThat(second.await()).isEqualTo(130);
      assertThat(second.err())
          .contains("Making 101 runs", "Run the same command again")
          .doesNotContain("\tat ");
    }
    assertThat(storedRuns(out)).isEqualTo(300);

    Cli.config(dir, WITH_AN_ENDLESS_RUN.formatted(150, "1e5"));
    assertThat(Cli.call("run", config, "--out", out).err()).contains("Making 1 run in");
    Cli.assertUndisturbed(out, config);
  }

  @Test
  void aKillBetweenARecordingAndItsRunsNeedsNoCleaningUp() throws IOException {
    Path out = dir.resolve("out");
    Path config = Cli.config(dir, WITH_AN_ENDLESS_RUN.formatted(100, "1e5"));
    String faulty = "spark.hadoop.fs.faulty.impl=" + FaultyFileSystem.class.getName();
    // On one core, so that the last comparison also holds local[1] against local[2].
    try (Command sweep =
        Command.of(
                Command.LAUNCHER,
                "run",
                config,
                "--out",
                FaultyFileSystem.url(out),
                "--conf",
                faulty,
                "--master",
                "local[1]")
            .with("JUMPSWEEP_CLASSPATH", Command.TEST_CLASSES)
            .with(
                "JUMPSWEEP_JAVA_OPTS",
                "-D" + FaultyFileSystem.STALL + "=true -Djava.io.tmpdir=" + dir)
            .start()) {
      sweep.until("a publication", () -> sweep.err().contains(FaultyFileSystem.STALL));
    }
    assertThat(StoredRows.files(out, Table.PHASES)).isNotEmpty();
    assertThat(StoredRows.files(out, Table.RUNS)).isEmpty();

    assertThat(Cli.call("run", config, "--out", out).err()).contains("Nothing to run");
    Cli.assertUndisturbed(out, config);
  }
}
