package org.jumpsweep.kernel;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jumpsweep.testing.Command;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How every algorithm treats a budget, a probe, a heartbeat, the heap and a bad parameter. */
@ExtendWith(TestPlugins.class)
class ContractTest {
  private static final Algorithm[] PLUGINS = {
    new TestPlugins.Climber("climber", Axis.CHI), new AnyOneParent()
  };

  @BeforeEach
  void addPlugins() {
    TestPlugins.use(PLUGINS);
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 2 1 1 uniform,    n must be",
    "5 6 2 1 1 uniform,    k must be from 1 to n = 5",
    "5 2 1 1 1 uniform,    mu must be",
    "5 2 2 5.5 1 uniform,  chi must be",
    "5 2 2 NaN 1 uniform,  chi must be",
    "5 2 2 1 50 uniform,   p_c must be",
    "5 2 2 1 1 sideways,   start must be"
  })
  void anInvalidCellIsRefused(String cell, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cells.parse(cell))
        .withMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          5 2 2 1 1 uniform ga(ties=youngest) ; ties must be one of uniform
          5 2 2 0.5 1 uniform ga(beta=1.5)    ; with beta
          5 2 2 1 1 uniform ga(beta=-1)       ; beta must be
          5 2 1 1 1 uniform ga(ties=oldest)   ; mu must be
          9 2 1 0.5 0 uniform ea(beta=2)                             ; chi is the largest mutation strength
          9 2 1 1 0 uniform ea(beta=11)                              ; beta must be from 0 to 10
          9 2 5 1 0 uniform ea                                       ; ea has no parameter mu
          9 2 1 1 1 uniform ollga(bias=0.5)                          ; ollga needs offspring
          9 2 1 1 1 uniform ollga(bias=0.5,offspring=0)              ; offspring must be from 1 to
          9 2 1 1 1 uniform ollga(bias=0.5,offspring=2e9)            ; offspring must be from 1 to
          9 2 1 1 1 uniform ollga(bias=0.5,offspring=2.5)            ; offspring must be a whole number
          9 2 1 1 1 uniform ollga(bias=2,offspring=2)                ; bias must be from 0 to 1
          9 2 1 1 1 uniform heavy_ollga(offspring=2,offspring_beta=2) ; heavy_ollga needs beta
          9 2 1 0 1 uniform heavy_ollga(beta=2,offspring=2,offspring_beta=2) ; must be at least 1
          9 2 1 2 0 uniform rls                                      ; rls has no parameter chi
          9 2 1 1 0 uniform sd_ea(reliability=1)                     ; reliability must be above 1
          9 2 1 1 1 uniform adaptive_ollga(offspring=10)             ; offspring must be from 1 to n = 9
          9 2 1 1 1 uniform adaptive_ollga(offspring=3,update_strength=0.5) ; must be from 1 to 100
          9 2 5 0 0 plateau cga                                      ; it has no plateau start
          1 1 5 0 0 uniform cga                                      ; n must be at least 2
          9 2 1 1 1 uniform islands                                  ; mu must be from 2 to
          """)
  void aBadParameterIsRefusedByName(String cell, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Kernel.run(Cells.parse(cell), 1, 100))
        .withMessageContaining(message);
  }

  /** With plug-ins, for which the kernel counts. */
  static Stream<String> names() {
    TestPlugins.use(PLUGINS);
    return Algorithms.all().stream().map(Algorithm::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void probesOnlyWatchAndABudgetOnlyCutsARunShort(String name) {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 1; seed <= 150; seed++) {
      Cell cell = Cells.onRandomFunction(name, random);
      checkCuts(cell, seed, 5000);
      if (seed % 5 == 0) {
        // There are more values than targets.
        checkCuts(
            cell.with(Axis.FUNCTION, RandomFunctions.preset(cell.k(), random)).with(Axis.N, 600),
            seed,
            1500);
      }
    }
  }

  @Test
  void soItIsAtTheEdgesOnJump() {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 1; seed <= 600; seed++) {
      checkCuts(Cells.randomGa(seed), seed, 12_000);
    }
    for (int seed = 1; seed <= 400; seed++) {

      String name = List.of("ea", "ea", "ollga", "heavy_ollga").get(seed % 4);
      checkCuts(Cells.atTheEdges(name, random), seed, Kernel.MAX_EVALUATIONS);
    }
    for (int seed = 1; seed <= 150; seed++) {
      checkCuts(Cells.atTheEdges(AnyOneParent.NAME, random), seed, 5000);
    }
  }

  static void checkCuts(Cell cell, long seed, long most) {
    Run whole = Kernel.run(cell, seed, most, Probes.of(Probe.values()), Heartbeat.NONE);
    ProgressLog.check(cell, whole);
    assertThat(Kernel.run(cell, seed, most)).as("%s", cell).isEqualTo(whole.outcome());
    long end = whole.outcome().evaluations();
    long plateau = whole.outcome().plateauEvaluations().orElse(Long.MAX_VALUE);
    assertThat(whole.outcome().solved() ? plateau <= end : end == most).isTrue();
    SplittableRandom random = new SplittableRandom(seed);
    long some = whole.progress().get(random.nextInt(whole.progress().size())).evaluations();
    LongStream.of(
            end,
            end - 1,
            plateau,
            plateau - 1,
            some,
            some - 1,
            1,
            cell.mu() - 1,
            1 + random.nextLong(end))
        .filter(budget -> budget >= 1 && budget <= end)
        .distinct()
        .forEach(
            budget -> {
              Run cut = Kernel.run(cell, seed, budget, Probes.of(Probe.PROGRESS), Heartbeat.NONE);
              assertThat(cut.outcome())
                  .as("%s, seed %d, budget %d", cell, seed, budget)
                  .isEqualTo(
                      new Outcome(
                          whole.outcome().solved() && budget == end,
                          budget,
                          plateau <= budget ? OptionalLong.of(plateau) : OptionalLong.empty()));
              assertThat(cut.progress())
                  .isEqualTo(
                      whole.progress().stream()
                          .filter(row -> row.evaluations() <= budget)
                          .toList());
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "100000000 50 1 1 0 plateau ea",
        "100000000 50 1 50000000 0 plateau ea(beta=1.5)",
        "1000 40 1 200 1 plateau ollga(bias=0.2,offspring=1000000000)",
        "100 30 1 2 1 plateau heavy_ollga(beta=2,offspring=1000,offspring_beta=0)",
        "100000000 2 1 1 0 plateau rls",
        "9 3 1 1 0 plateau rls if(zeros == 0, 2, if(zeros >= 2 && zeros <= 5, 1, 0))",
        "100000000 50 1 1 0 plateau sd_ea(reliability=2)",
        "100000000 50 1 1 0 plateau sd_rls(reliability=1e300)",
        "1000 40 1 1 1 plateau adaptive_ollga(offspring=1000)",
        "20 3 2 20 1 plateau islands",
        "100000000 5 3 0 1 plateau islands",
        "1000 40 5 1 0 plateau",
        "100000000 50 1 1 0 plateau one(offspring=1000000000)",
        "300 40 1 150 0 plateau one(beta=1.5)",
        "20 20 1 1 0 plateau one(flips=exactly,keeps=worse) onemax"
      })
  void aHopelessRunSpendsTheLargestBudgetAtOnce(String text) {
    Cell cell = Cells.parse(text);
    assertThat(Kernel.run(cell, 1, Kernel.MAX_EVALUATIONS))
        .isEqualTo(new Outcome(false, Kernel.MAX_EVALUATIONS, OptionalLong.of(cell.mu())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"100000000 5 2 1 1 plateau", "1000 40 5 1 0 plateau", "50 3 4 0 1 plateau"})
  void aBudgetAboveThirtyTwoBitsIsMetExactly(String text) {
    Cell cell = Cells.parse(text);
    long budget = (1L << 40) + 3;
    assertThat(Kernel.run(cell, 1, budget))
        .isEqualTo(new Outcome(false, budget, OptionalLong.of(cell.mu())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "200 30 5 1 1 plateau",
        "5000 30 50 1 1 plateau",
        "5000 2000 5 1 1 plateau",
        "3000000 9 50 1 1 uniform",
        "60 29 4 50 1 plateau",
        "100000 30 20000 1 1 plateau ga(ties=hamming)",
        "100000 9 2000 1 1 uniform ga(ties=convex_hull)",
        "5000 2000 5 1 1 plateau ga(ties=most_copies)",
        "1000000 9 5 1000000 1 uniform ga(beta=0,ties=oldest)",
        "100000 300 5 100000 1 plateau ga(beta=1.5)",
        "100000000 2 1 1 0 uniform ea",
        "100000000 2 1 50000000 0 uniform ea(beta=1.5)",
        "100000000 90000000 1 50000000 0 uniform ea(beta=1.5)",
        "100000000 2 1 5 1 uniform ollga(bias=0.2,offspring=5)",
        "100000000 2 1 50000000 1 plateau heavy_ollga(beta=1.5,offspring=1000,offspring_beta=2)",
        "100000000 1 1 1 0 uniform rls",
        "1000 20 1 1 0 plateau rls plateau",
        "100000000 2 1 1 0 uniform sd_ea(reliability=9)",
        "100000000 2 1 1 0 uniform sd_rls(reliability=9)",
        "100000000 2 1 1 1 uniform adaptive_ollga(offspring=9)",
        "100 40 2 0 0 uniform cga",
        "100000000 30 2 1 1 plateau islands",
        "1000 3 1 1 0 uniform one(keeps=all)",
        "100000000 9 1 50000000 0 uniform one(beta=1.5)",
        "100000000 9 1 50000000 0 uniform one(offspring=1000000000)"
      })
  void aHeartbeatCanEndAnEndlessRun(String text) {
    AtomicLong last = new AtomicLong();
    AtomicInteger beats = new AtomicInteger();
    Heartbeat thrice =
        done -> {
          assertThat(done).isGreaterThanOrEqualTo(last.getAndSet(done));
          if (beats.incrementAndGet() == 3) {
            throw new IllegalStateException();
          }
        };
    Cell cell = Cells.parse(text);
    assertThatIllegalStateException()
        .isThrownBy(() -> Kernel.run(cell, 1, Kernel.MAX_EVALUATIONS, Probes.NONE, thrice));
  }

  /** One cell per representation, each in a JVM with what it says it needs and room for the JVM. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "500 20 400000 1 1 plateau",
        "100000000 3 1000000 1 1 plateau",
        "100000000 100 100000 1 1 plateau",
        "100000 3 4000 1 1 uniform",
        "100000000 100 20000 1 1 plateau ga(ties=convex_hull)",
        "100000000 3 500000 1 1 plateau ga(ties=duplicates)",
        "20000000 3 4 1 1 uniform ga(ties=hamming)",
        "5000000 3 2 5000000 1 uniform ga(beta=0)"
      })
  void aRunFitsTheMemoryItAsksFor(String text) throws IOException {
    long bytes = Kernel.memoryBytes(Cells.parse(text), Probes.NONE);
    assertThat(bytes).isLessThan(100L << 20);
    List<String> options =
        List.of("-Xmx" + ((bytes >> 20) + 12) + "m", "-Xmn4m", "-XX:+UseSerialGC");
    // The search for algorithms opens every jar on the class path, and Spark's would fill this
    // heap.
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.endsWith(".jar") || entry.contains("commons-rng"))
            .collect(joining(File.pathSeparator));
    String main = OneRun.class.getName();
    try (Command run = Command.of(Command.JAVA, options, "-cp", classPath, main, text).start()) {
      assertThat(run.await()).as(run.err()).isZero();
    }
  }

  static final class OneRun {
    public static void main(String[] args) {
      Cell cell = Cells.parse(args[0]);
      Kernel.run(cell, 1, cell.mu() + (cell.isAlgorithm1() ? 50_000L : 20));
    }
  }
}
