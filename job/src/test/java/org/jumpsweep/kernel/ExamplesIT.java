package org.jumpsweep.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.sweep.plugin.SourcePlugins;
import org.jumpsweep.theory.ReferenceRows;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The examples that write their own loop, against means of other programs. Each of the ten rows is
 * a false alarm with a chance of about 7e-6.
 */
class ExamplesIT {
  private static final SourcePlugins EXAMPLES = new SourcePlugins();

  @BeforeAll
  static void compile() {
    EXAMPLES.compile(
        Stream.of("DistantParentsGa", "MajorityGa", "SelfAdjustingCommaEa", "TournamentGa", "Umda")
            .map(name -> "../examples/" + name + ".java")
            .toList());
  }

  @AfterAll
  static void unload() {
    EXAMPLES.close();
  }

  static List<RivalMean> rows() {
    return Stream.of("points.csv", "examples.csv")
        .flatMap(file -> ReferenceRows.of(file).stream())
        .map(
            row ->
                new RivalMean(
                    RivalMean.cellOf(
                        row.columns()
                            .get("cell")
                            .replace("pairs=", "algorithm=distant_parents pairs=")
                            .replace("voters=3", "algorithm=majority_ga")),
                    row.number("mean"),
                    row.number("se")))
        .toList();
  }

  private static double score(RivalMean row, Cell cell) {
    return row.score(Samples.of(3000, seed -> Kernel.run(cell, seed, Kernel.MAX_EVALUATIONS)));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aMeanIsTheKnownOne(RivalMean row) {
    assertThat(score(row, row.cell())).isLessThan(Samples.MEAN_LIMIT);
  }

  @ParameterizedTest
  @CsvSource({"0, pairs, 2", "4, s, 1", "7, tournament, 3", "8, lambda, 10"})
  void itCatchesAWrongParameter(int index, String name, int value) {
    RivalMean row = rows().get(index);
    assertThat(score(row, row.cell().with(Axis.real(name, 0, 100), value)))
        .isGreaterThan(Samples.MEAN_LIMIT);
  }

  @Test
  void theReadmeShowsOneWhole() throws IOException {
    assertThat(Path.of("../README.md"))
        .content(UTF_8)
        .contains(Files.readString(Path.of("../examples/MoveAcceptance.java")));
  }

  @Test
  void umdaRefusesToSelectMoreThanItSamples() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Kernel.run(Cells.parse("9 2 5 1 0 uniform umda(lambda=4)"), 1, 9))
        .withMessageContaining("lambda >= mu");
  }
}
