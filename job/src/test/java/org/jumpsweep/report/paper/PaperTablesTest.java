package org.jumpsweep.report.paper;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Comparison;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.analysis.comparison.Standings;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.report.ReportText;
import org.jumpsweep.stats.doubt.WaitProfile;
import org.junit.jupiter.api.Test;

class PaperTablesTest {
  private static final Cell CELL = new Cell(100, 3, 2, 1, 1, Start.UNIFORM);

  private static CellSummary runs(Cell cell) {
    WaitProfile waits = new WaitProfile();
    waits.add(12_345_678, 10, 0);
    return CellSummary.of(cell, waits);
  }

  private static Contest contest(List<Cell> cells, double pHolm, double shareSlower) {
    List<CellSummary> all = cells.stream().map(PaperTablesTest::runs).toList();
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
        ReportText.tables("50% μ\r\n\\input{x}\f$", List.of(contest(List.of(CELL, plugIn), 1, 0.5)))
            .runtime();
    assertThat(tex.lines().findFirst()).contains("% 50% μ  \\input{x} $");
    assertThat(tex).contains("my\\_ea: step\\_size = 0.123457", "1.23{\\cdot}10^{7}");
    assertThat(Latex.label("[a_b] ^^ ~50% \\x{#&$} é漢--"))
        .isEqualTo(
            "{[}a\\_b] \\textasciicircum{}\\textasciicircum{} \\textasciitilde{}50\\% \\textbackslash{}x\\{\\#\\&\\$\\} \\'{e}{[}U+6F22]-{}-");
  }

  @Test
  void aFormulaIsSetAsOne() {
    assertThat(Latex.label("(μ+1) GA, λ_max = ⌈(n/k)^{k/2}⌉, p_c = 10⁻⁵ (Lemma 5)"))
        .isEqualTo(
            "$(\\mu+1)$ GA, $\\lambda_{\\max}=\\lceil(n/k)^{k/2}\\rceil$, $p_{c}=10^{-5}$ (Lemma 5)");
  }

  @Test
  void noLabelEscapesItsGroupOrCallsACommand() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 3000; i++) {
      String label = hostile(random);
      // Without the escaped characters, what is left must nest.
      String rest = Latex.label(label).replaceAll("\\\\[^A-Za-z]", "");
      assertThat(rest).as(label).matches("[ -~&&[^%#&]]*").doesNotContain("\\input", "^^");
      for (String before = ""; !before.equals(rest); ) {
        before = rest;
        rest = rest.replaceAll("\\{[^{}$]*}|\\$[^{}$]+\\$", "x");
      }
      assertThat(rest).as(label).doesNotContainPattern("[{}$^_]");
    }
  }

  static String hostile(SplittableRandom random) {
    String[] pieces =
        "\\input { } ^{ ^ _ $ % # & ~ n a μ p_c p+ χ_max ² ′ ₂ 12 , ( ) / = − × √ ln é 漢 \" ` - [ * \n"
            .split(" ", -1);
    return random
        .ints(1 + random.nextInt(12), 0, pieces.length + 6)
        .mapToObj(i -> i < pieces.length ? pieces[i] : " ")
        .collect(joining());
  }

  @Test
  void anAlgorithmHasItsTitleAndOnlyItsOwnSettingsWithACapAsACap() {
    Cell heavy = CELL.with(Axis.ALGORITHM, "ea(beta=1.5)").with(Axis.CHI, 50);
    assertThat(ReportText.runtimeTex(List.of(contest(List.of(CELL, heavy), 1, 0.5))))
        .contains(
            "For $(\\mu+1)$ GA: $\\mu=2$, $\\chi=1$, $p_{c}=1$.",
            "For (1+1) EA, $\\beta=1.5$: $\\chi_{\\max}=50$.")
        .doesNotContainPattern("Throughout[^.]*(p_|chi)");
  }

  @Test
  void theCompactTableHasTheFewerOfSizesAndSettingsAsItsColumns() {
    IntFunction<String> compact =
        settings ->
            ReportText.tables(
                    "",
                    IntStream.of(10, 20, 30)
                        .mapToObj(
                            n ->
                                contest(
                                    IntStream.range(2, 2 + settings)
                                        .mapToObj(mu -> CELL.with(Axis.N, n).with(Axis.MU, mu))
                                        .toList(),
                                    1,
                                    0.5))
                        .toList())
                .compact();
    assertThat(compact.apply(2)).contains("\n & $\\mu=2$ & $\\mu=3$ \\\\", "\n$n=30$ & \\textbf");
    assertThat(compact.apply(5))
        .contains("\n & $n=10$ & $n=20$ & $n=30$ \\\\", "\n$\\mu=6$ & \\textbf");
  }

  @Test
  void aDashIsExplainedOnlyWhereOneStands() {
    IntFunction<String> compact =
        firstOfTheOthers ->
            ReportText.tables(
                    "",
                    IntStream.range(10, 18)
                        .mapToObj(
                            n ->
                                IntStream.range(0, 5)
                                    .map(i -> i + (n < firstOfTheOthers ? 2 : 7))
                                    .mapToObj(mu -> CELL.with(Axis.N, n).with(Axis.MU, mu))
                                    .toList())
                        .map(cells -> contest(cells, 1, 0.5))
                        .toList())
                .compact();
    assertThat(compact.apply(11)).contains(" & -- ", "A dash stands");
    assertThat(compact.apply(14)).doesNotContain(" & -- ", "A dash stands");
  }

  @Test
  void aLongLabelCanBreakWithinItsColumn() {
    Cell plugIn = CELL.with(Axis.ALGORITHM, "a_rather_long_name_for_an_algorithm(step_size=2)");
    String tex = ReportText.runtimeTex(List.of(contest(List.of(CELL, plugIn), 1, 0.5)));
    String label = tex.replaceFirst("(?s).*?(a\\\\_rather[^&]*) &.*", "$1");
    assertThat(label.replace("\\_", "_").split("\\\\allowbreak\\{}", -1))
        .hasSizeGreaterThan(2)
        .allMatch(piece -> piece.length() <= 16);
  }

  /** It is wider than the narrowest column of labels. */
  @Test
  void aPlugInsNameCanBreakAfterAnUnderscore() {
    Cell plugIn = CELL.with(Axis.ALGORITHM, "move_acceptance");
    assertThat(ReportText.runtimeTex(List.of(contest(List.of(CELL, plugIn), 1, 0.5))))
        .contains("move\\_\\allowbreak{}acceptance");
  }

  @Test
  void roundingKeepsSettingsApart() {
    List<Cell> cells = List.of(CELL.with(Axis.CHI, 1.0000001), CELL.with(Axis.CHI, 1.0000002));
    assertThat(ReportText.runtimeTex(List.of(contest(cells, 1, 0.5))))
        .contains("=1.0000001$ & ", "=1.0000002$ & ");
  }

  @Test
  void ranksAloneTakeNoBoldAwayButClearOnesAreMentioned() {
    List<Cell> cells = List.of(CELL, CELL.with(Axis.MU, 3));
    assertThat(ReportText.runtimeTex(List.of(contest(cells, 0.01, 0.8))))
        .containsPattern("mu=3. & .*textbf")
        .doesNotContain("disagree");
    assertThat(ReportText.runtimeTex(List.of(contest(cells, 1e-4, 0.8))))
        .containsPattern("mu=3. & .*textbf")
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
    String tex = ReportText.runtimeTex(contests);
    assertThat(tex).contains("999 of 1,500 cells are shown");
    assertThat(tex.split("\\\\toprule", -1)).allMatch(table -> table.lines().count() < 70);
  }

  /** Each digit takes half an em. */
  @Test
  void aHeaderIsAsWideAsItsLongestNumber() {
    List<Contest> contests = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Cell cell = CELL.with(Axis.FUNCTION, "ones+123456789" + i);
      contests.add(
          contest(IntStream.range(2, 7).mapToObj(mu -> cell.with(Axis.MU, mu)).toList(), 1, 0.5));
    }
    String tex = ReportText.tables("", contests).compact();
    assertThat(Pattern.compile("parbox\\[b]\\{([\\d.]+)em").matcher(tex).results())
        .hasSize(4)
        .allMatch(box -> Double.parseDouble(box.group(1)) >= 5);
  }
}
