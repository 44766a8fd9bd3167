package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.Command;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SqlTest {
  @TempDir static Path scratch;
  private static Path out;

  @BeforeAll
  static void sweep() throws IOException {
    out = scratch.resolve("out");
    String config =
        """
        {"grid": [
          {"n": [10, 14, 20, 28], "k": 3, "mu": [3, 5, 8], "p_c": [0, 1], "seed": {"from": 1, "to": 20}},
          {"n": 24, "k": 3, "mu": 8, "seed": [1, 2], "record": ["diversity", "transitions", "phases"]},
          {"n": 10, "k": 3, "mu": 3, "estimate": true},
          {"n": 800, "k": 3, "mu": 400, "runs": 10, "start": "uniform", "max_evaluations": 1e4, "record": ["progress"]},
          {"n": 20, "k": [1, 2], "mu": 8, "runs": 20}],
         "models": {"sum": ["n * ln(n)", "4^k"]},
         "start": "plateau", "max_evaluations": 5e4}
        """;
    Cli.ok("run", Cli.config(scratch, config), "--out", out);
  }

  static List<String> documentedQueries() throws IOException {
    List<String> queries =
        Pattern.compile("(?s)```sql\n(.*?)```")
            .matcher(Files.readString(Command.ROOT.resolve("docs/tables.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(queries).hasSizeGreaterThanOrEqualTo(7);
    return queries;
  }

  @ParameterizedTest
  @MethodSource("documentedQueries")
  void aDocumentedQueryHasAsManyRowsInSparkAsInDuckDb(String query) {
    List<String> duck = StoredRows.query(out, query);
    assertThat(duck).isNotEmpty();
    assertThat(Cli.ok("sql", out, "--format", "csv", "--", query).lines()).hasSize(duck.size() + 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatIsSetHoldsInEveryStage(boolean compiled) {
    String script =
        """
        SET spark.sql.codegen.wholeStage = %s;
        SET spark.sql.mapKeyDedupPolicy = LAST_WIN;
        SELECT max(array_max(map_values(map(id, 99, id, 70 + id)))) AS last FROM range(0, 4, 1, 2)"""
            .formatted(compiled);
    assertThat(Cli.ok("sql", out, script, "--format", "csv")).endsWith("last\n73\n");
  }

  @ParameterizedTest
  @EnumSource(Table.class)
  void everyColumnIsDocumented(Table table) throws IOException {
    String manual = Files.readString(Command.ROOT.resolve("docs/tables.md"));
    String header =
        Cli.ok("sql", out, "SELECT * FROM " + table.label() + " LIMIT 0", "--format", "csv")
            .strip();
    for (String column : header.split(",", -1)) {
      assertThat(manual).contains("`" + column.replaceFirst("_(lo|hi)$", "") + "`");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DROP TABLE runs",
        "INSERT INTO runs SELECT * FROM runs",
        "INSERT OVERWRITE DIRECTORY '$out/runs' USING parquet SELECT 1",
        "WITH t AS (SELECT * FROM runs) INSERT INTO runs SELECT * FROM t",
        "CREATE TABLE x USING parquet LOCATION '$out/cells' AS SELECT 1",
        "EXPLAIN INSERT INTO runs SELECT * FROM runs",
        "/* EXPLAIN SELECT 1 */ INSERT INTO runs SELECT * FROM runs",
        "/* x */ EXPLAIN /* SELECT */ DROP TABLE runs",
        "EXECUTE IMMEDIATE 'INSERT INTO runs SELECT * FROM runs'",
        "SELECT TRANSFORM(1) USING 'cat'",
        "SELECT (SELECT reflect('java.lang.Math', 'abs', -1))"
      })
  void nothingCanChangeTheFolder(String statement) throws IOException {
    Map<String, String> before = StoredRows.snapshot(out);
    assertThat(Cli.refusal("sql", out, statement.replace("$out", out.toString())))
        .contains("read-only");
    assertThat(StoredRows.snapshot(out)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SELEC 1 | SELEC",
        "SELECT evals FROM runs | evals",
        "SELECT * FROM run | this folder has runs",
        "SELECT 1 / (n - n) FROM runs | zero"
      })
  void aBadQueryIsReportedInOneLine(String query, String message) {
    assertThat(Cli.refusal("sql", out, query).strip()).contains(message).hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* x */ EXPLAIN SELECT 1",
        "/* ß 😀 /* nested */ */ explain -- y\n Extended/**/select 1",
        "EXPLAIN(SELECT 1)"
      })
  void commentsMayStandAnywhereInAnExplain(String statement) {
    assertThat(Cli.ok("sql", out, statement)).contains("Physical Plan");
  }

  @Test
  void statementsShareASessionAndTextStaysText() {
    String script =
        "\uFEFFCREATE TEMP VIEW v AS SELECT '=1+1' AS f, -2 AS x, 'a;\"b' AS s, NULL AS z; -- a;\n SELECT * FROM v";
    assertThat(Cli.ok("sql", out, script, "--format", "csv"))
        .isEqualTo("f,x,s,z\n'=1+1,-2,\"a;\"\"b\",\n");
    assertThat(Cli.ok("sql", out, script, "--format", "json"))
        .isEqualTo("[\n{\"f\":\"=1+1\",\"x\":-2,\"s\":\"a;\\\"b\",\"z\":null}\n]\n");
  }

  /** Held whole, these rows would take terabytes. */
  @Test
  void aHugeResultIsStreamedUntilItsReaderLeaves() {
    StringWriter text = new StringWriter();
    PrintWriter head =
        new PrintWriter(text) {
          @Override
          public boolean checkError() {
            return text.getBuffer().length() > 100_000;
          }
        };
    assertThat(
            Main.execute(
                head,
                new PrintWriter(new StringWriter()),
                "sql",
                out.toString(),
                "SELECT id FROM range(1000000000000)",
                "--format",
                "csv"))
        .isZero();
    assertThat(text.toString()).startsWith("id\n0\n1\n2\n");
  }
}
