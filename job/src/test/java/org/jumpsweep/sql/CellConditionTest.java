package org.jumpsweep.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.Variant;
import org.jumpsweep.testing.TestSpark;
import org.jumpsweep.text.failure.BadInputException;
import org.junit.jupiter.api.Test;

class CellConditionTest {
  private static final List<Cell> CELLS =
      Stream.of("ga", "ga(ties=hamming)", "ga(beta=1.5)", "ga(beta=2)", "absent(depth=3)")
          .map(label -> new Cell(8, 2, 3, 1, 1, Start.UNIFORM, Variant.of(label)))
          .toList();

  private static List<String> select(String condition) {
    return CellCondition.select(TestSpark.session(), condition, CELLS).stream()
        .sorted()
        .map(cell -> cell.algorithm().label())
        .toList();
  }

  @Test
  void parametersAreColumnsAlsoAtTheirDefaultOrWithoutTheirPlugin() {
    assertThat(select("(ties = 'uniform' AND beta IS NULL) IS TRUE")).containsExactly("ga");
    assertThat(select("(beta < 2 OR depth = 3) IS TRUE"))
        .containsExactly("absent(depth=3)", "ga(beta=1.5)");
  }

  @Test
  void aFunctionInAnotherSpellingIsNotMissedInSilence() {
    List<Cell> cells = List.of(CELLS.get(0), CELLS.get(0).with(Axis.FUNCTION, "max(ones, zeros)"));
    assertThatThrownBy(
            () ->
                CellCondition.select(TestSpark.session(), "function <> 'max(ones, zeros)'", cells))
        .hasMessageContaining("as 'max(ones,zeros)'");
    assertThat(CellCondition.select(TestSpark.session(), "function <> 'max(ones,zeros)'", cells))
        .containsExactly(CELLS.get(0));
  }

  @Test
  void aCellThatLacksAParameterIsNotDroppedInSilence() {
    assertThatThrownBy(() -> select("beta <> 2"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("NULL for 3 cells", "\"(beta <> 2) IS NOT FALSE\"");
    assertThat(select("(beta <> 2) IS NOT FALSE")).hasSize(4).doesNotContain("ga(beta=2)");
  }
}
