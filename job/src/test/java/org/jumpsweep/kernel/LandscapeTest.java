package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LandscapeTest {
  private static Cell cell(int n, int k, String function) {
    return Cells.parse("%s %s 2 1 1 uniform ga %s".formatted(n, k, function));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          jump          ; if(zeros >= k || zeros == 0, k + ones, zeros)
          jump(width=2) ; if(zeros >= k || zeros <= k - 2, k + ones, zeros)
          plateau       ; if(zeros >= k || zeros == 0, ones, n - k)
          cliff         ; if(zeros >= k, ones, ones - k + 1/2)
          hurdle        ; -ceil(zeros / k) - mod(zeros, k) / k
          onemax        ; ones
          """)
  void aPresetIsItsDefinition(String preset, String definition) {
    for (int n = 2; n <= 14; n++) {
      for (int k = preset.contains("width") ? 2 : 1; k <= n; k++) {
        Landscape named = Landscape.of(cell(n, k, preset));
        Landscape spelt = Landscape.of(cell(n, k, definition));
        assertThat(named.hasTies()).isEqualTo(spelt.hasTies());
        for (int zeros = 0; zeros <= n; zeros++) {
          assertThat(named.value(zeros)).isCloseTo(spelt.value(zeros), within(1e-12));
        }
        assertShapeIsTrue(named, n);
      }
    }
  }

  @Test
  void whatALandscapeSaysOfItsShapeIsTrue() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      Cell cell = RandomFunctions.smallCell("ga", 2, 1, random);
      assertShapeIsTrue(Landscape.of(cell), cell.n());
      assertThat(Objective.of(cell.function().label())).isEqualTo(cell.function());
    }
  }

  private static void assertShapeIsTrue(Landscape f, int n) {
    assertThat(IntStream.rangeClosed(0, n).map(f::rank).max()).hasValue(f.bestRank());
    for (int z = 0; z <= n; z++) {
      int zeros = z;
      int rank = f.rank(zeros);
      int[] asFit =
          IntStream.rangeClosed(0, n).filter(y -> y != zeros && f.rank(y) >= rank).toArray();
      boolean holds = rank >= 0 && f.mostZeros(rank) >= zeros;
      for (int other = 0; other <= n; other++) {
        int last = other;
        holds &=
            Integer.compare(f.rank(other), rank)
                == Double.compare(f.value(other) + 0.0, f.value(zeros) + 0.0);
        holds &= f.rank(other) < rank || other <= f.mostZeros(rank);
        holds &=
            f.reaches(rank, zeros + 1, other)
                == IntStream.of(asFit).anyMatch(y -> y > zeros && y <= last);
      }
      holds &= f.isIsolated(zeros) == (asFit.length == 1 && asFit[0] == 0 && f.rank(0) > rank);
      int end = f.slopeEnd(zeros, n);
      for (int y = zeros; y < end; y++) {
        holds &=
            (f.rank(y + 1) - f.rank(y)) * (f.rank(end) - rank) > 0
                && !f.isOptimum(y)
                && !f.isOptimum(y + 1);
      }
      assertThat(holds).as("at %s zeros of %s", zeros, n).isTrue();
    }
  }

  @Test
  void valuesThatDifferByRoundingAloneTie() {
    Landscape f = Landscape.of(cell(3000, 1, "ones / 3 - floor(ones / 3)"));
    assertThat(f.bestRank()).isEqualTo(2);
  }

  /** The second function has the order of the first, in whole numbers. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          if(zeros < 2, -1e16, ones)                   ; if(zeros < 2, -1, ones)
          if(zeros < 2, 1e-300 * 1e-10, ones + 1)      ; if(zeros < 2, -1, ones)
          abs(ones / n - 0.5)                          ; abs(2 * ones - n)
          max(0.1 * ones, zeros / 30)                  ; max(3 * ones, zeros)
          ln(ones + 1) + ln(zeros + 1)                 ; (ones + 1) * (zeros + 1)
          max(2 * ln(ones + 1), ln(8 * zeros + 1))     ; max((ones + 1)^2, 8 * zeros + 1)
          max(sqrt(ones / n), zeros / n)               ; max(ones * n, zeros^2)
          max(sqrt(8 * ones), 2 * sqrt(2 * zeros))     ; max(ones, zeros)
          exp(-(ones - n/2)^2 / n)                     ; -abs(2 * ones - n)
          max(1.01^ones, 1.01^zeros)                   ; max(ones, zeros)
          floor(log2(min(ones, 3) + 1))                ; if(ones > 2, 2, min(ones, 1))
          if(ones^(1/3) >= 4, 1, 0)                    ; if(ones >= 64, 1, 0)
          round(ones / 10)                             ; floor((ones + 5) / 10)
          mod(ones / 10, 0.3)                          ; mod(ones, 3)
          """)
  void valuesThatAreTrulyEqualTie(String function, String inWholeNumbers) {
    assertThat(ranks(cell(100, 1, function))).isEqualTo(ranks(cell(100, 1, inWholeNumbers)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          8198 ; if(sqrt(ones * zeros) >= n / 2, 1, 0) ; if(ones == zeros, 1, 0)
          5000 ; max(ones, sqrt(n * zeros))            ; max(ones^2, n * zeros)
          1024 ; if(zeros <= log2(n^3), 1, 0)          ; if(zeros <= 30, 1, 0)
          """)
  void rootsAndLogarithmsOfPowersOfNAreExact(int n, String function, String inWholeNumbers) {
    assertThat(ranks(cell(n, 1, function))).isEqualTo(ranks(cell(n, 1, inWholeNumbers)));
  }

  private static int[] ranks(Cell cell) {
    return IntStream.rangeClosed(0, cell.n()).map(Landscape.of(cell)::rank).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          16000 ; min(ones, n/2) + ones / n^3
          16000 ; min(ones, n/2) + ln(ones + 1) / n^3
          100   ; min(ones, 50) + exp(-zeros)
          100   ; if(ones < 50, ones, 50 + 1e-20 * ones)
          100   ; if(ones < 50, ones, if(zeros > 0, 50, 50.00000000000000000001))
          100   ; min(ones, max(50, 50 + 1e-20 * ones))
          100   ; ones + if(1 + 2^-zeros > 1, 0, n)
          100   ; ones + floor(1 - 2^-zeros)
          """)
  void valuesThatOnlyRoundingWouldTieAreRefused(int n, String function) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Landscape.of(cell(n, 1, function)))
        .withMessageContaining("too close to tell");
  }

  /** The term after the staircase shrinks from far above the rounding error to far below it. */
  @Test
  void aFunctionHasItsTrueOrderOrIsRefused() {
    SplittableRandom random = new SplittableRandom(2);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      int n = random.nextInt(20, 200);
      String stairs = "floor(ones / %s)".formatted(random.nextInt(2, 9));
      String fine = "mod(%s * ones, 11)".formatted(random.nextInt(1, 11));
      String function =
          "%s / %s + %s / %se%s"
              .formatted(
                  stairs, random.nextInt(1, 9), fine, random.nextInt(1, 9), random.nextInt(9, 20));
      try {
        assertThat(ranks(cell(n, 1, function)))
            .as(function)
            .isEqualTo(ranks(cell(n, 1, "11 * %s + %s".formatted(stairs, fine))));
      } catch (IllegalArgumentException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          OneMax                 ; onemax
          Jump ( width = 2 )     ; jump(width=2)
          jump(width=3)          ; jump
          MAX( Ones , (zeros) )  ; max(ones,zeros)
          ones² − 1.50·k         ; ones^2-1.5*k
          if(ones = 0, n, 1/ones); if(ones==0,n,1/ones)
          """)
  void aFunctionHasOneLabel(String typed, String label) {
    Cell cell = cell(9, 3, typed);
    assertThat(cell.function().label()).isEqualTo(label);
    assertThat(Kernel.run(cell, 1, 500)).isEqualTo(Kernel.run(cell(9, 3, label), 1, 500));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          9       ; hurdel             ; did you mean "hurdle"?
          9       ; LeadingOnes        ; depends on where the ones are
          9       ; twomax             ; "max(ones, zeros)"
          9       ; cliff(k=3)         ; keys of their own
          9       ; jump(width=4)      ; width must be from 1 to k = 3, not 4
          9       ; ones + mu          ; unknown name "mu"
          9       ; ones > 3           ; is a condition
          9       ; if(ones, 1, 0)     ; needs a condition and then two numbers
          9       ; 1 / (ones - 4)     ; with ones = 4 and zeros = 5, the function "1/(ones-4)" divides by zero
          9       ; mod(n, zeros)      ; with ones = 9 and zeros = 0
          2000    ; 2^ones             ; with ones = 1024 and zeros = 976, the function "2^ones" is too large
          9       ; ones + zeros       ; is 9 at every number of ones from 0 to 9
          1000001 ; ones               ; goes up to n = 1,000,000, not 1,000,001
          """)
  void aBadFunctionIsRefusedWithItsCause(int n, String function, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Kernel.run(cell(n, 3, function), 1, 10))
        .withMessageContaining(message);
  }

  @Test
  void anEvaluatorGivesTheOrderOrTheValue() {
    Cell cell = cell(6, 2, "hurdle").with(Axis.START, Start.PLATEAU);
    Evaluator f = new Evaluator(cell, 1, new Tally(cell, 100, Probes.NONE, Heartbeat.NONE), null);
    assertThat(f.evaluateValue(f.startingPoint())).isEqualTo(-1);
    assertThat(f.evaluate(f.startingPoint())).isGreaterThan(f.evaluate(new boolean[6]));
    assertThat(f.evaluations()).isEqualTo(3);
  }

  @Test
  void aCellTakesAWidthOnlyOnJump() {
    assertThat(cell(9, 3, "jump").with(Objective.WIDTH, 2)).isEqualTo(cell(9, 3, "jump(width=2)"));
    assertThat(cell(9, 3, "jump(width=2)").with(Objective.WIDTH, 3)).isEqualTo(cell(9, 3, "jump"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cell(9, 3, "cliff").with(Objective.WIDTH, 2))
        .withMessage("only jump has a width, and this is cliff");
  }

  @Test
  void aCellRoundsNoNumber() {
    Cell cell = cell(9, 3, "jump");
    assertThat(cell.with(Axis.MU, 18.0).mu()).isEqualTo(18);
    for (Axis axis : List.of(Axis.N, Axis.K, Axis.MU, Objective.WIDTH)) {
      for (Object value : List.of(2.9, (1L << 32) + 3, Double.NaN, "3")) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> cell.with(axis, value))
            .withMessageStartingWith(axis + " must be a whole number from");
      }
    }
  }
}
