package org.jumpsweep.report.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.fit.NamesByRule;
import org.jumpsweep.analysis.progress.Trajectory;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.text.failure.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits of the format's readers. */
class IohFormatTest {
  @TempDir Path dir;

  private static Cell jump(int n, int k) {
    return new Cell(n, k, 2, 1, 1, Start.UNIFORM);
  }

  @Test
  void idsAreDistinctAndFitSixteenBitsUntilNoneIsLeft() {
    FunctionIds ids = new FunctionIds();
    int last = 999 + 55_536;
    int[] given = IntStream.rangeClosed(1, last).map(k -> ids.of(jump(100_000, k))).toArray();
    assertThat(IntStream.of(given).distinct().count()).isEqualTo(last);
    assertThat(IntStream.of(given).max()).hasValue(65_535);
    assertThat(ids.of(jump(90_000, last))).isEqualTo(given[last - 1]);
    assertThatThrownBy(() -> ids.of(jump(100_000, last + 1))).isInstanceOf(BadInputException.class);
  }

  @Test
  void anIdIsTheSameInAnotherExport() {
    Cell narrow = jump(20, 4).with(Axis.FUNCTION, Objective.jump(2));
    FunctionIds other = new FunctionIds();
    assertThat(other.of(jump(2000, 1000))).isBetween(10_000, 65_535);
    assertThat(other.of(narrow)).isEqualTo(new FunctionIds().of(narrow)).isBetween(10_000, 65_535);
  }

  private List<String> notices(int n, long evaluations) throws IOException {
    Trajectory run = new Trajectory(jump(n, 3), 1, evaluations, new long[] {1}, new double[] {9});
    return IohFormat.write(
            List.of(run).iterator(),
            new NamesByRule(Set.of(), List.of()),
            "test",
            Files.createTempDirectory(dir, "ioh"))
        .notices();
  }

  @Test
  void whatIsTooLargeForAReaderIsTold() throws IOException {
    assertThat(notices(65_535, (1L << 31) - 1)).isEmpty();
    assertThat(notices(65_536, 9)).singleElement().asString().contains("n=65536", "IOHinspector");
    assertThat(notices(20, 1L << 31)).singleElement().asString().contains("2^31", "n=20", "ECDF");
  }
}
