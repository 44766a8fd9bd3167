package org.jumpsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The first sentences, and the names in them. Runtimes are known exactly, or else differ by six
 * standard errors or more, so a false alarm has a chance below 10^-6.
 */
class OpeningTest {
  private static final String SWITCH =
      "{'n': [100, 200, 400], 'k': 3, 'mu': 'ceil(4*ln(n))', 'p_c': [0, 1]}";

  @TempDir Path dir;

  private static String config(String grids, String more) {
    return "{'grid': [%s], 'start': 'plateau', %s}".formatted(grids, more).replace('\'', '"');
  }

  private Analysis exact(String grids, ToDoubleFunction<Cell> runtime) {
    return KnownSweeps.analysis(
        KnownSweeps.estimated(
            dir,
            config(grids, "'estimate': true"),
            cell -> KnownSweeps.exact(Math.log10(runtime.applyAsDouble(cell)))));
  }

  private Analysis sampled(String grids, ToDoubleFunction<Cell> mean) {
    return KnownSweeps.analysis(
        KnownSweeps.exponential(dir, config(grids, "'max_evaluations': 1e12"), mean));
  }

  private static Opening opening(Analysis analysis) {
    return new Opening(analysis, new Naming(analysis.series(Axis.N)));
  }

  private static List<String> sentences(Analysis analysis) {
    return opening(analysis).sentences(ReportText.sections(analysis));
  }

  @Test
  void whatAllShareIsSaidOnceAndAnExactValueHasNoInterval() {
    Analysis analysis = exact(SWITCH, cell -> Math.pow(cell.n(), 3 - cell.pC()));
    assertThat(opening(analysis).lead())
        .startsWith("Throughout: (μ+1) GA on Jump, k = 3, μ = ⌈4 ln n⌉, χ = 1, plateau start. ");
    assertThat(sentences(analysis))
        .startsWith(
            "The runtime from n = 100 to 400 is fitted by n^{a}, where a is 2.00 for p_c = 1, and 3.00 for p_c = 0; that is a slope over these sizes, not a law: a factor ln n alone would add up to 0.19.",
            "Crossover is faster than mutation alone at all 3 sizes, by a factor that grows from 100 to 400.")
        .noneMatch(sentence -> sentence.contains("k = 3") || sentence.contains("["));
  }

  @Test
  void aSpeedUpNamesTheOnlyRuleThatWasRunBothWays() {
    Analysis analysis =
        exact(
            SWITCH + ", {'n': [100, 200, 400], 'k': 3, 'mu': 5}",
            cell -> Math.pow(cell.n(), 3 - cell.pC()));
    assertThat(sentences(analysis))
        .anyMatch(
            one ->
                one.startsWith(
                    "For μ = ⌈4 ln n⌉, crossover is faster than mutation alone at all 3"));
  }

  @Test
  void whereASeriesBendsTheSentenceIsStillAboutAll() {
    Analysis analysis =
        exact(
            "{'n': [100, 200, 400, 800, 1600], 'k': 3, 'mu': [4, 5, 6]}",
            cell ->
                cell.mu() < 6
                    ? Math.pow(cell.n(), 7 - cell.mu())
                    : cell.n() * Math.max(1, cell.n() / 400.0));
    assertThat(sentences(analysis).get(0))
        .contains(
            "is fitted by n^{a} in 2 of the 3 series and bends", "for μ = 6, and 3.00 for μ = 4;");
  }

  @Test
  void aFactorThatDipsDoesNotGrow() {
    Analysis analysis =
        exact(SWITCH, cell -> cell.pC() == 0 ? 1e6 : cell.n() == 200 ? 5e5 : 1e6 / cell.n());
    assertThat(sentences(analysis)).anyMatch(one -> one.endsWith("between 2.00 and 400."));
  }

  @Test
  void aSizeAtWhichCrossoverLosesIsCounted() {
    Analysis analysis = exact(SWITCH, cell -> cell.pC() == 0 ? 1e6 : 1.5e8 / cell.n());
    assertThat(String.join(" ", sentences(analysis)))
        .contains(
            "faster than mutation alone at 2 of the 3 sizes",
            "slower at 1 of them, with a speed-up of 0.667")
        .doesNotContain("at all 3");
  }

  @Test
  void aDoubtIsAmongTheFirstFiveHoweverMuchElseThereIsToSay() {
    Analysis analysis =
        sampled(
            "{'n': [50, 100, 200], 'k': [2, 3, 4], 'mu': [8, 16, 32], 'p_c': [0, 1], 'runs': 30}",
            cell ->
                cell.n() * cell.k() * cell.mu() * cell.pC() == 800 * 32 ? 1e30 : 1e3 * cell.n());
    assertThat(ReportText.sections(analysis))
        .flatMap(section -> section.headlines)
        .hasSizeGreaterThan(5);
    assertThat(sentences(analysis))
        .hasSize(5)
        .last()
        .asString()
        .startsWith(
            "The fits leave out %s cells whose runtime is in doubt (n = "
                .formatted(analysis.measurements().filter(one -> one.doubt() != null).count()));
  }

  @Test
  void noWarningPushesAnotherOutOfTheOpening() {
    String config =
        config(
            "{'n': [100, 200], 'k': 3, 'mu': 20}",
            "'estimate': {'method': 'splitting', 'rel_error': 0.001}");
    Estimate rough =
        new Estimate(Method.SPLITTING, OptionalDouble.of(5), OptionalDouble.of(0.04), true, 1);
    EstimateRequest unmet = new EstimateRequest(Method.SPLITTING, 0.001, 10_000_000_000L);
    EstimateRecord kept =
        new EstimateRecord(
            Cells.parse("100 3 20 1 1 plateau"), rough, 0, 0.05, 1, List.of(unmet), Set.of());
    assertThat(
            sentences(
                KnownSweeps.analysis(TestFolders.publish(dir, config, List.of(), List.of(kept)))))
        .anyMatch(one -> one.startsWith("The request for an estimate was not met"))
        .anyMatch(one -> one.startsWith("The sweep is incomplete"));
  }

  /** Version 1.2.0 flattened this function beyond n/2, and so made runs of about 40 evaluations. */
  @Test
  void storedRunsOfARefusedFunctionEnterNoResult() {
    String function = "min(ones, n/2) + ones/n^3";
    Cell flattened = Cells.parse("16000 1 1 1 0 uniform rls " + function);
    Cell sound = flattened.with(Axis.N, 20);
    List<RunRecord> runs = new ArrayList<>();
    for (int seed = 1; seed <= 10; seed++) {
      Outcome early = new Outcome(true, 35 + seed, OptionalLong.empty());
      runs.add(TestFolders.given(flattened, seed, 1_000_000, early));
      runs.add(TestFolders.given(flattened.with(Axis.ALGORITHM, "ea"), seed, 1_000_000, early));
      runs.add(TestFolders.simulated(sound, seed, 1_000_000, Probes.NONE));
      runs.add(TestFolders.simulated(sound.with(Axis.ALGORITHM, "ea"), seed, 9_999, Probes.NONE));
    }
    String config =
        "{\"grid\": {\"n\": [20, 16000], \"algorithm\": \"rls\", \"function\": \"%s\", \"runs\": 10}}";
    EstimateRecord exact = new EstimateRecord(flattened, KnownSweeps.exact(1.6), 0, 0.05, 1);
    Analysis analysis =
        KnownSweeps.analysis(
            TestFolders.publish(dir, config.formatted(function), runs, List.of(exact)));
    assertThat(analysis.measurements()).hasSize(2).allMatch(one -> one.cell().n() == 20);
    assertThat(sentences(analysis))
        .anyMatch(one -> one.startsWith("The report and its tables leave out 2 stored cells"));
  }

  @Test
  void amongSeveralAlgorithmsEachIsNamedByWhatTellsItApart() {
    String sizes = "'n': [20, 40, 80], 'k': 3, 'runs': 100";
    Analysis analysis =
        KnownSweeps.analysis(
            KnownSweeps.simulated(
                dir,
                config(
                    """
                    {%1$s, 'mu': 'ceil(4*ln(n))'}, {%1$s, 'algorithm': ['ea', 'ea(beta=1.5)']},
                    {%1$s, 'algorithm': 'heavy_ollga', 'beta': 1.5, 'offspring': 100, 'offspring_beta': 2}"""
                        .formatted(sizes),
                    "'max_evaluations': 1e12")));
    Figure leading = ReportText.sections(analysis).get(0).figures.get(0);
    assertThat(leading.subtitle()).isEqualTo("Jump, k = 3, plateau start");
    assertThat(leading.traces().stream().map(Trace::label).distinct())
        .containsExactlyInAnyOrder(
            "(μ+1) GA", "(1+1) EA", "(1+1) EA, β = 1.5", "heavy-tailed (1+(λ,λ)) GA");
    assertThat(ReportText.findings(analysis, "Settings"))
        .contains("(μ+1) GA | μ = ⌈4 ln n⌉, χ = 1, p_c = 1", "λ_max = 100")
        .contains("(1+1) EA | χ = 1\n", "(1+1) EA, β = 1.5 | χ_max = n/2");
    assertThat(sentences(analysis))
        .allMatch(sentence -> sentence.contains(" GA") || sentence.contains(" EA"))
        .anyMatch(sentence -> sentence.startsWith("For the (μ+1) GA, the runtime is"));
  }

  /** At n = 200 there are too few runs to tell. */
  @Test
  void aWinnerIsNamedOnlyWhereItIsAheadOfAll() {
    Analysis analysis =
        sampled(
            "{'n': [100, 400], %1$s, 'runs': 100}, {'n': 200, %1$s, 'runs': 3}"
                .formatted("'k': 3, 'mu': ['ceil(4*ln(n))', 'n/2']"),
            cell -> cell.mu() < 50 ? 1e5 : 1e6);
    assertThat(sentences(analysis))
        .contains(
            "Of the 2 settings, the (μ+1) GA with μ = ⌈4 ln n⌉ has the lowest expected runtime at n = 100 and 400; none is measurably ahead at n = 200.");
  }

  @Test
  void aSingleCellStillHasItsSentence() {
    assertThat(sentences(exact("{'n': 50, 'k': 2, 'mu': 4, 'p_c': 0}", cell -> 1234)))
        .containsExactly("The expected runtime is 1,230.");
  }

  @Test
  void aWidthIsNamedByItsRule() {
    Analysis analysis =
        exact("{'n': [20, 30, 40], 'k': 5, 'mu': 4, 'width': [2, 'n/10']}", cell -> cell.n());
    assertThat(labels(analysis)).containsExactlyInAnyOrder("jump(width=2)", "jump(width=n/10)");
  }

  @Test
  void longRulesThatBeginAlikeHaveNamesOfTheirOwn() {
    String rule = "'min(n/2, max(1, 0.5*ln(n) + 0.25*sqrt(k) + 0.125*ln(k)/ln(n) + %s))'";
    Analysis analysis =
        exact(
            "{'n': [20, 30, 40], 'k': 3, 'mu': 4, 'chi': [%s, %s]}"
                .formatted(rule.formatted(1), rule.formatted(6)),
            cell -> cell.n());
    assertThat(labels(analysis)).hasSize(2);
  }

  private static List<String> labels(Analysis analysis) {
    return ReportText.sections(analysis).get(0).figures.get(0).traces().stream()
        .map(Trace::label)
        .distinct()
        .toList();
  }

  @Test
  void aPlainFormKeepsItsNameBesideAnother() {
    Analysis analysis =
        exact(
            "{'n': 20, 'k': 3, 'algorithm': ['ea', 'ea(beta=1.5)'], 'chi': [2, 3, 5]}",
            cell -> cell.algorithm().parameters().isEmpty() ? 100 * cell.chi() : 100 / cell.chi());
    assertThat(sentences(analysis))
        .contains(
            "The best χ or χ_max seen is 2 for the (1+1) EA, and 5 for the (1+1) EA with β = 1.5.");
  }

  @Test
  void aCellWithRunsAndAnEstimateCountsOnce() {
    String config =
        config(SWITCH, "'estimate': true, 'max_evaluations': 1e12")
            .replace("[0, 1]", "[0, 1], \"runs\": 100");
    ToDoubleFunction<Cell> mean = cell -> Math.pow(cell.n(), 3 - cell.pC());
    KnownSweeps.exponential(dir, config, mean);
    Analysis analysis =
        KnownSweeps.analysis(
            KnownSweeps.estimated(
                dir, config, cell -> KnownSweeps.exact(Math.log10(mean.applyAsDouble(cell)))));
    assertThat(analysis.measurements()).hasSize(12);
    assertThat(String.join(" ", sentences(analysis)))
        .contains("at all 3 sizes", "in the 3 cells within its scope");
  }

  @Test
  void sizesThatLackAPartnerAreNotSpokenFor() {
    Analysis analysis =
        exact(
            SWITCH + ", {'n': 800, 'k': 3, 'mu': 'ceil(4*ln(n))'}",
            cell -> Math.pow(cell.n(), 3 - cell.pC()));
    assertThat(String.join(" ", sentences(analysis)))
        .contains("all 3 sizes tried with and without it");
  }

  @Test
  void aPoorlyKnownBestDoesNotHideThatOthersDiffer() {
    String config =
        config("{'n': 50, 'k': 5, 'mu': 40, 'p_c': [0.25, 0.5, 1]}", "'estimate': true");
    Analysis analysis =
        KnownSweeps.analysis(
            KnownSweeps.estimated(
                dir,
                config,
                cell ->
                    cell.pC() < 1
                        ? KnownSweeps.exact(3 + cell.pC() / 100)
                        : new Estimate(
                            Method.SAMPLING,
                            OptionalDouble.of(3),
                            OptionalDouble.of(0.04),
                            true,
                            1)));
    assertThat(sentences(analysis).get(0))
        .contains("is p_c = 1,", "cannot be told from p_c = 0.25 and 0.5");
  }

  @Test
  void aWinnersSentenceSaysWhoDidNotTakePart() {
    String runs =
        "{'n': 100, 'k': 3, 'mu': [4, 8], 'runs': 100}, {'n': 200, 'k': 3, 'mu': [4, 6], 'runs': 100}";
    KnownSweeps.exponential(
        dir, config(runs, "'max_evaluations': 1e12"), cell -> Math.pow(10, cell.mu()));
    assertThat(sentences(exact("{'n': 100, 'k': 3, 'mu': 20}", cell -> 50)))
        .anyMatch(
            one ->
                one.startsWith(
                    "Of the settings run (not the same on every problem, and without those that are only estimated), "));
  }

  @Test
  void theBestSettingIsNamedThoughAParameterDiffersInEveryCell() {
    String grid = "{'n': 50, 'k': 3, 'mu': [4, 8], 'chi': ['mu/4', 'mu/5']}";
    assertThat(sentences(exact(grid, cell -> 100 * cell.mu() * cell.chi())).get(0))
        .startsWith("The best of 4 settings is μ = 4, χ = 0.8,");
  }
}
