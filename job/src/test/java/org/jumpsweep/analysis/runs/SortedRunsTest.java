package org.jumpsweep.analysis.runs;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.analysis.cell.Aggregation;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Contests;
import org.jumpsweep.analysis.comparison.Standings;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No digit depends on which of the two ways sorts the runs. */
class SortedRunsTest {
  /** Many ties, runs cut off on and below the plateau, two budgets in a cell, two algorithms. */
  private static final String CONFIG =
      """
      {"grid": [
        {"n": [6, 12], "k": 2, "mu": [2, 5], "chi": [0.5, 1], "runs": 150, "max_evaluations": 90},
        {"n": 12, "k": 2, "mu": 2, "seed": {"from": 500, "to": 540}, "max_evaluations": 700},
        {"n": 12, "k": 2, "mu": 3, "start": "plateau", "runs": 1},
        {"algorithm": "ea", "n": 12, "k": 2, "runs": 60}]}""";

  @TempDir Path dir;

  private static List<CellSummary> assertBothWaysAgree(ResultsFolder folder) {
    SortedRuns few = SortedRuns.of(TestSpark.session(), folder.snapshot());
    SortedRuns many = new ManyRuns(folder.snapshot().read(TestSpark.session(), Table.RUNS));
    assertThat(few).isInstanceOf(FewRuns.class);
    Aggregation ofFew = new Aggregation(few);
    Aggregation ofMany = new Aggregation(many);
    List<CellSummary> cells = ofMany.summaries();
    assertThat(ofFew.summaries()).isEqualTo(cells);
    Set<Cell> all = cells.stream().map(CellSummary::cell).collect(toSet());
    assertThat(ofFew.distributions(all)).hasSameElementsAs(ofMany.distributions(all));
    Standings standings = new Standings(cells);
    assertThat(Contests.of(cells, few, unused -> standings))
        .isEqualTo(Contests.of(cells, many, unused -> standings));
    return cells;
  }

  private Path somePart() throws IOException {
    try (Stream<Path> files = Files.list(dir.resolve("runs"))) {
      return files.filter(file -> file.toString().endsWith(".parquet")).findAny().orElseThrow();
    }
  }

  @Test
  void onRealRunsWithACopiedPart() throws IOException {
    ResultsFolder folder = KnownSweeps.simulated(dir, CONFIG);
    Files.copy(somePart(), dir.resolve("runs/a copy.parquet"));
    List<CellSummary> cells = assertBothWaysAgree(folder);
    assertThat(cells.stream().mapToLong(CellSummary::runs).sum()).isEqualTo(8 * 150 + 41 + 1 + 60);
  }

  @Test
  void onAFolderOfFormat1() {
    assertThat(assertBothWaysAgree(TestFolders.open(Path.of("src/test/resources/formats/1"))))
        .isNotEmpty();
  }

  @Test
  void aDamagedPageIsRefusedWithItsCure() throws IOException {
    ResultsFolder folder = KnownSweeps.simulated(dir, CONFIG);
    Path part = somePart();
    byte[] bytes = Files.readAllBytes(part);
    Arrays.fill(bytes, 100, 400, (byte) 7);
    Files.write(part, bytes);
    assertThatThrownBy(() -> SortedRuns.of(TestSpark.session(), folder.snapshot()))
        .isInstanceOf(FolderException.class)
        .hasMessageContaining("is damaged. `jumpsweep run` makes it again");
  }
}
