package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.report.export.Destination;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.FaultyFileSystem.Operation;
import org.jumpsweep.testing.FaultyFileSystem.Rename;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the commands make of files that something else has damaged, edited or added. */
class DamagedFolderIT extends FolderCase {
  @ParameterizedTest
  @EnumSource(names = {"RUNS", "PROGRESS", "CELLS"})
  void everyReaderNamesAFileInWhichAByteHasFlipped(Table table) throws IOException {
    run("a.json", CONFIG.formatted(20));
    List<String> rows = StoredRows.query(out, table, "SELECT n FROM t ORDER BY n");
    Path file = StoredRows.files(out, table).get(0);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 5] = (byte) (bytes[bytes.length / 5] ^ 64);
    Files.write(file, bytes);

    String damaged = file + " is damaged";
    assertThat(Cli.refusal("sql", out, "SELECT count(*) FROM " + table.label())).contains(damaged);
    if (!table.isDerived()) {
      assertThat(Cli.refusal("report", out)).contains(damaged);
      assertThat(Cli.refusal("export", out, "--out", dir.resolve("ioh"))).contains(damaged);
      assertThat(Cli.refusal("merge", out, "--out", dir.resolve("copy"))).contains(damaged);
      assertThat(Cli.ok("status", out)).contains("Damaged", file.getFileName().toString());
    }
    run("a.json", CONFIG.formatted(20));
    assertThat(StoredRows.query(out, table, "SELECT n FROM t ORDER BY n")).isEqualTo(rows);
  }

  @Test
  void aReportReplacesOrRemovesOnlyWhatItWroteAndNobodyChanged() throws IOException {
    run("a.json", CONFIG.formatted(5));
    Path figure =
        Files.copy(
            out.resolve("figures/runtime-n.svg"), out.resolve("figures/runtime-n-paper.svg"));
    Path data = Files.writeString(out.resolve("figures/my-data.csv"), "mine");
    Files.writeString(out.resolve("tables/runtime.tex"), "my table");
    Files.writeString(out.resolve("figures/runtime-n.csv"), "my figure");
    Files.copy(out.resolve("cells/cells.parquet"), out.resolve("cells/mine.parquet"));
    // The next report has no figure along n.
    for (Path part : StoredRows.files(out, Table.RUNS)) {
      Files.delete(part);
    }

    assertThat(run("a.json", CONFIG.formatted(5).replace("[8, 10]", "8")).err())
        .contains("Set aside in " + out.resolve("edited"), "2 files", "tables/runtime.tex");
    assertThat(figure).exists();
    assertThat(data).hasContent("mine");
    assertThat(out.resolve("figures/runtime-n.csv")).hasContent("my figure");
    assertThat(out.resolve("figures/runtime-n.svg")).doesNotExist();
    assertThat(out.resolve("tables/runtime.tex")).content().contains("tabular");
    try (Stream<Path> aside = Files.list(out.resolve("edited"))) {
      assertThat(aside.sorted().toList())
          .satisfiesExactly(
              table -> assertThat(table.getFileName().toString()).startsWith("cells-mine.parquet"),
              tex -> assertThat(tex).hasContent("my table"));
    }
  }

  @Test
  void aUsersFilesAreNotTakenForWhatAStoppedReportHasLeft() throws IOException {
    Path paper = Files.createDirectory(dir.resolve("paper"));
    Files.writeString(paper.resolve("UNFINISHED.txt"), "proofs.tex\n");
    Files.writeString(paper.resolve("proofs.tex"), "mine");
    Path drafts = Files.createDirectories(dir.resolve("other/.unfinished"));
    Files.writeString(drafts.resolve("proofs.tex"), "mine");
    for (Path mine : List.of(paper, dir.resolve("other"))) {
      assertThatThrownBy(() -> Destination.ofReport(mine.toString()))
          .hasMessageContaining("overwrites nothing");
    }
  }

  /** On exFAT and some shares, macOS writes ._NAME beside every file as it is created. */
  @Test
  void whatMacOsLeavesBesideEveryFileIsNoRivalAndNoRow() throws IOException {
    Files.writeString(Files.createDirectory(out).resolve("._.DS_Store"), "attributes");
    FaultyFileSystem.behave(
        Rename.ATOMIC,
        (operation, file) -> {
          if (operation == Operation.WRITE || operation == Operation.RENAME) {
            Files.createDirectories(file.getParent());
            Files.writeString(file.resolveSibling("._" + file.getFileName()), "attributes");
          }
        });
    for (int runs : List.of(5, 6)) {
      Path config = Cli.config(dir, CONFIG.formatted(runs).replace("\"progress\"", ""));
      Cli.ok("run", config, "--out", FaultyFileSystem.url(out), FAULTY);
    }
    assertThat(sql("SELECT sum(runs) FROM cells")).isEqualTo("12");
    assertThat(Cli.call("status", out))
        .matches(status -> status.err().isEmpty() && !status.out().contains("Damaged"));
  }
}
