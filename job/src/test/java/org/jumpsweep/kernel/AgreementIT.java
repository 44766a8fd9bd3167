package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jumpsweep.algorithm.ga.Representations;
import org.jumpsweep.algorithm.ollga.LiteralOllga;
import org.jumpsweep.algorithm.ollga.SkippingIT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every algorithm against its literal form in distribution, by each engine that it may use. There
 * are fewer than 3,000 comparisons, so a false alarm anywhere has a chance below 3 %.
 */
class AgreementIT {
  private static final Probes PROGRESS = Probes.of(Probe.PROGRESS);

  /** Odd, so that it ends in the middle of most iterations of the (1+(λ,λ)) GA. */
  private static final long BUDGET = 1501;

  private static final long BUDGET_OF_GA_ON_JUMP = 20_000;

  @ParameterizedTest(name = "{0}: {2}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          small                      ; 10000 ; 6 3 3 1 0.5 uniform
          brief                      ; 40000 ; 2 1 2 2 1 plateau
          one bit                    ; 20000 ; 1 1 2 0.3 1 uniform
          optimum among the initial  ; 20000 ; 3 2 9 1 1 uniform
          k = n                      ; 3000  ; 5 5 3 1 1 uniform
          k above n/2                ; 5000  ; 7 5 2 2 0.7 uniform
          k above n/2 on the plateau ; 2000  ; 8 6 6 1.5 1 plateau
          no crossover               ; 10000 ; 10 2 3 1.5 0 uniform
          no mutation                ; 300   ; 8 2 12 0 1 uniform
          all bits flip              ; 300   ; 6 2 4 6 1 uniform
          most bits flip             ; 4000  ; 7 3 4 6 0.8 uniform
          flips by word              ; 3000  ; 32 2 5 2 1 uniform
          flips by position          ; 3000  ; 33 2 5 2 1 uniform
          flips by word in two words ; 500   ; 70 1 4 4.5 1 uniform
          long waits                 ; 1500  ; 24 2 3 0.2 1 plateau
          waits on the climb         ; 1000  ; 40 1 4 0.1 0.5 uniform
          one word                   ; 1000  ; 64 2 8 1 1 uniform
          rows that shorten          ; 1000  ; 200 1 3 1 1 uniform
          rows that lengthen         ; 150   ; 300 1 24 3 1 uniform
          a large population         ; 800   ; 40 3 150 1 1 uniform
          a small minority           ; 1000  ; 10 2 70 0.25 0.8 plateau
          rare crossover             ; 1500  ; 20 3 10 1 0.05 plateau
          one bit            ; 2000 ; 1 1 2 1 1 uniform ga(beta=1,ties=hamming)
          k = n              ; 100  ; 5 5 3 1 1 uniform ga(ties=convex_hull)
          k = n with beta    ; 2000 ; 5 5 2 5 1 uniform ga(beta=1.5,ties=oldest)
          k above n/2        ; 300  ; 7 5 2 2 0.7 uniform ga(ties=most_copies)
          no mutation        ; 60   ; 6 1 6 0 1 uniform ga(ties=duplicates)
          all bits flip      ; 30   ; 6 2 4 6 1 uniform ga(ties=crowding)
          no crossover       ; 1000 ; 10 2 3 5 0 uniform ga(beta=1.5,ties=crowding)
          flips by word      ; 400  ; 32 2 4 2 1 uniform ga(ties=hamming)
          flips by position  ; 400  ; 33 2 4 2 1 uniform ga(ties=hamming)
          waits on the climb ; 200  ; 30 1 3 0.1 0.5 uniform ga(ties=convex_hull)
          waits with copies  ; 200  ; 30 1 3 0.1 0.5 uniform ga(ties=most_copies)
          rows that shorten  ; 100  ; 150 1 3 75 1 uniform ga(beta=1.5,ties=oldest)
          waits are skipped ; 600 ; 40 2 2 0.8 1 plateau ga plateau
          waits are skipped ; 600 ; 40 3 2 0.8 0.5 plateau ga(ties=hamming) jump(width=2)
          waits are skipped ; 600 ; 30 2 3 1 1 uniform ga(ties=oldest) hurdle
          waits are skipped ; 600 ; 20 2 3 1 0 uniform ga cliff
          waits are skipped ; 600 ; 36 2 2 1 1 plateau ga if(zeros == 0, 1, if(zeros == 2 || zeros == 4, 0, -zeros))
          waits are skipped ; 600 ; 16 3 1 1 0 plateau ea(beta=1.5) jump(width=2)
          waits are skipped ; 600 ; 20 4 1 2 0 uniform ea(beta=1) if(zeros == 1, n, if(zeros == 2 || zeros == 4, n - 1, -zeros))
          one bit             ; 5000 ; 1 1 1 0.3 0 uniform ea
          small               ; 5000 ; 6 2 1 1 0 uniform ea
          a climb             ; 1000 ; 40 1 1 2 0 uniform ea
          starts in the gap   ; 1000 ; 7 5 1 2 0 uniform ea
          k = n               ; 3000 ; 5 5 1 3 0 uniform ea
          most bits flip      ; 1000 ; 7 2 1 5 0 uniform ea
          all bits flip       ; 200  ; 4 2 1 4 0 uniform ea
          no bit flips        ; 200  ; 3 1 1 0 0 uniform ea
          the plateau         ; 3000 ; 8 2 1 2 0 plateau ea
          beta with one bit   ; 1000 ; 1 1 1 1 0 uniform ea(beta=2)
          beta when small     ; 5000 ; 6 2 1 3 0 uniform ea(beta=1.5)
          beta on a climb     ; 1000 ; 30 1 1 15 0 uniform ea(beta=1.5)
          beta in the gap     ; 1000 ; 7 5 1 7 0 uniform ea(beta=0)
          beta on the plateau ; 1000 ; 8 3 1 4.5 0 plateau ea(beta=1)
          a flat plateau        ; 600  ; 12 4 1 3 1 plateau ollga(bias=0.4,offspring=3) plateau
          ties on both sides    ; 600  ; 14 1 1 5 1 uniform ollga(bias=0.5,offspring=6) if(zeros == 0, n, abs(zeros - 6))
          small                 ; 3000 ; 8 2 1 3 1 uniform ollga(bias=0.4,offspring=5)
          one bit               ; 2000 ; 1 1 1 0.3 1 uniform ollga(bias=0.5,offspring=3)
          a climb               ; 500  ; 20 1 1 2 1 uniform ollga(bias=0.5,offspring=2)
          ends inside a phase   ; 3000 ; 6 2 1 3 1 plateau ollga(bias=0.5,offspring=40)
          mutants in the gap    ; 1000 ; 7 3 1 4 1 plateau ollga(bias=0.7,offspring=1)
          starts in the gap     ; 1000 ; 7 5 1 4 1 uniform ollga(bias=0.6,offspring=3)
          k = n                 ; 2000 ; 4 4 1 3 1 uniform ollga(bias=0.5,offspring=2)
          bias 0                ; 1000 ; 5 2 1 2 1 uniform ollga(bias=0,offspring=4)
          bias 1                ; 1000 ; 6 2 1 2 1 uniform ollga(bias=1,offspring=4)
          all bits flip         ; 1000 ; 6 2 1 6 1 uniform ollga(bias=0.3,offspring=4)
          no bit flips          ; 200  ; 3 1 1 0 1 uniform ollga(bias=0.3,offspring=4)
          heavy and small       ; 1500 ; 6 2 1 4 1 uniform heavy_ollga(beta=1.2,offspring=21,offspring_beta=1.5)
          heavy, rare successes ; 500  ; 8 4 1 2 1 plateau heavy_ollga(beta=2,offspring=40,offspring_beta=0.5)
          heavy, sure successes ; 2000 ; 4 2 1 4 1 plateau heavy_ollga(beta=0,offspring=300,offspring_beta=1)
          heavy in the gap      ; 1000 ; 5 4 1 5 1 uniform heavy_ollga(beta=1,offspring=4,offspring_beta=2)
          a walk among equals      ; 1000 ; 12 3 1 1 0 plateau rls plateau
          stuck among equals       ; 200  ; 8 3 1 1 0 uniform rls if(zeros == 0, n, if(zeros == 1, 0, min(ones, 5)))
          one bit                  ; 300  ; 1 1 1 1 0 uniform sd_ea(reliability=2)
          the last rate repeats    ; 1000 ; 7 6 1 1 0 plateau sd_ea(reliability=1.01)
          a walk ends with r = 1   ; 1000 ; 10 4 1 1 0 plateau sd_ea(reliability=1.01) plateau
          the last round repeats   ; 2000 ; 6 3 1 1 0 plateau sd_rls(reliability=1.2)
          r leaps to n             ; 2000 ; 7 6 1 1 0 uniform sd_rls(reliability=2)
          a whole threshold        ; 2000 ; 4 2 1 1 0 plateau sd_rls(reliability=2.718281828459045)
          one bit                  ; 300  ; 1 1 1 1 1 uniform adaptive_ollga(offspring=1)
          many mutants             ; 400  ; 50 2 1 1 1 plateau adaptive_ollga(offspring=50)
          a long wait at the most  ; 600  ; 12 3 1 1 1 plateau adaptive_ollga(offspring=3)
          down from the most       ; 600  ; 16 2 1 1 1 uniform adaptive_ollga(offspring=10,update_strength=2) hurdle
          the borders are one      ; 2000 ; 2 1 3 0 0 uniform cga
          a step crosses the range ; 2000 ; 3 2 2 0 0 uniform cga
          mostly at the borders    ; 1000 ; 15 2 3 0 0 uniform cga
          never at a border        ; 1000 ; 13 1 500 0 0 uniform cga onemax
          several blocks           ; 300  ; 150 1 12 0 0 uniform cga onemax
          no bit flips             ; 1000 ; 6 1 3 0 1 uniform islands
          the receiver skips       ; 1000 ; 30 3 2 0.7 1 plateau islands
          it skips on a slope      ; 500  ; 20 1 3 0.1 1 uniform islands onemax
          rows of several words    ; 300  ; 130 40 3 1 1 uniform islands jump(width=3)
          a list becomes a row     ; 300  ; 70 31 2 2 1 plateau islands jump(width=4)
          every bit flips          ; 1000 ; 5 2 3 5 1 uniform islands
          the window widens        ; 500  ; 20 4 3 1 1 uniform islands plateau
          """)
  void onEveryPath(String name, int runs, String cell) {
    assertAgrees(Cells.parse(cell), runs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ea                                                 ; 1 ; 0   ; 20
          ea(beta=1.5)                                       ; 1 ; 0   ; 20
          ga                                                 ; 3 ; 1   ; 16
          ga                                                 ; 2 ; 0   ; 8
          ga(beta=2)                                         ; 3 ; 0.5 ; 8
          ga(ties=oldest)                                    ; 3 ; 1   ; 4
          ga(ties=crowding)                                  ; 3 ; 1   ; 4
          ga(ties=duplicates)                                ; 3 ; 1   ; 4
          ga(ties=most_copies)                               ; 3 ; 1   ; 4
          ga(ties=convex_hull)                               ; 3 ; 1   ; 4
          ga(ties=hamming)                                   ; 3 ; 1   ; 4
          ollga(bias=0.4,offspring=3)                        ; 1 ; 1   ; 12
          heavy_ollga(beta=1.5,offspring=6,offspring_beta=1) ; 1 ; 1   ; 12
          """)
  void onRandomFunctions(String algorithm, int mu, double pC, int cells) {
    SplittableRandom random = new SplittableRandom(algorithm.hashCode() + mu);
    for (int i = 0; i < cells; i++) {
      assertAgrees(RandomFunctions.smallCell(algorithm, mu, pC, random), 600);
    }
  }

  @ParameterizedTest
  @MethodSource("org.jumpsweep.kernel.Algorithms#all")
  void withRandomParameters(Algorithm algorithm) {
    SplittableRandom random = new SplittableRandom(algorithm.name().hashCode());
    // These have had their share above.
    int cells = algorithm.name().matches("ga|ea|(heavy_)?ollga") ? 3 : 12;
    for (int i = 0; i < cells; i++) {
      assertAgrees(Cells.onRandomFunction(algorithm.name(), random), 400);
    }
  }

  /**
   * These need more than a word of bits. They end by crossover, by a flipped zero, and by two
   * levels.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "300 2 6 0.25 1 plateau ga if(zeros == 7, 1, -max(zeros, 5))",
        "300 6 4 0.25 0.7 plateau ga if(zeros < 6, 1, -zeros)",
        "300 6 3 0.25 1 plateau ga if(zeros == 4 || zeros == 5, 6 - zeros, -zeros)"
      })
  void whereThePopulationDrifts(String text) {
    Cell cell = Cells.parse(text);
    assertAgrees(cell, 600);
    LongStream.rangeClosed(1, 50)
        .forEach(seed -> ContractTest.checkCuts(cell, seed, Kernel.MAX_EVALUATIONS));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.jumpsweep.kernel.FaultyAlgorithms#all")
  void catchesAPlantedBug(String name, String cell, int runs, Literal faulty) {
    assertThat(scores(Cells.parse(cell), runs, faulty).values())
        .allMatch(score -> score > Samples.SMIRNOV_LIMIT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "16 3 5 1 1 uniform",
        "16 2 2 0.3 0 uniform",
        "14 3 3 1 0.5 uniform ga(ties=hamming) hurdle",
        "14 4 3 7 1 uniform ga(beta=1.5) cliff",
        "30 4 2 0.8 1 plateau ga jump(width=1)",
        "16 2 1 1 0 uniform ea",
        "14 3 1 7 0 uniform ea(beta=1.5) max(ones, zeros - 1.5)",
        "20 6 1 1 0 plateau ea jump(width=2)",
        "16 2 1 4 1 uniform ollga(bias=0.3,offspring=4)",
        "14 3 1 4 1 uniform ollga(bias=0.4,offspring=3) hurdle",
        "14 3 1 7 1 uniform heavy_ollga(beta=1.5,offspring=8,offspring_beta=2) plateau"
      })
  void onTheTimeToEveryTarget(String text) {
    Cell cell = Cells.parse(text);
    Literal literal = cell.algorithm().name().equals("ga") ? LiteralGa::watched : Literal.OF_CELL;
    assertThat(scoreOfTargets(cell, literal)).isLessThan(Samples.SMIRNOV_LIMIT);
  }

  /** The planted bug: a mutant counts as the best, although the (1+(λ,λ)) GA does not hold it. */
  @Test
  void catchesABestThatWasOnlyEvaluated() {
    Literal faulty =
        (cell, seed, budget) ->
            new LiteralOllga().run(cell, seed, budget, PROGRESS, Heartbeat.NONE);
    assertThat(
            scoreOfTargets(Cells.parse("16 2 1 4 1 uniform ollga(bias=0.3,offspring=4)"), faulty))
        .isGreaterThan(Samples.SMIRNOV_LIMIT);
  }

  static void assertAgrees(Cell cell, int runs) {
    assertThat(scores(cell, runs, Literal.OF_CELL))
        .as("%s", cell)
        .allSatisfy((engine, score) -> assertThat(score).isLessThan(Samples.SMIRNOV_LIMIT));
  }

  /**
   * By engine, the worst score of the runtime, the time to the plateau, and the last target before
   * the end with its time.
   */
  static Map<String, Double> scores(Cell cell, int runs, Literal literal) {
    boolean isGaOnJump = cell.algorithm().name().equals("ga") && cell.function().isJump();
    long budget = isGaOnJump ? BUDGET_OF_GA_ON_JUMP : BUDGET;
    Map<String, LongFunction<Run>> engines = new TreeMap<>();
    if (isGaOnJump) {
      Representations.possibleFor(cell)
          .forEach(
              one ->
                  engines.put(
                      one, seed -> Representations.run(cell, seed, budget, Probes.NONE, one)));
    } else if (cell.algorithm().name().matches("(heavy_)?ollga")) {
      LongStream.of(0, 2, Long.MAX_VALUE)
          .forEach(
              failures ->
                  engines.put(
                      "skipping after " + failures,
                      seed -> SkippingIT.run(cell, seed, budget, failures)));
    } else {
      engines.put("kernel", seed -> Kernel.run(cell, seed, budget, PROGRESS, Heartbeat.NONE));
    }
    List<Run> slow = Samples.of(runs, seed -> literal.run(cell, -seed, budget));
    // A literal run is stopped inside its last evaluation, before that could change its parent.
    List<ToDoubleFunction<Run>> measures = new ArrayList<>();
    measures.add(run -> run.outcome().solved() ? run.outcome().evaluations() : budget + 1);
    measures.add(run -> run.outcome().plateauEvaluations().orElse(budget));
    if (!cell.algorithm().name().equals("ga")) {
      Targets targets = Targets.of(cell);
      measures.add(run -> lastTarget(targets, run));
      measures.add(run -> timeTo(lastTarget(targets, run), run));
    }
    Map<String, Double> scores = new TreeMap<>();
    engines.forEach(
        (name, engine) ->
            scores.put(
                name,
                worst(
                    slow,
                    Samples.of((isGaOnJump && !cell.isAlgorithm1() ? 4 : 2) * runs, engine),
                    measures.stream())));
    return scores;
  }

  static double scoreOfTargets(Cell cell, Literal literal) {
    Targets targets = Targets.of(cell);
    return worst(
        Samples.of(500, seed -> literal.run(cell, -seed, BUDGET)),
        Samples.of(500, seed -> Kernel.run(cell, seed, BUDGET, PROGRESS, Heartbeat.NONE)),
        IntStream.range(0, targets.size()).mapToObj(t -> run -> timeTo(targets.value(t), run)));
  }

  private static double worst(
      List<Run> slow, List<Run> fast, Stream<ToDoubleFunction<Run>> measures) {
    return measures.mapToDouble(one -> Samples.smirnovScore(slow, fast, one)).max().orElseThrow();
  }

  private static double lastTarget(Targets targets, Run run) {
    return run.progress().stream()
        .filter(best -> best.evaluations() < run.outcome().evaluations())
        .mapToDouble(best -> targets.value(targets.reachedBy(best.fitness())))
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** The end of a run stands for all that it has not reached before. */
  private static long timeTo(double fitness, Run run) {
    return run.progress().stream()
        .filter(best -> best.fitness() >= fitness)
        .mapToLong(Improvement::evaluations)
        .findFirst()
        .orElse(run.outcome().evaluations());
  }
}
