package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jumpsweep.config.Config;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.Stock;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on folders that were copied, shared or made elsewhere. */
class StoredFoldersTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/formats/1");
  private static final Cell CELL = new Cell(8, 2, 3, 1, 1, Start.UNIFORM);

  @TempDir Path dir;

  @Test
  void mergeUnitesAReleasedFolderWithAnotherAndReports() throws IOException {
    Path old = StoredRows.copy(FORMAT_1, dir.resolve("old"));
    Path other = dir.resolve("other");
    TestFolders.publish(
        other,
        "{\"grid\": {\"n\": 8, \"k\": 2, \"mu\": 3, \"seed\": [6, 7], \"max_evaluations\": 9000}}",
        List.of(
            TestFolders.simulated(CELL, 6, 9000, Probes.NONE),
            TestFolders.simulated(CELL, 7, 9000, Probes.NONE)),
        List.of());
    Map<String, String> untouched = StoredRows.snapshot(old);
    Path out = dir.resolve("out");
    TestSpark.session();

    Printed printed = Cli.call("merge", old, other, old, "--out", out);

    assertThat(printed.code()).as(printed.err()).isZero();
    assertThat(printed.err()).contains("repeats 1 run", "holds 21 runs and 2 estimates");
    assertThat(
            StoredRows.query(
                out, Table.RUNS, "SELECT max_evaluations FROM t WHERE n = 8 AND seed = 6"))
        .containsExactly("9000");
    assertThat(StoredRows.query(out, Table.CELLS, "SELECT runs FROM t WHERE n = 8"))
        .containsExactly("7");
    assertThat(StoredRows.of(out).get(Table.DIVERSITY))
        .hasSameSizeAs(StoredRows.of(old).get(Table.DIVERSITY));
    assertThat(out.resolve("report.html")).exists();
    assertThat(Cli.ok("status", out))
        .contains("fixture.json", "test.json")
        .doesNotContain("makes what is missing");
    assertThat(StoredRows.snapshot(old)).isEqualTo(untouched);
  }

  @Test
  void mergeRefusesToWriteInsideASource() throws IOException {
    Path old = StoredRows.copy(FORMAT_1, dir.resolve("old"));
    Path inside = old.resolve("runs/all");

    Printed printed = Cli.call("merge", old.resolve("."), "--out", inside);

    assertThat(printed.code()).isEqualTo(2);
    assertThat(printed.err()).contains(inside + " lies inside " + old);
    assertThat(inside).doesNotExist();
  }

  @Test
  void statusAndSqlCountACopyOnceAndNameBothFiles() throws IOException {
    Path out = StoredRows.copy(FORMAT_1, dir.resolve("out"));
    for (Table table : List.of(Table.RUNS, Table.CELLS)) {
      Path file = StoredRows.files(out, table).get(0);
      Path copy = Files.copy(file, file.resolveSibling("a (conflicted copy).parquet"));

      Printed sql =
          Cli.call("sql", out, "SELECT count(*) AS c FROM " + table.label(), "--format", "csv");
      Printed status = Cli.call("status", out);

      assertThat(sql.out())
          .isEqualTo("c\n" + StoredRows.query(FORMAT_1, table, "FROM t").size() + "\n");
      assertThat(status.out()).contains("holds 20 runs");
      assertThat(List.of(sql.err(), status.err()))
          .allSatisfy(err -> assertThat(err).contains(file.toString(), copy.toString()));
    }
  }

  @Test
  void statusCarriesOnPastAConfigWhosePlugInIsAbsent() {
    Cell foreign = CELL.with(Axis.ALGORITHM, "absent(depth=2)");
    TestFolders.publish(
        dir,
        "{\"grid\": {\"n\": 8, \"k\": 2, \"algorithm\": \"absent\", \"depth\": 2, \"seed\": 1}}",
        List.of(TestFolders.given(foreign, 1, 100, new Outcome(true, 50, OptionalLong.of(20)))),
        List.of());

    assertThat(Cli.ok("status", dir))
        .contains("holds 1 run (1 solved", "test.json", "cannot be read", "absent");
  }

  @Test
  void runsThatAConfigDoesNotAskForAreCounted() {
    ResultsFolder folder = TestFolders.open(FORMAT_1);
    Ledger own =
        new Ledger(Config.parse(folder.invocations().get(0).configText(), "a.json").cells());
    Ledger other =
        new Ledger(
            Config.parse(
                    "{\"grid\": {\"n\": 8, \"k\": 2, \"mu\": 3, \"seed\": [5, 6, 7]}}", "b.json")
                .cells());

    Snapshot stored = folder.snapshot();
    Stock.of(stored).follow(List.of(own, other), stored, stored.verdicts());

    assertThat(own.otherRunsNotice("DIR")).isEmpty();
    assertThat(other.otherRunsNotice("DIR").orElseThrow())
        .contains("DIR also holds 18 runs", "--out");
  }

  @Test
  void theManualsPatternsMakeDuckDbSkipTheFilesThatMacOsLeaves() throws IOException {
    Path out = StoredRows.copy(FORMAT_1, dir.resolve("out"));
    Files.writeString(out.resolve("cells/._cells.parquet"), "Mac OS X attributes");
    Matcher patterns =
        Pattern.compile("/cells/([^']*)'")
            .matcher(Files.readString(Command.ROOT.resolve("docs/tables.md")));

    assertThat(patterns.results().map(found -> found.group(1)))
        .isNotEmpty()
        .allSatisfy(
            pattern ->
                assertThat(
                        StoredRows.query(
                            FORMAT_1,
                            Table.CELLS,
                            "SELECT count(*) FROM '" + out + "/cells/" + pattern + "'"))
                    .containsExactly("4"));
  }
}
