package org.jumpsweep.analysis.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.analysis.comparison.Contests;
import org.jumpsweep.analysis.comparison.Standings;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.analysis.progress.TargetTimes;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No digit depends on how the rows are spread over files and partitions. */
class ByCellTest {
  /** Many ties, runs cut off on and below the plateau, two budgets in a cell, two algorithms. */
  private static final String CONFIG =
      """
      {"grid": [
        {"n": [6, 12], "k": 2, "mu": [2, 5], "runs": 150, "max_evaluations": 90,
         "record": ["diversity", "transitions", "phases", "progress"]},
        {"n": 12, "k": 2, "mu": 2, "seed": {"from": 500, "to": 540}, "max_evaluations": 700},
        {"n": 12, "k": 2, "mu": 3, "start": "plateau", "runs": 1},
        {"algorithm": "ea", "n": 12, "k": 2, "runs": 60}]}""";

  @TempDir Path dir;

  private static List<Object> results(Snapshot snapshot, long partitionBytes) {
    ByCell tables = new ByCell(TestSpark.session(), snapshot, partitionBytes);
    Aggregation runs = new Aggregation(tables);
    List<CellSummary> cells = runs.summaries();
    TailFindings tails = new TailFindings(tables, snapshot.verdicts());
    Recordings recorded = new Recordings(tables, Set.of(), tails);
    TargetTimes targets = new TargetTimes(tables, snapshot, cells, tails);
    List<Cell> all = cells.stream().map(CellSummary::cell).toList();
    return List.of(
        cells,
        runs.distributions(Set.copyOf(all)),
        Contests.of(cells, tables, Standings::new).stream().map(Contest::others).toList(),
        cells.stream().filter(targets.cells::contains).map(targets::of).toList(),
        recorded.phases(),
        recorded.steps().of(all),
        recorded.distances().curves(recorded.distances().cells()));
  }

  private static Path somePart(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("runs"))) {
      return files.filter(file -> file.toString().endsWith(".parquet")).findAny().orElseThrow();
    }
  }

  /** The first 70 runs of most cells are stored twice, and the file of some runs is copied. */
  @Test
  void realRunsWithRepeatedOnesInManyPartitions() throws IOException {
    Snapshot plain = KnownSweeps.simulated(dir.resolve("plain"), CONFIG).snapshot();
    Path mixed = dir.resolve("mixed");
    KnownSweeps.simulated(mixed, CONFIG.replace("150", "70"));
    for (Table table :
        List.of(Table.RUNS, Table.DIVERSITY, Table.TRANSITIONS, Table.PHASES, Table.PROGRESS)) {
      FileUtils.copyDirectory(
          dir.resolve("plain/" + table.label()).toFile(), mixed.resolve(table.label()).toFile());
    }
    Files.copy(somePart(mixed), mixed.resolve("runs/a copy.parquet"));
    Snapshot repeated = TestFolders.open(mixed).snapshot();

    assertThat(results(repeated, 10_000)).isEqualTo(results(plain, Long.MAX_VALUE));
    assertThat(repeated.bytes(Table.RUNS)).isGreaterThan(10_000);
    assertThat(
            new Aggregation(new ByCell(TestSpark.session(), repeated))
                .summaries().stream().mapToLong(CellSummary::runs).sum())
        .isEqualTo(4 * 150 + 41 + 1 + 60);
  }

  @Test
  void aFolderOfFormat1HasTheSumsThatDuckDbFinds() {
    Path folder = Path.of("src/test/resources/formats/1");
    ByCell tables = new ByCell(TestSpark.session(), TestFolders.open(folder).snapshot(), 2000);
    assertThat(new Aggregation(tables).summaries())
        .isNotEmpty()
        .map(cell -> "%s %s %s".formatted(cell.runs(), cell.solved(), (long) cell.waits().total()))
        .containsExactlyInAnyOrderElementsOf(
            StoredRows.query(
                folder,
                Table.RUNS,
                "SELECT count(*), count_if(solved), sum(evaluations) FROM t GROUP BY n, k, mu, chi, p_c, start"));
  }

  @Test
  void aDamagedPageIsRefusedWithItsCure() throws IOException {
    ResultsFolder folder = KnownSweeps.simulated(dir, CONFIG);
    Path part = somePart(dir);
    byte[] bytes = Files.readAllBytes(part);
    Arrays.fill(bytes, 100, 400, (byte) 7);
    Files.write(part, bytes);
    assertThatThrownBy(() -> new Aggregation(new ByCell(TestSpark.session(), folder.snapshot())))
        .isInstanceOf(FolderException.class)
        .hasMessageContaining("is damaged. `jumpsweep run` makes it again");
  }
}
