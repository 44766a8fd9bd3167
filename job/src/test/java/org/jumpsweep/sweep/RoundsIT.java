package org.jumpsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jumpsweep.kernel.TestPlugins;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(TestPlugins.class)
class RoundsIT {
  private static final String RACE =
      "'n': 14, 'k': 2, 'algorithm': 'ea', 'chi': [0.2, 0.8, 2], 'runs': {'precision': %s, 'race': true}";
  private static final String COUNTS =
      "SELECT count(*), min(seed), max(seed) FROM t GROUP BY chi ORDER BY chi";

  @TempDir Path dir;

  /** The numbers are pinned, since a stored sweep would count as incomplete under another rule. */
  @Test
  void theRowsAreTheSameAfterStopsAndWithATightenedPrecision() {
    Sweeps.sweep(dir.resolve("fresh"), RACE.formatted(0.12));
    assertThat(StoredRows.query(dir.resolve("fresh"), Table.RUNS, COUNTS))
        .containsExactly("30 1 30", "60 1 60", "232 1 232");

    Path out = dir.resolve("out");
    Sweeps.sweep(out.toString(), RACE.formatted(0.25), progress -> progress.runsDone() > 0);
    Sweeps.sweep(out, RACE.formatted(0.25));
    Progress stopped = Sweeps.sweep(out.toString(), RACE.formatted(0.12), progress -> true).end();
    assertThat(stopped.openCells()).isNotEmpty();
    Progress end = Sweeps.sweep(out, RACE.formatted(0.12)).end();
    assertThat(end.runsDone()).isEqualTo(end.runsTotal());
    assertThat(StoredRows.of(out)).isEqualTo(StoredRows.of(dir.resolve("fresh")));
    assertThat(Sweeps.sweep(out, RACE.formatted(0.12)).before().missing()).isZero();
  }

  @Test
  void aCensoredCellStopsAtOnceAndGoesOnWithALargerBudgetAndARecording() {
    String cell = "'n': 14, 'k': 2, 'mu': 4, 'runs': {'precision': 0.2}, ";
    Path out = dir.resolve("out");
    assertThat(Sweeps.sweep(out, cell + "'max_evaluations': 150").end().runsDone()).isEqualTo(30);
    Sweeps.sweep(out, cell + "'max_evaluations': 1e6");
    String recorded = cell + "'max_evaluations': 1e6, 'record': ['progress']";
    assertThat(Sweeps.sweep(out, recorded).before().outdated()).isGreaterThan(30);
    Sweeps.sweep(dir.resolve("fresh"), recorded);
    for (Table table : List.of(Table.RUNS, Table.PROGRESS)) {
      String rows = "SELECT seed, evaluations FROM t ORDER BY ALL";
      assertThat(StoredRows.query(out, table, rows))
          .isEqualTo(StoredRows.query(dir.resolve("fresh"), table, rows));
    }
  }

  /** Once seed 1 is made, the cell goes through all its rounds on the other config's results. */
  @Test
  void anotherConfigsRunsGetARecordingOnlyAsFarAsTheRoundsGo() {
    String cell = "'n': 14, 'k': 2, 'mu': 4, ";
    String recorded = cell + "'runs': {'precision': 0.2}, 'record': ['progress']";
    long runs = Sweeps.sweep(dir.resolve("fresh"), recorded).end().runsDone();
    assertThat(runs).isBetween(38L, 299L);

    Path out = dir.resolve("out");
    Sweeps.sweep(out, cell + "'seed': '2..300'");
    assertThat(Sweeps.sweep(out, recorded).end().runsDone()).isEqualTo(runs);
    assertThat(StoredRows.of(out).get(Table.PROGRESS))
        .isEqualTo(StoredRows.of(dir.resolve("fresh")).get(Table.PROGRESS));
  }

  @Test
  void aCellGoesThroughItsRoundsWhileAnUnrelatedRunLasts() {
    CompletableFuture<Boolean> isAlone =
        new CompletableFuture<Boolean>().completeOnTimeout(false, 60, TimeUnit.SECONDS);
    TestPlugins.use(
        new TestPlugins.Climber("held")
            .doingFirst(
                (cell, seed) -> {
                  if (cell.n() == 6 && seed == 1) {
                    isAlone.join();
                  }
                }));
    Progress end =
        Sweeps.sweep(
                dir.toString(),
                "'n': [6, 7], 'k': 2, 'algorithm': 'held', 'runs': {'precision': 0.2}",
                progress -> {
                  if (progress.openCells().size() == 1) {
                    isAlone.complete(true);
                  }
                  return false;
                })
            .end();
    assertThat(isAlone.join()).isTrue();
    assertThat(end.runsDone()).isEqualTo(end.runsTotal());
    assertThat(end.openCells()).isEmpty();
  }
}
