package org.jumpsweep.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyTest {
  private static Figure figure(Trace.Style style, double... ends) {
    return new Figure(
        "f",
        "title",
        "",
        "",
        PlotAxis.linear("x"),
        PlotAxis.linear("y"),
        IntStream.range(0, ends.length)
            .mapToObj(
                i -> new Trace("line " + i, style, List.of(Datum.at(0, i), Datum.at(1, ends[i]))))
            .toList());
  }

  private static List<Object> values(Figure figure, String aesthetic) {
    return new Key(figure)
        .scales().stream()
            .map(scale -> (Map<?, ?>) scale)
            .filter(scale -> scale.get("aesthetic").equals(aesthetic))
            .<Object>flatMap(scale -> ((List<?>) scale.get("values")).stream())
            .toList();
  }

  @Test
  void theOneLegendListsTheLinesAsTheyEnd() {
    assertThat(Svg.of(figure(Trace.Style.JOINED, 2, 9, 5)))
        .containsSubsequence("line 1", "line 2", "line 0")
        .containsOnlyOnce("line 1");
  }

  @Test
  void linesDifferInMoreThanColour() {
    assertThat(values(figure(Trace.Style.JOINED, 1, 2, 3, 4, 5, 6, 7), "shape"))
        .hasSize(Figure.COLOURS)
        .doesNotHaveDuplicates();
    assertThat(values(figure(Trace.Style.LINE, 1, 2, 3, 4, 5, 6), "linetype"))
        .hasSize(6)
        .doesNotHaveDuplicates();
  }

  @Test
  void noLineHasTheMarkOfADoubtOrAnExactValue() {
    List<Object> shapes = values(figure(Trace.Style.JOINED, 1, 2, 3, 4, 5, 6, 7), "shape");
    assertThat(Datum.Mark.values())
        .filteredOn(mark -> shapes.contains(mark.shape))
        .containsExactly(Datum.Mark.MEASURED);
  }
}
