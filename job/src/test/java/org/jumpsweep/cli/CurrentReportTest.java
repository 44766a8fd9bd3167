package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When {@code run} may leave the report as it is. */
class CurrentReportTest {
  private static final String CONFIG =
      """
      {"name": "%s", "grid": {"n": [8, 12], "k": 2, "mu": 3, "runs": 5}}
      """;

  @TempDir Path dir;
  private Path out;
  private String summary;

  @BeforeEach
  void sweep() throws IOException {
    out = dir.resolve("out");
    summary = run("first").out();
  }

  private Printed run(String name) throws IOException {
    Printed printed = Cli.call("run", Cli.config(dir, CONFIG.formatted(name)), "--out", out);
    assertThat(printed.code()).as(printed.err()).isZero();
    return printed;
  }

  private boolean isCurrent() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Workspace workspace =
        new Workspace(() -> TestFolders.open(out), TestSpark::session, nowhere, Screen.on(nowhere));
    return new Reporting(workspace).isCurrent();
  }

  @Test
  void theSameConfigRepeatsTheSummaryAndAnEditedOneRebuildsTheReport() throws IOException {
    // The driver opens this log just before it asks for Spark.
    Files.delete(out.resolve("spark.log"));
    Printed again = run("first");
    assertThat(again.out()).isEqualTo(summary);
    assertThat(again.err()).contains("Nothing to run").doesNotContain("Rebuilding");
    assertThat(out.resolve("spark.log")).doesNotExist();

    for (String name : List.of("second", "first")) {
      assertThat(run(name).err()).contains("Nothing to run", "Rebuilding");
      assertThat(out.resolve("report.html")).content().contains("<title>" + name);
    }
  }

  @Test
  void anyChangeToWhatWasReadOrWrittenOutdatesTheReport() throws IOException {
    for (String name :
        List.of(
            "report.html",
            "summary.txt",
            "figures/runtime-n.svg",
            "tables/runtime.tex",
            "cells/cells.parquet",
            ".report-stamp")) {
      Path file = out.resolve(name);
      byte[] bytes = Files.readAllBytes(file);
      Files.write(file, new byte[bytes.length]);
      assertThat(isCurrent()).as("%s is overwritten", name).isFalse();
      Files.delete(file);
      assertThat(isCurrent()).as("%s is deleted", name).isFalse();
      Files.write(file, bytes);
      assertThat(isCurrent()).as("%s is restored", name).isTrue();
    }
    assertThat(ReportDraft.isCurrent(TestFolders.open(out).snapshot(), "another build")).isFalse();
    try (Stream<Path> parts = Files.list(out.resolve("runs"))) {
      Files.copy(parts.findFirst().orElseThrow(), out.resolve("runs/copy.parquet"));
    }
    assertThat(isCurrent()).isFalse();
  }
}
