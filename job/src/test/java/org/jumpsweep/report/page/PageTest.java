package org.jumpsweep.report.page;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Selection;
import org.junit.jupiter.api.Test;

class PageTest {

  @Test
  void aFigureThatCannotBeDrawnCostsNothingElse() {
    List<Trace> line = List.of(new Trace("a", Style.POINTS, List.of(Datum.at(1, 1))));
    Figure figure = new Figure("f", "<Odd>", "", "", PlotAxis.log("x"), PlotAxis.log("y"), line);
    Section section = new Section("s", new Naming(List.of()));
    section.add(figure);
    section.add(figure);
    section.remark("A finding.");
    Page page = new Page(List.of());
    page.section(
        section,
        one -> Optional.of("<svg/>").filter(svg -> one.name().equals("f-2")).orElseThrow());
    assertThat(page.html("", ""))
        .containsSubsequence(
            "“&lt;Odd&gt;” could not be drawn",
            "figures/f.csv",
            "A finding.",
            "<svg/>",
            "Figure 1.");
  }

  @Test
  void cellsAreLeftOutByWholeContests() {
    SplittableRandom random = new SplittableRandom(1);
    for (int grid = 0; grid < 300; grid++) {
      List<Cell> cells = new ArrayList<>();
      for (int n = 10 + random.nextInt(30); n < 40; n++) {
        for (int mu = 2 + random.nextInt(6); mu < 8; mu++) {
          cells.add(new Cell(n, 3, mu, 1, 1, Start.UNIFORM));
        }
      }
      int limit = random.nextInt(6, 60);
      List<Cell> shown = Selection.ofContests(cells, cell -> cell, limit).shown();
      Set<Integer> sizes = shown.stream().map(Cell::n).collect(toSet());
      assertThat(shown)
          .isEqualTo(cells.stream().filter(cell -> sizes.contains(cell.n())).toList())
          .hasSizeLessThanOrEqualTo(limit);
      assertThat(sizes)
          .contains(39)
          .hasSizeGreaterThanOrEqualTo(Math.min(limit / 6, 40 - cells.get(0).n()));
    }
  }
}
