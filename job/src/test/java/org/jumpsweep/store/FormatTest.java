package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What DuckDB finds in the files that today's writer makes of known records. */
class FormatTest {
  private static final String CELL = "8 1 4 1.0 0.5 uniform ";

  @TempDir Path dir;

  @Test
  void everyValueLandsInItsColumn() {
    TestFolders.publish(
        dir,
        "config",
        List.of(Samples.run(1, 150), Samples.run(9, 150)),
        List.of(Samples.estimate(9, 0.1)));

    assertThat(
            select(
                Table.RUNS,
                "seed, solved, evaluations, plateau_evaluations, max_evaluations, seconds, kernel_version"))
        .containsExactly(CELL + "1 true 100 50 150 0.25 1", CELL + "9 false 150 null 150 0.25 1");
    assertThat(
            select(
                Table.DIVERSITY, "seed, iteration, distance, frequency, species, largest_species"))
        .containsExactly(
            CELL + "1 0 0 1.0 1 4",
            CELL + "1 0 2 0.0 1 4",
            CELL + "1 50 0 0.5 2 3",
            CELL + "1 50 2 0.5 2 3");
    assertThat(select(Table.TRANSITIONS, "seed, size, event, iterations, up, down"))
        .containsExactly(CELL + "1 4 near 50 0 1");
    assertThat(
            select(
                Table.PHASES,
                "seed, iterations_to_half, iterations_diverse, collapsed, collapse_lambda, iterations"))
        .containsExactly(CELL + "1 7 9 true 0.75 50", CELL + "9 null null null 0.75 null");
    assertThat(select(Table.PROGRESS, "seed, evaluations, fitness"))
        .containsExactly(CELL + "1 1 5.0", CELL + "1 50 8.0", CELL + "1 100 9.0", CELL + "9 1 5.0");
    assertThat(
            select(
                Table.ESTIMATES,
                "method, log10_mean, rel_error, converged, seconds, steps, target_rel_error, max_steps"))
        .containsExactly("9 1 4 1.0 0.5 plateau splitting 2.5 0.05 true 1.5 1000 0.1 5000");
  }

  @Test
  void theStoreReadsBackWhatItWroteAndLeavesNoLitter() throws IOException {
    ResultsFolder folder =
        TestFolders.publish(
            dir, "μ \"config\"\n", List.of(Samples.run(2, 150)), List.of(Samples.estimate(9, 0.1)));
    List<StoredRun> runs = new ArrayList<>();
    List<EstimateRecord> estimates = new ArrayList<>();

    folder.snapshot().requireWhole().scan(runs::add, estimates::add);

    String file = StoredRows.files(dir, Table.RUNS).get(0).getFileName().toString();
    assertThat(runs).containsExactly(new StoredRun(Samples.CELL, 2, false, 150, Samples.ALL, file));
    assertThat(estimates).containsExactly(Samples.estimate(9, 0.1));
    assertThat(folder.invocations().get(0).configText()).isEqualTo("μ \"config\"\n");
    assertThat(StoredRows.snapshot(dir).keySet())
        .allMatch(name -> name.matches("|\\.jumpsweep|manifest\\.json|\\w+(/part-.*\\.parquet)?"));
  }

  private List<String> select(Table table, String columns) {
    return StoredRows.query(
        dir, table, "SELECT n, k, mu, chi, p_c, start, " + columns + " FROM t ORDER BY ALL");
  }
}
