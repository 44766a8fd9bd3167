package org.jumpsweep.analysis.plateau;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jumpsweep.algorithm.ga.ties.Ties;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.plateau.DistanceSection;
import org.jumpsweep.report.plateau.TransitionSection;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestSpark;
import org.jumpsweep.theory.Lemmas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingsTest {
  @TempDir Path dir;

  private Recordings record(String grid, String probe) {
    String config =
        "{\"grid\": {%s}, \"start\": \"plateau\", \"record\": [\"%s\"]}".formatted(grid, probe);
    return new Analysis(TestSpark.session(), KnownSweeps.simulated(dir, config).snapshot())
        .recordings;
  }

  /** In the mean of 20 runs the peaks are several of their standard errors apart. */
  @Test
  void inFigure1bTheDistancesRiseInOrderAndTwinsStayRare() {
    Recordings recordings =
        record(
            "\"n\": 1000, \"k\": 5, \"mu\": 200, \"seed\": {\"from\": 1, \"to\": 20}", "diversity");
    DistanceCurves curves = recordings.distances().curves(recordings.distances().cells()).get(0);
    for (Map<Integer, List<DistanceCurves.PairShare>> figure :
        List.of(curves.single(), curves.mean())) {
      List<Long> risen =
          Stream.of(0, 2, 4, 6, 8)
              .map(
                  d ->
                      figure.get(d).stream()
                          .filter(s -> s.frequency() > 0.1)
                          .findFirst()
                          .orElseThrow()
                          .iteration())
              .toList();
      assertThat(risen).isSorted().doesNotHaveDuplicates();
    }
    String twinsLater =
        """
        SELECT count(DISTINCT seed), max(frequency) < 0.2 FROM t JOIN (
          SELECT seed, min(iteration) AS risen FROM t WHERE distance = 6 AND frequency > 0.1 GROUP BY seed
        ) USING (seed) WHERE distance = 0 AND iteration >= risen
        """;
    assertThat(StoredRows.query(dir, Table.DIVERSITY, twinsLater)).containsExactly("20 true");
    DistanceCurves.PairShare sample = curves.mean().get(2).get(30);
    String direct =
        StoredRows.query(
                dir,
                Table.DIVERSITY,
                "SELECT avg(frequency) FROM t WHERE distance = 2 AND iteration = "
                    + sample.iteration())
            .get(0);
    assertThat(sample.frequency()).isCloseTo(Double.parseDouble(direct), within(1e-12));
  }

  @Test
  void figure1IsDrawnForEachTieRuleAndTheLemmasOnlyForAlgorithm1() {
    String rules = String.join("\", \"", Ties.AXIS.words());
    Recordings recordings =
        record(
            "\"n\": [40, 60], \"k\": 8, \"mu\": 6, \"ties\": [\"%s\"], \"runs\": 5, \"max_evaluations\": 3000"
                .formatted(rules),
            "diversity\", \"transitions\", \"phases");
    assertThat(new DistanceSection(recordings, new Naming(List.of())).figures)
        .filteredOn(figure -> figure.name().startsWith("distances-mean"))
        .map(Figure::subtitle)
        .hasSameSizeAs(Ties.AXIS.words())
        .doesNotHaveDuplicates()
        .allMatch(subtitle -> subtitle.contains("n = 60"));
    assertThat(recordings.steps().summaries)
        .allMatch(summary -> summary.verdicts().isEmpty() != summary.cell().isAlgorithm1());
    assertThat(recordings.phases())
        .allMatch(phase -> phase.lemma9Ratio() == null || phase.cell().isAlgorithm1());
    assertThat(new TransitionSection(recordings, new Naming(List.of())).figures)
        .anyMatch(figure -> figure.caption().contains("Lemma"))
        .filteredOn(figure -> !figure.subtitle().contains("uniform ties"))
        .isNotEmpty()
        .noneMatch(figure -> figure.caption().contains("Lemma"))
        .flatMap(Figure::traces)
        .noneMatch(trace -> trace.style() == Trace.Style.DASHED);
  }

  @Test
  void ofManyDistancesTheCommonestAreKept() {
    Recordings recordings =
        record(
            "\"n\": 200, \"k\": 50, \"mu\": 4, \"seed\": -9223372036854775808, \"max_evaluations\": 2000",
            "diversity");
    DistanceCurves curves = recordings.distances().curves(recordings.distances().cells()).get(0);
    assertThat(curves.single()).hasSize(DistanceCurves.MAX_DISTANCES).containsKeys(0, 2, 4);
    assertThat(curves.mean()).isEmpty();
  }

  /**
   * Lemma 8's lower bound on p− is exactly true, and its p+ is too up to a term below 10^-4 here.
   * Twelve comparisons at 4.5 standard errors raise a false alarm with a chance of 10^-4.
   */
  @Test
  void mutationAloneStepsAsLemma8Says() {
    Recordings recordings =
        record(
            "\"n\": 2000, \"k\": 20, \"mu\": 8, \"p_c\": 0.2, \"seed\": [1, 2], \"max_evaluations\": 2e6",
            "transitions");
    Cell cell = recordings.steps().summaries.get(0).cell();
    CellSteps steps = recordings.steps().of(List.of(cell)).get(0);
    List<StepRates> points =
        steps.points(steps.all().under(Event.MUTATION)).stream()
            .filter(p -> p.mean(y -> y) > 1 && p.mean(y -> y) < 8)
            .toList();
    assertThat(points).hasSize(6);
    for (StepRates point : points) {
      double lemma = point.mean(y -> Lemmas.lemma8Step(cell, y));
      double slack = 4.5 * point.pPlus().standardError();
      assertThat(point.pPlus().value()).isCloseTo(lemma, within(slack));
      assertThat(point.pMinus().value()).isGreaterThan(lemma - slack);
    }
    // The planted bug: an offspring that always wins ties has μ in place of μ + 1.
    assertThat(points)
        .anyMatch(
            p ->
                p.mean(y -> Lemmas.lemma8Step(cell, y)) * 9 / 8
                    > p.pPlus().value() + 4.5 * p.pPlus().standardError());
  }

  @Test
  void aPhaseThatItsRunCutOffCountsAsSpentButNotAsEnded() {
    List<PhaseTime> times =
        record(
                "\"n\": 300, \"k\": 6, \"mu\": 16, \"seed\": {\"from\": 1, \"to\": 60}, \"max_evaluations\": 1500",
                "phases")
            .phases();
    assertThat(times.get(0).time().isCensored() && times.get(1).time().isCensored()).isTrue();
    assertThat(
            StoredRows.query(
                dir,
                Table.PHASES,
                "SELECT sum(coalesce(iterations_to_half, iterations)) / count(iterations_to_half), sum(iterations_diverse) / count_if(collapsed) FROM t"))
        .containsExactly(
            times.get(0).time().ert().value() + " " + times.get(1).time().ert().value());
  }
}
