package org.jumpsweep.stats.doubt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Evaluator;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Knowledge;
import org.jumpsweep.kernel.PlainAlgorithm;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Targets;
import org.jumpsweep.kernel.TestPlugins;
import org.jumpsweep.kernel.Trials;
import org.jumpsweep.theory.AnnealingChain;
import org.jumpsweep.theory.ExactRuntime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Samples whose intervals miss the true mean. The seeds are those with which each was found to
 * mislead, so a test that expects a doubt has no false alarm. One that expects none would fail with
 * other seeds with a chance of about 1 %.
 */
@ExtendWith(TestPlugins.class)
class FalseMeansTest {
  private static final String TWO_GAPS =
      "if((zeros > 0 && zeros < k) || (ones > %s && ones < %s), 0, ones)";

  @BeforeEach
  void addPlugins() {
    TestPlugins.use(AuditedPlugins.ALL.toArray(Algorithm[]::new));
  }

  private static Cell cell(String text) {
    return Cells.parse(text.replaceAll("G\\((\\d+), (\\d+)\\)", TWO_GAPS.formatted("$1", "$2")));
  }

  private static Sample sample(Cell cell) {
    return Sample.of(cell, 100, Kernel.MAX_EVALUATIONS);
  }

  private static double exact(Cell cell) {
    return Math.pow(10, ExactRuntime.of(cell).orElseThrow().solve(Heartbeat.NONE).log10Runtime());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "100 2 1 1 0 uniform sd_rls(reliability=1e8) G(34, 39) | 1.9e5",
        "1000 1 1 1 0 uniform sd_rls(reliability=1e12) if(ones>455 && ones<459, 0, ones) | 1.47e7",
        "1200 2 1 0.25 0 uniform ea G(555, 562) | 9.51e7"
      })
  void aTrapThatNoRunMetLeavesADoubtAndAnExactValue(String text, double truth) {
    Sample sample = sample(cell(text));
    assertThat(sample.whole().runtimes().sums().ert().hi()).isLessThan(truth / 2);
    assertThat(sample.ruling()).isEqualTo(Ruling.TRAP);
    assertThat(exact(sample.cell())).isCloseTo(truth, withinPercentage(3));
  }

  /**
   * The trap holds about two runs of a sample, and a sample without them lies too low. If one in
   * twenty misleads, this fails with a chance of 10⁻⁴. With twice the room for a trap, a fifth do.
   */
  @Test
  void aTrapThatSomeSamplesMissRarelyMisleads() {
    Cell cell = cell("8 1 1 1.1 0 uniform ea if(ones < 1, 4.5, ones)");
    double truth = exact(cell);
    long misleading =
        LongStream.range(0, 300)
            .mapToObj(i -> Sample.of(cell, LongStream.range(400 * i, 400 * i + 400), 1L << 50))
            .filter(one -> !one.whole().runtimes().sums().ert().contains(truth))
            .filter(one -> one.ruling() == Ruling.CLEAR)
            .count();
    assertThat(misleading).isLessThanOrEqualTo(31);
  }

  /** The mean is about 39,000 or more: with one island in the low trap, the other jumps alone. */
  @Test
  void anIslandMayStayBehind() {
    Sample sample = sample(cell("100 4 2 1 1 uniform islands G(33, 41)"));
    assertThat(sample.whole().runtimes().sums().ert().hi()).isLessThan(4000);
    assertThat(sample.ruling()).isEqualTo(Ruling.TRAP);
  }

  /** Fewer than one run in 10^20 starts below the gap, which costs 10^8. */
  @ParameterizedTest
  @CsvSource({"1 1 0 uniform ea", "5 1 1 uniform ga"})
  void aTrapFarBelowEveryStartIsHarmless(String algorithm) {
    assertThat(sample(cell("120 1 " + algorithm + " G(5, 17)")).ruling()).isEqualTo(Ruling.CLEAR);
  }

  @Test
  void annealingIsColdInItsTrial() {
    Cell cell =
        cell("30 1 1 1 0 uniform annealing(cooling=0.01,temperature=5) max(ones, zeros-10)");
    assertThat(AnnealingChain.runtime(cell, 5, 0.01)).isCloseTo(8.5e18, withinPercentage(10));
    Sample sample = Sample.of(cell, 100, 5000);
    List<Run> solved = sample.runs().stream().filter(run -> run.outcome().solved()).toList();
    assertThat(new Sample(cell, solved).ruling()).isEqualTo(Ruling.TRAP);
    assertThat(sample(cell.with(Axis.FUNCTION, "onemax")).ruling()).isEqualTo(Ruling.CLEAR);
  }

  /** Nearly all runs end while it is hot. The rest freeze after some twenty times as long. */
  @Test
  void annealingThatCoolsSlowlyIsColdInItsTrialToo() {
    Cell cell = cell("7 7 1 1 0 uniform annealing(cooling=0.001,temperature=20)");
    Sample sample = sample(cell);
    assertThat(sample.whole().runtimes().sums().ert().hi())
        .isLessThan(AnnealingChain.runtime(cell, 20, 0.001));
    assertThat(sample.ruling()).isEqualTo(Ruling.TRAP);
  }

  /** On Jump a run whose frequencies have drifted to the borders needs about e·n^k = 7·10^6. */
  @Test
  void aPlugInWithoutAPlateauStartIsLuredIntoItsTrap() {
    Cell cell = cell("40 4 1 1 0 uniform umda(samples=200)");
    Mean lucky = Mean.ofSolved(100, 2500, 0.03);
    assertThat(Judge.of(new Question(cell, lucky)).rulings()).containsExactly(Ruling.TRAP);
    Cell onOneMax = cell("40 1 1 1 0 uniform umda(samples=40) onemax");
    assertThat(sample(onOneMax).ruling()).isEqualTo(Ruling.CLEAR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "100 3 1 1 0 uniform ea G(33, 41) | 97 | 7127",
        "34 5 1 1 0 uniform ea hurdle | -4 | 17.7",
        "100 8 1 1 0 uniform ea hurdle | -7 | 22870"
      })
  void aTargetIsJudgedByItsOwnError(String text, double fitness, double truth) {
    Sample sample = Sample.of(cell(text), 100, 1L << 50);
    Targets targets = Targets.of(sample.cell());
    int target = targets.reachedBy(fitness);
    assertThat(exact(Trials.cutOff(sample.cell(), targets.rank(target))))
        .isCloseTo(truth, withinPercentage(0.3));
    assertThat(sample.waits(target).sums().ert().hi()).isLessThan(truth);
    assertThat(Judge.of(sample.aboutTargets()).rulings().get(target).doubt())
        .isEqualTo(Doubt.RARE_TAIL);
  }

  /** One run in 400 starts on the other slope, which has no trap, and takes 100 times as long. */
  @Test
  void aRareStartMayHaveALongWay() {
    Cell cell = cell("2000 1 1 1 0 uniform ea max(12 * (ones - 938), 938 - ones)");
    int target = Targets.of(cell).reachedBy(850);
    Mean lucky =
        new Mean(target, 100, 0, 30, 5000, 0.12, Double.POSITIVE_INFINITY, false, Double.NaN, 0);
    assertThat(Judge.of(new Question(cell, lucky)).rulings()).containsExactly(Ruling.TRAP);
    Mean onOneSlope =
        new Mean(
            Targets.of(cell.with(Axis.FUNCTION, "ones")).reachedBy(1010),
            100,
            0,
            30,
            5000,
            0.12,
            Double.POSITIVE_INFINITY,
            false,
            Double.NaN,
            0);
    assertThat(Judge.of(new Question(cell.with(Axis.FUNCTION, "ones"), onOneSlope)).rulings())
        .containsExactly(Ruling.CLEAR);
  }

  /**
   * The first one's mutants leave the trap at once, but not its parent; its mean is from a pool.
   * The second is hot for longer than a typical run. The third nearly always walks off a flat step.
   * The last one's runs mostly start above the target.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "28 16 1 1 1 uniform adaptive_ollga(offspring=28,update_strength=39.878) if(ones>6&&ones<11,-ones,if(ones>9&&ones<18,ones-9.5,ones)) | 21 | 30 | 3e7",
        "26 8 1 1 0 uniform annealing(cooling=0.029,temperature=12.063) if(ones>4&&ones<13,0,if(ones>22&&ones<24,ones-2.5,if(ones>24&&ones<26,0,ones))) | 8 | 30 | 2358",
        "175 24 1 1 0 plateau sd_rls(reliability=937890625) ones-mod(ones,3) | 53 | 30 | 8736",
        "114 5 1 0.045 0 uniform ea if(ones>5&&ones<7,ones-2.5,if(ones>37&&ones<42,ones-5.5,if(ones>49&&ones<53,-ones,ones))) | 8 | 12 | 10.05"
      })
  void noSampleOfAMisleadingTargetIsTrusted(String text, int target, int runs, double truth) {
    int misleading = 0;
    for (long first = 0; first < 10L * runs; first += runs) {
      Sample sample = Sample.of(cell(text), LongStream.range(first, first + runs), 1_000_000);
      if (sample.waits(target).sums().ert().hi() < truth / 2) {
        misleading++;
        assertThat(Judge.of(sample.aboutTargets()).rulings().get(target))
            .isNotEqualTo(Ruling.CLEAR);
      }
    }
    assertThat(misleading).isPositive();
  }

  @Test
  void theTargetsOnJumpAreClearButForThoseThatFewRunsStartBelow() {
    Sample sample = sample(cell("100 3 1 1 0 uniform ea"));
    String rulings = Judge.of(sample.aboutTargets()).text();
    assertThat(rulings).matches("\\.{25,}[ft]{1,20}\\.{50,}");
  }

  /** A rare run drifts to the borders, and is then some tens of times slower. */
  @ParameterizedTest
  @CsvSource({"20, 514", "40, 750"})
  void theCompactGasIntervalsCoverOrAreInDoubt(int n, double truth) {
    Cell cell = cell(n + " 3 45 0 0 uniform cga");
    long trustedMisses =
        LongStream.range(0, 10)
            .mapToObj(
                i -> Sample.of(cell, LongStream.rangeClosed(100 * i + 1, 100 * i + 100), 1L << 50))
            .filter(one -> !one.whole().runtimes().sums().ert().contains(truth))
            .filter(one -> one.ruling() == Ruling.CLEAR)
            .count();
    assertThat(trustedMisses).isLessThanOrEqualTo(1);
  }

  /** A (50+1) GA with crossover, whose mutation flips one bit in every 20th offspring. */
  private record SlowGa(String name, boolean startsDistinct) implements PlainAlgorithm {
    @Override
    public List<Axis> parameters() {
      return List.of();
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator jump) {
      List<boolean[]> points = new ArrayList<>();
      while (points.size() < 50) {
        boolean[] x = jump.startingPoint();
        if (!startsDistinct || points.stream().noneMatch(other -> Arrays.equals(other, x))) {
          points.add(x);
        }
      }
      List<Integer> ranks = new ArrayList<>(points.stream().map(jump::evaluate).toList());
      while (true) {
        boolean[] x = points.get(random.nextInt(50)).clone();
        boolean[] y = points.get(random.nextInt(50));
        for (int i = 0; i < x.length; i++) {
          x[i] = random.nextInt(2) == 0 ? x[i] : y[i];
        }
        x[random.nextInt(x.length)] ^= random.nextInt(20) == 0;
        points.add(x);
        ranks.add(jump.evaluate(x));
        int worst = ranks.indexOf(Collections.min(ranks));
        points.remove(worst);
        ranks.remove(worst);
      }
    }
  }

  /** Once its population is copies of one point, this GA never jumps. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPlugInsPopulationCollapsesInItsTrial(boolean startsDistinct) {
    TestPlugins.use(new SlowGa("slow_ga", startsDistinct));
    Mean lucky = Mean.ofSolved(100, 350, 0.02);
    assertThat(Judge.of(new Question(cell("20 2 1 1 0 uniform slow_ga"), lucky)).rulings())
        .containsExactly(Ruling.TRAP);
  }

  /** A plug-in that counts for itself, and so cannot be lured. */
  private record Direct(String name, Knowledge known) implements Algorithm {
    @Override
    public List<Axis> parameters() {
      return List.of();
    }

    @Override
    public Run run(Cell cell, long seed, long budget, Probes probes, Heartbeat heartbeat) {
      return Kernel.run(cell.with(Axis.ALGORITHM, "ea"), seed, budget, probes, heartbeat);
    }

    @Override
    public long memoryBytes(Cell cell, Probes probes) {
      return 1 << 20;
    }

    @Override
    public Knowledge knowledge(Cell cell) {
      return known;
    }
  }

  @Test
  void theCureForAPlugInThatCannotBeTriedWorks() {
    TestPlugins.use(new Direct("silent", Knowledge.NONE), new Direct("cured", new Knowledge() {}));
    Mean mean = Mean.ofSolved(100, 1100, 0.1);
    Judgement silent = Judge.of(new Question(cell("20 2 1 1 0 uniform silent"), mean));
    assertThat(silent.rulings()).containsExactly(Ruling.UNTRIED);
    assertThat(silent.obstacle()).contains("new Knowledge() {}");
    assertThat(Judgement.parse(silent.text())).isEqualTo(silent);
    assertThat(Judge.of(new Question(cell("20 2 1 1 0 uniform cured"), mean)).rulings())
        .containsExactly(Ruling.CLEAR);
  }
}
