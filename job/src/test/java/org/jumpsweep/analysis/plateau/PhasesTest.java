package org.jumpsweep.analysis.plateau;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.plateau.Lasting.GrowthLaw;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Phases;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.report.ReportText;
import org.jumpsweep.report.Summary;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.stats.doubt.Ruling;
import org.jumpsweep.stats.doubt.WaitProfile;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhasesTest {
  @TempDir Path dir;

  private Analysis analysed(String grids) {
    ResultsFolder folder =
        KnownSweeps.simulated(dir, "{\"grid\": [%s], \"record\": [\"phases\"]}".formatted(grids));
    Analysis analysis = KnownSweeps.analysis(folder);
    TestFolders.writeTables(folder, draft -> analysis.recordings.write(draft, analysis.lasting));
    return analysis;
  }

  /**
   * The true durations grow exponentially, at a rate near 0.76. A sound cell is doubted with a
   * chance of 5 % at most, and those with μ = 4 and 8 hardly ever, since no phase is cut off.
   */
  @Test
  void aBudgetThatSeesOnlyEarlyCollapsesDoesNotFavourThePower() {
    Analysis analysis =
        analysed(
            """
            {"n": 500, "k": 10, "mu": {"from": 4, "to": 32, "step": 4}, "chi": 2, "p_c": 0.8,
             "seed": {"from": 1, "to": 1000}, "start": "plateau", "max_evaluations": 2e4}""");
    assertThat(
            StoredRows.query(
                dir,
                Table.PHASE_TIMES,
                "SELECT mu FROM t WHERE doubt = 'censored' AND duration IS NULL AND mean_lo < 2e4 ORDER BY mu"))
        .containsExactly("12", "16", "20", "24", "28", "32");
    assertThat(
            StoredRows.query(
                dir,
                Table.PHASE_FITS,
                "SELECT cells_left_out, fits_better, abs(rate - 0.76) < 0.1 FROM t"))
        .containsExactly("6 null true");
    Section section = ReportText.section(analysis, "How long diversity lasts");
    assertThat(ReportText.findings(section))
        .contains("too few cells", "μ = 12, 16, 20, 24, 28, 32 (in doubt: censored)")
        .doesNotContain("has a rate");
    assertThat(section.figures.get(0).traces().get(0).points())
        .filteredOn(point -> point.mark() == Datum.Mark.IN_DOUBT)
        .hasSize(6);
    assertThat(Summary.of(analysis))
        .containsPattern("diversity lasts is in doubt in 6 of 8 cells.*raise max_evaluations");

    // The planted bug: every cell is trusted.
    List<PhaseTime> trusted =
        analysis.recordings.phases().stream()
            .map(phase -> phase.with(phase.time().ruled(Ruling.CLEAR)))
            .toList();
    assertThat(Lasting.of(trusted).get(0).closerLaw()).contains(GrowthLaw.POWER);
  }

  @Test
  void theAdviceFitsTheCauseOfTheDoubt() {
    Analysis analysis =
        analysed(
            """
            {"n": 60, "k": 2, "mu": 40, "seed": {"from": 1, "to": 30}, "start": "plateau"},
            {"n": 60, "k": 8, "mu": 60, "chi": 2, "seed": {"from": 1, "to": 10}, "max_evaluations": 1e4}""");
    assertThat(Summary.of(analysis))
        .containsPattern("diversity lasts is in doubt.*k = 2.*found the optimum.*raise k")
        .containsPattern("at most μ/2 is in doubt.*uniform start.*add seeds");
  }

  /** A real run's two phases, each seen to its end. */
  private static long[] wholePhases(Cell cell, long seed) {
    for (long budget = 2000; ; budget *= 4) {
      Phases phases =
          Kernel.run(cell, seed, budget, Probes.of(Probe.PHASES), Heartbeat.NONE)
              .phases()
              .orElseThrow();
      if (phases.collapsed()) {
        return new long[] {
          phases.iterationsToHalf().orElseThrow(), phases.iterationsDiverse().orElseThrow()
        };
      }
    }
  }

  /**
   * Samples of 30 and 100 are drawn from 1,500 real runs of each cell, so their mean is known, and
   * cut off at budgets from a quarter of the time to collapse to eight times that. Over 2,000 stay
   * undoubted. If 94 % of those cover, under 92 % do with a chance of 10^-4.
   */
  @Test
  void undoubtedPhasesCoverTheirMean() {
    SplittableRandom random = new SplittableRandom(1);
    IntSummaryStatistics covered = new IntSummaryStatistics();
    IntSummaryStatistics coveredIfTrusted = new IntSummaryStatistics();
    for (Cell cell :
        List.of(
            new Cell(500, 10, 8, 2, 0.8, Start.PLATEAU),
            new Cell(500, 10, 16, 1, 0.8, Start.PLATEAU))) {
      List<long[]> runs =
          IntStream.range(0, 1500).mapToObj(seed -> wholePhases(cell, seed)).toList();
      double[] means =
          IntStream.of(0, 1)
              .mapToDouble(i -> runs.stream().mapToLong(run -> run[i]).average().orElseThrow())
              .toArray();
      for (int trial = 0; trial < 1200; trial++) {
        long budget = (long) Math.scalb(means[0] + means[1], trial % 6 - 2);
        WaitProfile[] waits = {new WaitProfile(), new WaitProfile()};
        for (int i = 0; i < (trial < 600 ? 30 : 100); i++) {
          long[] run = runs.get(random.nextInt(runs.size()));
          long left = budget;
          for (int phase = 0; phase < 2 && left >= 0; left -= run[phase++]) {
            int ended = run[phase] <= left ? 1 : 0;
            waits[phase].add(Math.min(run[phase], left), ended, 1 - ended);
          }
        }
        for (int phase = 0; phase < 2 && waits[phase].sums().count() > 0; phase++) {
          count(CellSummary.of(cell, waits[phase]), means[phase], covered);
          coveredIfTrusted.accept(waits[phase].sums().ert().contains(means[phase]) ? 1 : 0);
        }
      }
    }
    assertThat(covered.getCount()).isGreaterThan(2000);
    assertThat(covered.getAverage()).isGreaterThan(0.92);
    assertThat(coveredIfTrusted.getAverage()).as("the planted bug").isLessThan(0.92);
  }

  private static void count(CellSummary time, double mean, IntSummaryStatistics covered) {
    if (time.doubt() == null) {
      covered.accept(time.ert().contains(mean) ? 1 : 0);
    }
  }

  /** The closer law for 100 exponential waits at each of six μ. */
  private static Optional<GrowthLaw> closerLaw(long seed, DoubleUnaryOperator logMean) {
    List<PhaseTime> phases = new ArrayList<>();
    for (int mu = 4; mu <= 24; mu += 4) {
      Cell cell = new Cell(100, 5, mu, 1, 1, Start.PLATEAU);
      RandomStream random = new RandomStream(cell, seed);
      WaitProfile waits = new WaitProfile();
      for (int run = 0; run < 100; run++) {
        waits.add(
            1
                + (long)
                    (-1000
                        * Math.log(1 - random.nextDouble())
                        * Math.exp(logMean.applyAsDouble(mu))),
            1,
            0);
      }
      phases.add(new PhaseTime(ProofPhase.DIVERSE, 0.75, CellSummary.of(cell, waits), 0));
    }
    return Lasting.of(phases).get(0).closerLaw();
  }

  /**
   * The standard deviations of μ and ln μ are 7.48 and 0.663 here, so the third curve is equally
   * close to both laws. At a rate of 5 %, over 14 of 100 are decided with a chance of 10^-4. The
   * first two are over ten standard errors from that curve.
   */
  @Test
  void aLawFitsBetterOnlyWhereTheDataSaySo() {
    assertThat(closerLaw(1, mu -> 0.76 * mu)).contains(GrowthLaw.EXPONENTIAL);
    assertThat(closerLaw(1, mu -> 8 * Math.log(mu))).contains(GrowthLaw.POWER);
    assertThat(
            IntStream.range(0, 100)
                .filter(seed -> closerLaw(seed, mu -> mu / 7.48 + Math.log(mu) / 0.663).isPresent())
                .count())
        .isLessThanOrEqualTo(14);
  }
}
