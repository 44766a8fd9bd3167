package org.jumpsweep.algorithm.single;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds of every run of {@code ea}, {@code ollga} and {@code heavy_ollga}. */
class SingleParentTest {
  private static double pick(SplittableRandom random, double... values) {
    return values[random.nextInt(values.length)];
  }

  /** A small cell, with much weight on the edges. */
  private static Cell randomCell(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 1 + random.nextInt(24);
    int k = (int) Math.min(n, pick(random, 1, 2, 3, n, n / 2 + 1));
    double chi = Math.min(n, pick(random, 0, 1e-9, 1, 1, 3, n / 2.0, n));
    double beta = pick(random, 0, 1, 1.5, 10);
    double offspring = pick(random, 1, 2, 7, 1000, 1e9);
    Variant variant =
        switch (random.nextInt(4)) {
          case 0 -> Variant.of("ea");
          case 1 -> Variant.of("ea", Map.of("beta", beta));
          case 2 ->
              Variant.of(
                  "ollga", Map.of("offspring", offspring, "bias", pick(random, 0, 0.2, 0.9, 1)));
          default ->
              Variant.of(
                  "heavy_ollga",
                  Map.of(
                      "beta",
                      beta,
                      "offspring",
                      offspring,
                      "offspring_beta",
                      pick(random, 0, 2, 10)));
        };
    return new Cell(
        n,
        k,
        1,
        variant.parameters().containsKey("beta") ? Math.max(1, chi) : chi,
        variant.name().equals("ea") ? 0 : 1,
        random.nextBoolean() ? Start.UNIFORM : Start.PLATEAU,
        variant);
  }

  @Test
  void aBudgetOnlyCutsARunShort() {
    LongStream.rangeClosed(1, 400)
        .forEach(
            seed -> {
              Cell cell = randomCell(seed);
              Outcome whole = Kernel.run(cell, seed, Kernel.MAX_EVALUATIONS);
              long end = whole.evaluations();
              assertThat(whole.solved() || end == Kernel.MAX_EVALUATIONS).isTrue();
              long plateau = whole.plateauEvaluations().orElse(Long.MAX_VALUE);
              assertThat(plateau <= end || !whole.solved()).isTrue();
              for (long budget : new long[] {end, end - 1, plateau, plateau - 1, 1}) {
                if (budget >= 1 && budget <= end) {
                  assertThat(Kernel.run(cell, seed, budget))
                      .as("%s, seed %d, budget %d", cell, seed, budget)
                      .isEqualTo(
                          new Outcome(
                              whole.solved() && budget == end,
                              budget,
                              plateau <= budget ? OptionalLong.of(plateau) : OptionalLong.empty()));
                }
              }
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "100000000 50 1 1 0 plateau ea",
        "100000000 50 1 50000000 0 plateau ea(beta=1.5)",
        "1000 40 1 200 1 plateau ollga(bias=0.2,offspring=1000000000)",
        "100 30 1 2 1 plateau heavy_ollga(beta=2,offspring=1000,offspring_beta=0)",
      })
  void aHopelessRunSpendsTheLargestBudget(String text) {
    assertThat(Kernel.run(Cells.parse(text), 1, Kernel.MAX_EVALUATIONS))
        .isEqualTo(new Outcome(false, Kernel.MAX_EVALUATIONS, OptionalLong.of(1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "100000000 2 1 1 0 uniform ea",
        "100000000 2 1 50000000 0 uniform ea(beta=1.5)",
        "100000000 90000000 1 50000000 0 uniform ea(beta=1.5)",
        "100000000 2 1 5 1 uniform ollga(bias=0.2,offspring=5)",
        "100000000 2 1 50000000 1 plateau heavy_ollga(beta=1.5,offspring=1000,offspring_beta=2)",
      })
  void theHeartbeatEndsALongRun(String text) {
    Heartbeat stop =
        done -> {
          throw new CancellationException();
        };
    assertThatThrownBy(
            () -> Kernel.run(Cells.parse(text), 1, Kernel.MAX_EVALUATIONS, Probes.NONE, stop))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9 2 1 0.5 0 uniform ea(beta=2)                     | chi is the largest mutation strength",
        "9 2 1 1 0 uniform ea(beta=11)                      | beta must be from 0 to 10",
        "9 2 5 1 0 uniform ea                               | ea has no parameter mu",
        "9 2 1 1 1 uniform ollga(bias=0.5)                  | ollga needs offspring",
        "9 2 1 1 1 uniform ollga(bias=0.5,offspring=0)      | offspring must be from 1 to",
        "9 2 1 1 1 uniform ollga(bias=0.5,offspring=2e9)    | offspring must be from 1 to",
        "9 2 1 1 1 uniform ollga(bias=0.5,offspring=2.5)    | offspring must be a whole number",
        "9 2 1 1 1 uniform ollga(bias=2,offspring=2)        | bias must be from 0 to 1",
        "9 2 1 1 1 uniform heavy_ollga(offspring=2,offspring_beta=2) | heavy_ollga needs beta",
        "9 2 1 0 1 uniform heavy_ollga(beta=2,offspring=2,offspring_beta=2) | must be at least 1",
      })
  void aBadParameterIsRefusedByName(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Kernel.run(Cells.parse(text), 1, 100))
        .withMessageContaining(message);
  }
}
