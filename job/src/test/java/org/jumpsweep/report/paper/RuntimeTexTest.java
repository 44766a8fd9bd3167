package org.jumpsweep.report.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Comparison;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.analysis.comparison.Standings;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.doubt.WaitProfile;
import org.junit.jupiter.api.Test;

class RuntimeTexTest {
  private static final Cell CELL = new Cell(100, 3, 2, 1, 1, Start.UNIFORM);

  private static CellSummary runs(Cell cell) {
    WaitProfile waits = new WaitProfile();
    waits.add(12_345_678, 10, 0);
    return CellSummary.of(cell, waits);
  }

  private static Contest contest(List<Cell> cells, double pHolm, double shareSlower) {
    List<CellSummary> all = cells.stream().map(RuntimeTexTest::runs).toList();
    return new Contest(
        all.get(0),
        all.stream()
            .skip(1)
            .map(runs -> new Comparison(runs, all.get(0), pHolm, pHolm, pHolm, shareSlower))
            .toList(),
        new Standings(all));
  }

  @Test
  void usersTextStaysText() {
    Cell plugIn = CELL.with(Axis.ALGORITHM, "my_ea(step_size=0.123456789)");
    String tex =
        RuntimeTex.of("50% μ\r\n\\input{x}\f$", List.of(contest(List.of(CELL, plugIn), 1, 0.5)));
    assertThat(tex.lines().findFirst()).contains("% 50% μ  \\input{x} $");
    assertThat(tex.replace("\\allowbreak{}", ""))
        .contains("my\\_ea(step\\_size=0.123)", "1.23{\\cdot}10^{7}");
    assertThat(Latex.text("[a_b] ^^M ~50% \\x{#&$}"))
        .isEqualTo(
            "{[}a\\_b] \\textasciicircum{}\\textasciicircum{}M \\textasciitilde{}50\\% \\textbackslash{}x\\{\\#\\&\\$\\}");
  }

  @Test
  void aSettingIsSaidOnlyOfTheAlgorithmsThatHaveIt() {
    Cell ea = CELL.with(Axis.ALGORITHM, "ea");
    assertThat(RuntimeTex.of("", List.of(contest(List.of(CELL, ea), 1, 0.5))))
        .containsPattern("Throughout, [^.]*chi[^.]*\\. For ga, [^.]*mu[^.]*p_c")
        .doesNotContainPattern("Throughout, [^.]*p_c");
  }

  @Test
  void aLongLabelCanBreakWithinItsColumn() {
    Cell plugIn = CELL.with(Axis.ALGORITHM, "a_rather_long_name_for_an_algorithm(step_size=2)");
    String tex = RuntimeTex.of("", List.of(contest(List.of(CELL, plugIn), 1, 0.5)));
    String label = tex.replaceFirst("(?s).*(a\\\\_rather[^&]*) &.*", "$1");
    assertThat(label.replace("\\_", "_").split("\\\\allowbreak\\{}", -1))
        .hasSizeGreaterThan(2)
        .allMatch(piece -> piece.length() <= 16);
  }

  @Test
  void roundingKeepsSettingsApart() {
    List<Cell> cells = List.of(CELL.with(Axis.CHI, 1.00011), CELL.with(Axis.CHI, 1.00022));
    assertThat(RuntimeTex.of("", List.of(contest(cells, 1, 0.5))))
        .contains("\n1.0001 & ", "\n1.0002 & ");
  }

  @Test
  void ranksAloneTakeNoBoldAwayButClearOnesAreMentioned() {
    List<Cell> cells = List.of(CELL, CELL.with(Axis.MU, 3));
    assertThat(RuntimeTex.of("", List.of(contest(cells, 0.01, 0.8))))
        .containsPattern("\n3 & .*textbf")
        .doesNotContain("disagree");
    assertThat(RuntimeTex.of("", List.of(contest(cells, 1e-4, 0.8))))
        .containsPattern("\n3 & .*textbf")
        .contains("the ranks are clearly worse");
  }

  @Test
  void aLargeSweepIsSplitIntoPagesAndSaysWhatIsLeftOut() {
    List<Contest> contests =
        IntStream.of(100, 200, 300)
            .mapToObj(
                n ->
                    IntStream.range(2, 502)
                        .mapToObj(mu -> CELL.with(Axis.N, n).with(Axis.MU, mu))
                        .toList())
            .map(cells -> contest(cells, 0, 1))
            .toList();
    String tex = RuntimeTex.of("", contests);
    assertThat(tex).contains("999 of 1,500 cells are shown");
    assertThat(tex.split("\\\\toprule", -1)).allMatch(table -> table.lines().count() < 50);
  }
}
