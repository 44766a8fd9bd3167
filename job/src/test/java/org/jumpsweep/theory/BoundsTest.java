package org.jumpsweep.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Offset;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BoundsTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  static List<ReferenceRows.Row> bounds() {
    return ReferenceRows.of("bounds.csv");
  }

  private static Cell cell(int n, int k, int mu, double chi, double pC) {
    return new Cell(n, k, mu, chi, pC, Start.UNIFORM);
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void theorem4MatchesFiftyDigitArithmetic(ReferenceRows.Row row) {
    Cell cell = row.cell();
    assertThat(Theorem4.log10Climb(cell)).isCloseTo(row.number("log10_climb"), CLOSE);
    assertThat(Theorem4.log10Diversity(cell)).isCloseTo(row.number("log10_diversity"), CLOSE);
    assertThat(Theorem4.log10Jump(cell)).isCloseTo(row.number("log10_jump"), CLOSE);
    assertThat(Theorem4.log10Bound(cell)).isCloseTo(row.number("log10_bound"), CLOSE);
  }

  @Test
  void rivalsMatchPlainArithmetic() {
    Cell cell = cell(50, 3, 10, 2, 0.5);
    assertThat(Rivals.log10Dang(cell)).isCloseTo(Math.log10(12500 + 2500 * Math.log(50)), CLOSE);
    assertThat(Rivals.log10JansenWegener(cell)).isCloseTo(Math.log10(675_000 + 128), CLOSE);
    assertThat(Rivals.log10MutationOnly(cell))
        .isCloseTo(-Math.log10(Math.pow(0.04, 3) * Math.pow(0.96, 47)), CLOSE);
    assertThat(Rivals.log10Conjecture(cell)).isCloseTo(Math.log10(50 * Math.log(50) + 64), CLOSE);
  }

  @Test
  void extremeCellsNeitherOverflowNorGiveNan() {
    for (Cell cell :
        List.of(cell(1, 1, 2, 1, 1), cell(Cell.MAX_N, Cell.MAX_N, Cell.MAX_MU, 1, 1))) {
      assertThat(Theorem4.log10Bound(cell)).isFinite();
      assertThat(Rivals.log10Dang(cell)).isFinite();
      assertThat(Rivals.log10JansenWegener(cell)).isFinite();
      assertThat(Rivals.log10MutationOnly(cell)).isFinite();
      assertThat(Rivals.log10Conjecture(cell)).isFinite();
    }
    assertThat(Rivals.log10JansenWegener(cell(9, 2, 2, 1, 0))).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Rivals.log10MutationOnly(cell(9, 2, 2, 0, 0))).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Rivals.log10MutationOnly(cell(9, 2, 2, 9, 0))).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void eachConditionLimitsTheScope() {
    assertThat(Theorem4.inScope(cell(10, 5, 10, 1, 1))).isTrue();
    assertThat(
            List.of(
                cell(10, 6, 10, 1, 1),
                cell(10, 5, 11, 1, 1),
                cell(10, 5, 10, 0, 1),
                cell(10, 5, 10, 1, 0)))
        .noneMatch(Theorem4::inScope);
    assertThat(Rivals.dangInScope(cell(10, 3, 5, 1, 1))).isTrue();
    assertThat(Rivals.dangInScope(cell(10, 2, 5, 1, 1))).isFalse();
    assertThat(Rivals.jansenWegenerInScope(cell(10, 3, 5, 1, 1.0 / 30))).isTrue();
    assertThat(Rivals.jansenWegenerInScope(cell(10, 3, 5, 1, 0.04))).isFalse();
    assertThat(Rivals.mutationOnlyInScope(cell(10, 3, 5, 1, 0))).isTrue();
    assertThat(Rivals.mutationOnlyInScope(cell(10, 3, 5, 1, 0.1))).isFalse();
  }
}
