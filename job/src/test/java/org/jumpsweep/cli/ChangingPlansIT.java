package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Experiments whose configs are corrected, split and united. */
class ChangingPlansIT {
  @TempDir Path dir;

  private Printed run(String folder, String config) throws IOException {
    Printed printed =
        Cli.call("run", Cli.config(dir, config.replace('\'', '"')), "--out", dir.resolve(folder));
    assertThat(printed.code()).as(printed.err()).isZero();
    return printed;
  }

  @Test
  void aMergeLeavesMistypedCellsBehind() throws IOException {
    String config =
        "{'grid': {'n': [8, 10], 'k': 2, 'mu': 2, 'chi': %s, 'runs': 5}, 'record': ['phases'], 'estimate': {'method': 'exact'}, 'start': 'plateau'}";
    run("all", config.formatted("[1.5, 3]"));
    run("all", config.formatted("[1.5, 2]"));
    run("fresh", config.formatted("[1.5, 2]"));
    Path all = dir.resolve("all");
    Path kept = dir.resolve("kept");
    Map<String, String> untouched = StoredRows.snapshot(all);

    assertThat(Cli.refusal("merge", all, "--where", "xi = 1", "--out", kept)).contains("xi", "p_c");
    assertThat(Cli.refusal("merge", all, "--where", "chi =", "--out", kept)).contains("--where");
    assertThat(Cli.refusal("merge", all, "--where", "n = 9", "--out", kept)).contains("no stored");
    assertThat(Cli.refusal("merge", all, "--where", "n = 8", "--out", all)).contains("new folder");
    assertThat(kept).doesNotExist();
    assertThat(Cli.ok("merge", all, "--where", "chi <> 3", "--out", kept))
        .doesNotContain("incomplete");

    assertThat(StoredRows.of(kept)).isEqualTo(StoredRows.of(dir.resolve("fresh")));
    assertThat(StoredRows.query(kept, Table.FITS, "FROM t ORDER BY ALL"))
        .isEqualTo(StoredRows.query(dir.resolve("fresh"), Table.FITS, "FROM t ORDER BY ALL"));
    assertThat(kept.resolve("tables/runtime.tex"))
        .hasSameTextualContentAs(dir.resolve("fresh/tables/runtime.tex"));
    assertThat(StoredRows.snapshot(all)).isEqualTo(untouched);

    Path part = dir.resolve("part");
    Cli.ok("merge", kept, "--where", "n = 8", "--out", part);
    assertThat(Cli.ok("status", part)).contains("(chi <> 3) AND (n = 8)", "10 of 10 done");
    assertThat(part.resolve("report.html")).content().contains("--out selected");
    run("other", "{'grid': {'n': 9, 'k': 2, 'mu': 2, 'runs': 5}}");
    Path mixed = dir.resolve("mixed");
    Cli.ok("merge", part, dir.resolve("other"), "--out", mixed);
    assertThat(mixed.resolve("report.html"))
        .content()
        .contains("only the cells where")
        .doesNotContain("--out selected");
    Cli.ok("merge", all, "--out", part);
    assertThat(Cli.ok("status", part)).contains("20 of 20 done").doesNotContain("only where");
  }

  @Test
  void aReportOfSomeCellsIsThatOfAFolderWithNoOthers() throws IOException {
    String config =
        "{'grid': {'n': [8, 10], 'k': 2, 'mu': [4, 6], 'chi': %s, 'runs': 5}, 'estimate': {'method': 'exact'}, 'start': 'plateau', 'record': ['progress', 'phases', 'transitions', 'diversity']}";
    run("all", config.formatted("[1.5, 3]"));
    assertThat(run("all", config.formatted("1.5")).err()).contains("jumpsweep report --where");
    run("fresh", config.formatted("1.5"));
    Path all = dir.resolve("all");
    Path some = dir.resolve("some");
    Map<String, String> untouched = StoredRows.snapshot(all);

    assertThat(Cli.refusal("report", all, "--where", "chi <> 3")).contains("--out");
    assertThat(Cli.refusal("report", all, "--where", "xi = 1", "--out", some)).contains("p_c");
    assertThat(Cli.refusal("report", all, "--where", "n = 9", "--out", some)).contains("no stored");
    assertThat(Cli.refusal("report", all, "--out", all.resolve("x"))).contains("results folder");
    assertThat(some).doesNotExist();
    assertThat(Cli.ok("report", all, "--where", "chi <> 3", "--out", some))
        .contains("20 runs in 4 cells", some.resolve("report.html").toString());
    assertThat(Cli.refusal("report", all, "--out", some)).contains("overwrites nothing");

    assertThat(StoredRows.snapshot(all)).isEqualTo(untouched);
    assertThat(some.resolve("report.html")).content().contains("chi &lt;&gt; 3");
    try (Stream<Path> files = Files.walk(some)) {
      assertThat(files.filter(Files::isRegularFile).map(some::relativize))
          .contains(
              Path.of("figures/anytime.tex"),
              Path.of("tables/compact.tex"),
              Path.of("fits/fits.parquet"))
          .filteredOn(file -> !file.endsWith("report.html"))
          .allSatisfy(
              file ->
                  assertThat(some.resolve(file))
                      .hasSameBinaryContentAs(dir.resolve("fresh").resolve(file)));
    }
  }

  @Test
  void twoConfigsOfOneNameStayTwo() throws IOException {
    String config = "{'grid': {'n': %s, 'k': 2, 'mu': 3, 'runs': 6}, 'models': {%s}}";
    run("a", config.formatted("[6, 7, 8]", "'first': 'n', 'mine': 'n^2'"));
    run("b", config.formatted("[9, 10]", "'second': 'n', 'mine': 'n^3'"));
    Path both = dir.resolve("both");

    Cli.ok("merge", dir.resolve("a"), dir.resolve("b"), "--out", both);

    assertThat(Cli.ok("status", both)).contains("18 of 18 done", "12 of 12 done");
    assertThat(models(both)).contains("first", "second", "mine", "mine (2)");

    run("both", config.formatted("[6, 7, 8]", "'third': 'n', 'mine': 'n^2'"));
    assertThat(models(both)).contains("third", "second").doesNotContain("first");
  }

  private static List<String> models(Path folder) {
    return StoredRows.query(folder, Table.FITS, "SELECT DISTINCT model FROM t");
  }

  @Test
  void aLowerBudgetKeepsTheRunsAndCountsThoseBeyondIt() throws IOException {
    String config = "{'grid': {'n': 12, 'k': 2, 'mu': 3, 'runs': 10}, 'max_evaluations': %s}";
    run("fresh", config.formatted(100));
    int solved = StoredRows.query(dir.resolve("fresh"), Table.RUNS, "FROM t WHERE solved").size();
    assertThat(solved).isBetween(1, 8);
    run("out", config.formatted(1e9));

    String notice = (10 - solved) + " stored runs went beyond the config's max_evaluations";
    assertThat(run("out", config.formatted(100)).out()).contains(notice);
    assertThat(dir.resolve("out/report.html")).content().contains("stored runs went beyond");
    assertThat(Cli.ok("status", dir.resolve("out"))).contains(notice, "10 solved");
    assertThat(run("out", config.formatted(1e6)).out()).doesNotContain("beyond");

    String query =
        Files.readString(Path.of("../docs/tables.md"))
            .replaceFirst("(?s).*```sql\n([^`]*AS budget[^`]*)```.*", "$1")
            .replace("1000 AS budget", "100 AS budget");
    assertThat(StoredRows.query(dir.resolve("out"), query))
        .singleElement()
        .asString()
        .contains(" " + solved / 10.0 + " ");
  }
}
