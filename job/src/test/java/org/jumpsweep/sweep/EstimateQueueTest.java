package org.jumpsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Estimates as Spark tasks, against the same estimates made on one thread. */
class EstimateQueueTest {
  private static final String CELLS = "'n': 1000, 'k': 3, 'mu': [3, 8], 'start': 'plateau', ";

  @TempDir Path dir;
  @TempDir Path scratch;

  @Test
  void aStoppedEstimateGoesOnFromItsChunksToTheSameValue() {
    String grid = "'n': 1e6, 'k': 3, 'mu': 20, 'start': 'plateau', 'estimate': true";
    Sweeps.Report stopped =
        Sweeps.sweep(dir.toString(), grid, progress -> progress.kernelSeconds() > 0);
    assertThat(stopped.end().estimatesDone()).isZero();

    Sweeps.Report resumed = Sweeps.sweep(dir, grid);

    assertThat(StoredRows.of(dir)).isEqualTo(Sweeps.expected(scratch, grid));
    double seconds =
        Double.parseDouble(StoredRows.query(dir, Table.ESTIMATES, "SELECT seconds FROM t").get(0));
    assertThat(seconds)
        .as("the time of both sweeps' chunks")
        .isCloseTo(stopped.end().kernelSeconds() + resumed.end().kernelSeconds(), within(1e-6));
  }

  @Test
  void aRequestThatIsNotMetLeavesTheBetterValueAndIsNotTriedAgain() {
    String cell = "'n': 1e6, 'k': 5, 'mu': 10, 'start': 'plateau', 'estimate': ";
    String strict = cell + "{'rel_error': 0.01, 'max_steps': 1000}";
    String otherMethod = cell + "{'method': 'sampling', 'max_steps': 1000}";
    Sweeps.sweep(dir, cell + "true");
    var converged = StoredRows.of(dir);
    assertThat(Sweeps.sweep(dir, strict).estimatesMissing()).isEqualTo(1);
    assertThat(Sweeps.sweep(dir, otherMethod).estimatesMissing()).isEqualTo(1);
    assertThat(StoredRows.of(dir)).isEqualTo(converged);
    for (String again : List.of(cell + "true", otherMethod, strict)) {
      assertThat(Sweeps.sweep(dir, again).estimatesMissing()).isZero();
    }
    ResultsFolder folder = ResultsFolder.open(dir.toString(), FaultyFileSystem.configuration());
    assertThat(KnownSweeps.analysis(folder).warnings)
        .anyMatch(warning -> warning.contains("not met in 1 cell, such as rel_error 0.01"));
    assertThat(Sweeps.sweep(dir, strict.replace("1000", "2000")).estimatesMissing()).isEqualTo(1);
  }

  @Test
  void aLooserRequestForAnotherMethodLeavesTheBetterValue() {
    Sweeps.sweep(dir, CELLS + "'estimate': true");
    var better = StoredRows.of(dir);
    String looser = CELLS + "'estimate': {'method': 'sampling', 'rel_error': 0.3}";
    assertThat(Sweeps.sweep(dir, looser).estimatesMissing()).isZero();
    assertThat(StoredRows.of(dir)).isEqualTo(better);
  }

  @Test
  void onlyAStricterRequestReplacesAnEstimate() {
    assertThat(Sweeps.sweep(dir, CELLS + "'estimate': {'max_steps': 1e4}").estimatesMissing())
        .isEqualTo(2);
    assertThat(StoredRows.query(dir, Table.ESTIMATES, "SELECT mu FROM t WHERE NOT converged"))
        .containsExactly("8");
    assertThat(Sweeps.sweep(dir, CELLS + "'estimate': {'max_steps': 1e4}").estimatesMissing())
        .isZero();
    assertThat(Sweeps.sweep(dir, CELLS + "'estimate': true").estimatesMissing()).isEqualTo(1);
    assertThat(Sweeps.sweep(dir, CELLS + "'estimate': {'rel_error': 0.1}").estimatesMissing())
        .isZero();
    assertThat(Sweeps.sweep(dir, CELLS + "'estimate': {'rel_error': 0.02}").estimatesMissing())
        .isEqualTo(1);
    assertThat(
            StoredRows.query(
                dir, Table.ESTIMATES, "SELECT mu, method, rel_error <= 0.02 FROM t ORDER BY mu"))
        .containsExactly("3 exact true", "8 splitting true");
  }
}
