package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder of each released format, as that release wrote it. Never regenerate one. */
class ReleasedFormatsTest {
  private static final Path FIXTURES = Path.of("src/test/resources/formats");

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "3", "4"})
  void aReleasedFolderOpensWholeAndCanBeExtended(String version, @TempDir Path dir)
      throws IOException {
    Path out = StoredRows.copy(FIXTURES.resolve(version), dir.resolve("out"));
    Map<Table, List<String>> stored = StoredRows.of(out);
    stored.forEach(
        (table, rows) -> {
          assertThat(rows.isEmpty())
              .isEqualTo(table == Table.PROGRESS && Integer.parseInt(version) < 3);
          assertThat(
                  Cli.ok(
                      "sql", out, "SELECT count(*) AS c FROM " + table.label(), "--format", "csv"))
              .isEqualTo("c\n" + rows.size() + "\n");
        });
    assertThat(Cli.ok("status", out))
        .contains("0 missing")
        .doesNotContain("Damaged", "makes what is missing");
    Map<Table, String> columns = new EnumMap<>(Table.class);
    Map<Table, List<String>> rowsBefore = new EnumMap<>(Table.class);
    for (Table table : Table.values()) {
      List<String> names = StoredRows.query(out, table, "SELECT column_name FROM (DESCRIBE t)");
      if (!names.isEmpty()) {
        columns.put(table, "SELECT " + String.join(", ", names) + " FROM t");
        rowsBefore.put(table, StoredRows.query(out, table, columns.get(table)));
      }
    }

    String config = TestFolders.open(out).invocations().get(0).configText();
    Cli.ok("run", Cli.config(dir, config.replace("\"to\": 6", "\"to\": 8")), "--out", out);

    assertThat(StoredRows.of(out).get(Table.RUNS))
        .hasSizeGreaterThan(stored.get(Table.RUNS).size());
    columns.forEach(
        (table, select) ->
            assertThat(StoredRows.query(out, table, select))
                .doesNotHaveDuplicates()
                .containsAll(table.isDerived() ? List.of() : rowsBefore.get(table)));
  }

  @Test
  void aFolderOfFormat4IsReportedWithoutItsPlugin(@TempDir Path dir) throws IOException {
    Path out = StoredRows.copy(FIXTURES.resolve("4"), dir.resolve("out"));
    TestSpark.session();
    assertThat(Cli.ok("report", out)).doesNotContain("cannot be read");
    assertThat(
            StoredRows.query(
                out,
                Table.CELLS,
                "SELECT DISTINCT mutants FROM t WHERE algorithm = 'one_plus_lambda'"))
        .singleElement()
        .isNotEqualTo("null");
    assertThat(out.resolve("edited")).doesNotExist();
  }
}
