package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A results folder, and the commands that tests give on it. */
abstract class FolderCase {
  static final String CONFIG =
      "{\"record\": [\"progress\"], \"grid\": {\"n\": [8, 10], \"k\": 2, \"mu\": 3, \"runs\": %s}}";

  static final String FAULTY =
      "--conf=spark.hadoop.fs.faulty.impl=" + FaultyFileSystem.class.getName();

  @TempDir Path dir;
  Path out;

  @BeforeEach
  void startSpark() {
    out = dir.resolve("out");
    TestSpark.session();
  }

  @AfterEach
  void heal() {
    FaultyFileSystem.heal();
  }

  Printed run(String file, String config) throws IOException {
    Printed printed = Cli.call("run", Files.writeString(dir.resolve(file), config), "--out", out);
    assertThat(printed.code()).as(printed.err()).isZero();
    return printed;
  }

  String sql(String query) {
    return Cli.ok("sql", out, query, "--format", "csv").lines().skip(1).findFirst().orElseThrow();
  }

  static RunRecord recorded(int n, int seed) {
    Cell cell = new Cell(n, 2, 3, 1, 1, Start.UNIFORM);
    return TestFolders.simulated(cell, seed, 1_000_000_000, Probes.of(Probe.PROGRESS));
  }
}
