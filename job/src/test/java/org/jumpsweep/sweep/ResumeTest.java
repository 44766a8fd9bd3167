package org.jumpsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jumpsweep.sweep.Sweeps.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.sweep.ledger.RunCounts;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResumeTest {
  private static final String CELLS = "'n': [10, 14], 'k': 2, 'mu': 4, ";
  private static final String GRID = CELLS + "'seed': {'from': 1, 'to': 40}";
  private static final String RECORD = ", 'record': ['diversity', 'transitions', 'phases']";

  /** Leaves runs in all three states: short of the plateau, on it, and solved. */
  private static final String TIGHT = ", 'max_evaluations': 50";

  private static final String BUT_BUDGET =
      "SELECT * EXCLUDE (seconds, max_evaluations) FROM t ORDER BY ALL";

  @TempDir Path temp;
  private Path dir;
  private Path scratch;

  @BeforeEach
  void name() {
    dir = temp.resolve("results");
    scratch = temp.resolve("scratch");
  }

  @Test
  void moreSeedsAndCellsMakeOnlyWhatIsMissing() {
    sweep(dir, "'n': 14, 'k': 2, 'mu': 4, 'seed': [{'from': 2, 'to': 40, 'step': 2}, 7]");
    List<String> first = StoredRows.query(dir, Table.RUNS, "FROM t");

    assertThat(sweep(dir, GRID).before()).isEqualTo(new RunCounts(21, 0, 0, 59));

    assertThat(StoredRows.query(dir, Table.RUNS, "FROM t")).containsAll(first);
    assertThat(StoredRows.of(dir)).isEqualTo(Sweeps.expected(scratch, GRID));
    assertThat(sweep(dir, GRID).before().missing()).isZero();
  }

  @Test
  void seedsMayLieAtTheEndsOfTheLongs() {
    String grid =
        CELLS
            + "'seed': [-9223372036854775808, {'from': -9e18, 'to': 9e18, 'step': 1e17},"
            + " {'from': 9223372036854775780, 'to': 9223372036854775807}]";

    sweep(dir, grid);

    assertThat(StoredRows.of(dir)).isEqualTo(Sweeps.expected(scratch, grid));
    assertThat(sweep(dir, grid).before()).isEqualTo(new RunCounts(2 * 210, 0, 0, 0));
  }

  @Test
  void aLargerBudgetReplacesOnlyUnfinishedRunsWithTheirRecordings() {
    sweep(dir, GRID + TIGHT + RECORD);
    List<String> solved = StoredRows.query(dir, Table.RUNS, "FROM t WHERE solved");
    assertThat(solved).hasSizeBetween(1, 79);

    // The config no longer asks for recordings, but runs that had them keep them.
    RunCounts before = sweep(dir, GRID).before();

    assertThat(before).isEqualTo(new RunCounts(solved.size(), 0, 80 - solved.size(), 0));
    assertThat(StoredRows.query(dir, Table.RUNS, "FROM t")).containsAll(solved);
    Map<Table, List<String>> expected = Sweeps.expected(scratch, GRID + RECORD);
    expected.remove(Table.RUNS);
    assertThat(StoredRows.of(dir)).containsAllEntriesOf(expected);
    assertThat(StoredRows.query(dir, Table.RUNS, BUT_BUDGET))
        .isEqualTo(StoredRows.query(scratch, Table.RUNS, BUT_BUDGET));
  }

  @Test
  void recordingsAreMadeUpOnceAndUnderTheStoredBudget() {
    sweep(dir, GRID + TIGHT);
    sweep(dir, GRID + ", 'max_evaluations': 5, 'record': ['diversity']");
    sweep(dir, GRID + TIGHT + ", 'record': ['transitions', 'phases']");
    String last = GRID + TIGHT + RECORD + ", 'lambda': 0.9";

    assertThat(sweep(dir, last).before().outdated()).isEqualTo(80);

    assertThat(StoredRows.of(dir)).isEqualTo(Sweeps.expected(scratch, last));
    assertThat(sweep(dir, last).before().missing()).isZero();
    assertThat(sweep(dir, GRID + ", 'max_evaluations': 5").before().missing()).isZero();
  }

  @Test
  void aRunThatNeverReachesThePlateauIsRecordedOnce() {
    String grid = "'n': 500, 'k': 2, 'mu': 4, 'seed': [1, 2]" + TIGHT + RECORD;

    sweep(dir, grid);

    assertThat(StoredRows.files(dir, Table.DIVERSITY)).isEmpty();
    assertThat(StoredRows.files(dir, Table.TRANSITIONS)).isEmpty();
    assertThat(
            StoredRows.query(
                dir, Table.PHASES, "SELECT seed, iterations_to_half, collapsed FROM t"))
        .containsExactlyInAnyOrder("1 null null", "2 null null");
    assertThat(sweep(dir, grid).before()).isEqualTo(new RunCounts(0, 2, 0, 0));
  }

  @ParameterizedTest
  @EnumSource(names = {"RUNS", "DIVERSITY"})
  void aDeletedFileIsMadeAgain(Table table) throws IOException {
    sweep(dir, GRID + TIGHT + RECORD);
    Map<Table, List<String>> undisturbed = StoredRows.of(dir);
    Files.delete(StoredRows.files(dir, table).get(0));

    assertThat(sweep(dir, GRID + TIGHT + RECORD).before().missing()).isBetween(1L, 79L);

    assertThat(StoredRows.of(dir)).isEqualTo(undisturbed);
    assertThat(sweep(dir, GRID + TIGHT + RECORD).notices()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"RUNS", "PHASES", "ESTIMATES"})
  void aTruncatedFileIsNamedSetAsideAndMadeAgain(Table table) throws IOException {
    String grid = GRID + TIGHT + RECORD + ", 'p_c': 0, 'start': 'plateau', 'estimate': {}";
    sweep(dir, grid);
    Map<Table, List<String>> undisturbed = StoredRows.of(dir);
    Path file = StoredRows.files(dir, table).get(0);
    byte[] half = Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2);
    Files.write(file, half);

    assertThat(sweep(dir, grid).notices()).anyMatch(line -> line.contains(file + " is damaged"));

    assertThat(StoredRows.of(dir)).isEqualTo(undisturbed);
    assertThat(dir.resolve("damaged"))
        .isDirectoryContaining(kept -> kept.toFile().length() == half.length);
  }

  @Test
  void aFlippedByteInsideAFileIsFound() throws IOException {
    sweep(dir, GRID);
    Map<Table, List<String>> undisturbed = StoredRows.of(dir);
    Path file = StoredRows.files(dir, Table.RUNS).get(0);
    byte[] bytes = Files.readAllBytes(file);
    String firstColumn =
        "SELECT 3 + total_compressed_size FROM parquet_metadata('"
            + file
            + "') WHERE column_id = 0";
    bytes[Integer.parseInt(StoredRows.query(dir, Table.RUNS, firstColumn).get(0))] ^= 1;
    Files.write(file, bytes);

    assertThat(sweep(dir, GRID).notices()).singleElement().asString().contains("is damaged");

    assertThat(StoredRows.of(dir)).isEqualTo(undisturbed);
  }

  @Test
  void aStopInTheMiddleOfEndlessRunsKeepsFinishedWork() {
    String grid =
        "'n': [30, 3000], 'k': 'n/30', 'mu': 200, 'start': 'plateau', 'max_evaluations': 9e18,"
            + " 'seed': {'from': 1, 'to': 5}";

    Progress end = sweep(dir.toString(), grid, progress -> progress.runsDone() > 0).end();

    assertThat(end.runsDone()).isBetween(1L, 5L);
    assertThat(StoredRows.query(dir, Table.RUNS, "SELECT n FROM t"))
        .hasSize((int) end.runsDone())
        .containsOnly("30");
    // Both cores are free again.
    assertThat(sweep(dir, GRID).end().runsDone()).isEqualTo(80);
  }
}
