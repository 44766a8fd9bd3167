package org.jumpsweep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.theory.ReferenceRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table {@code cells}, as DuckDB reads it. */
class CellsTest {
  private static final String CONFIG = "{\"grid\": {\"n\": 10, \"k\": 2, \"mu\": 3, \"seed\": 1}}";
  private static final Cell CELL = new Cell(10, 2, 3, 1, 1, Start.UNIFORM);

  @TempDir Path dir;

  /** These columns for runs with these times, of which the negative ones are unfinished. */
  private String columns(String names, long... times) {
    List<RunRecord> runs = new ArrayList<>();
    for (long time : times) {
      Outcome outcome = new Outcome(time > 0, Math.abs(time), OptionalLong.of(4));
      runs.add(TestFolders.given(CELL, runs.size(), Math.abs(time), outcome));
    }
    KnownSweeps.analyse(TestFolders.publish(dir, CONFIG, runs, List.of()));
    return String.join("\n", StoredRows.query(dir, Table.CELLS, "SELECT " + names + " FROM t"));
  }

  @Test
  void solvedRunsGiveEveryColumn() {
    assertThat(
            columns(
                "runs, solved, mean, ert, round(sd, 4), q25, median, q75, plateau_mean, ert_lo < 25, ert_hi > 25",
                40,
                10,
                30,
                20))
        .isEqualTo("4 4 25.0 25.0 12.9099 10 20 30 4.0 true true");
  }

  @Test
  void anUnfinishedRunIsSpentButNotSolved() {
    assertThat(columns("runs, solved, mean, sd, ert, q25, median, q75", 10, 20, -50, -50))
        .isEqualTo("4 2 null null 65.0 10 20 null");
  }

  @Test
  void withNoRunSolvedOnlyTheLowerEndIsGiven() {
    assertThat(columns("ert, ert_hi, median, log10_ratio, round(ert_lo)", -500, -500))
        .isEqualTo("null null null null 271.0");
  }

  @Test
  void sumsDoNotOverflow() {
    long most = Kernel.MAX_EVALUATIONS;
    assertThat(columns("ert", most, -most, most, -most)).isEqualTo("1.8E19");
  }

  @Test
  void theBoundIsTheReferences() {
    List<ReferenceRows.Row> rows = ReferenceRows.of("bounds.csv");
    Outcome outcome = new Outcome(true, 100, OptionalLong.of(1));
    KnownSweeps.analyse(
        TestFolders.publish(
            dir,
            CONFIG,
            rows.stream().map(row -> TestFolders.given(row.cell(), 1, 100, outcome)).toList(),
            List.of()));
    List<Double> expected =
        rows.stream()
            .sorted(Comparator.comparing(ReferenceRows.Row::cell))
            .map(row -> row.number("log10_bound"))
            .toList();
    List<String> stored =
        StoredRows.query(dir, Table.CELLS, "SELECT log10_bound FROM t ORDER BY n, k, mu, chi, p_c");
    assertThat(stored)
        .zipSatisfy(
            expected,
            (text, bound) -> assertThat(Double.parseDouble(text)).isCloseTo(bound, within(1e-6)));
  }
}
