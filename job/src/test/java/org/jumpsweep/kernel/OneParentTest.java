package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.sweep.plugin.SourcePlugins;
import org.jumpsweep.theory.ExactRuntime;
import org.jumpsweep.theory.ReferenceRows;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact runtimes and the faults of a {@link OneParentAlgorithm}. */
@ExtendWith(TestPlugins.class)
class OneParentTest {
  /** In log10. */
  private static final double NINE_DIGITS = 4e-10;

  private record Given(Supplier<Mutation> made, int offspring, double chance)
      implements OneParentAlgorithm {
    @Override
    public String name() {
      return AnyOneParent.NAME;
    }

    @Override
    public List<Axis> parameters() {
      return List.of();
    }

    @Override
    public Mutation mutation(Cell cell) {
      assertThat(cell.k()).isEqualTo(2);
      return made.get();
    }

    @Override
    public int offspring(Cell cell) {
      return offspring;
    }

    @Override
    public double acceptance(Cell cell, double parent, double child) {
      return chance;
    }
  }

  @BeforeEach
  void addPlugin() {
    TestPlugins.use(new AnyOneParent());
  }

  static double exact(Cell cell) {
    return ExactRuntime.of(cell).orElseThrow().solve(Heartbeat.NONE).log10Runtime();
  }

  /** Hands over each cell of the reference with its mean, while the examples are loaded. */
  static void forEachReferenceRow(ObjDoubleConsumer<Cell> check) {
    try (SourcePlugins examples = new SourcePlugins()) {
      examples.compile(
          Stream.of("Metropolis", "MoveAcceptance", "CommaEa")
              .map(name -> "../examples/" + name + ".java")
              .toList());
      assertThat(ReferenceRows.of("one_parent.csv"))
          .hasSize(11)
          .allSatisfy(
              row -> check.accept(RivalMean.cellOf(row.columns().get("cell")), row.number("mean")));
    }
  }

  @Test
  void theExamplesMatchTheReference() {
    forEachReferenceRow(
        (cell, mean) ->
            assertThat(exact(cell))
                .as("%s", cell)
                .isCloseTo(Math.log10(mean), within(NINE_DIGITS)));
  }

  /**
   * From the plateau it must accept a loss of n − 2. That chance is subnormal from n = 239, and 0
   * from n = 251.
   */
  @Test
  void metropolisLeavesThePlateauHoweverSmallItsChance() {
    try (SourcePlugins examples = new SourcePlugins()) {
      examples.compile(List.of("../examples/Metropolis.java"));
      for (int n : new int[] {200, 245, 250, 251, 5000}) {
        assertThat(exact(Cells.parse(n + " 3 1 1 0 plateau metropolis(alpha=20)")))
            .isCloseTo(log10OfMetropolis(n), within(NINE_DIGITS));
      }
      // Not even a chain holds these chances, which count only on the second function.
      String steep = "30 3 1 1 0 uniform metropolis(alpha=20) 1e300 * ";
      assertThat(exact(Cells.parse(steep + "ones")))
          .isCloseTo(exact(Cells.parse("30 3 1 1 0 uniform rls onemax")), within(NINE_DIGITS));
      assertThatThrownBy(() -> exact(Cells.parse(steep + "if(zeros == 1, 0, ones)")))
          .hasMessageContaining("no chain can hold");
    }
  }

  private static double log10OfMetropolis(int n) {
    // The time to lose a zero, from the most zeros down: a birth-and-death chain in logarithms.
    double step = Double.NEGATIVE_INFINITY;
    double total = 0;
    Landscape jump = Landscape.of(Cells.parse(n + " 3 1 1 0 plateau ea"));
    for (int zeros = n; zeros > 0; zeros--) {
      double up = zeros == n ? Double.NEGATIVE_INFINITY : log10Move(jump, n - zeros, zeros, 1);
      step = Log10.sum(Math.log10(n), up + step) - log10Move(jump, zeros, zeros, -1);
      total = zeros <= 3 ? Log10.sum(total, step) : total;
    }
    return total;
  }

  private static double log10Move(Landscape jump, int bits, int zeros, int change) {
    return Math.log10(bits)
        + Math.min(0, jump.value(zeros + change) - jump.value(zeros)) * Math.log10(20);
  }

  /** 4^−d is subnormal from d = 512, and 0 from d = 538. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "535 3 1 1 0 uniform one(flips=exactly,keeps=metropolis)",
        "600 3 1 1 0 uniform one(flips=exactly,keeps=metropolis)",
        "600 3 1 1 0 plateau one(flips=exactly,keeps=barker) 2 * if(zeros == 0, n + 9, if(zeros < k, 0, ones))",
        "20 3 1 1e-200 0 uniform one(keeps=metropolis) 99 * if(zeros == 0, n + 9, if(zeros < k, 0, ones))"
      })
  void anUnderflowThatCountsIsAFaultAndNoValue(String cell) {
    assertThatThrownBy(() -> exact(Cells.parse(cell)))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("override logAcceptance");
  }

  @Test
  void anUnderflowThatChangesNoDigitIsNoFault() {
    String cell = "20 3 1 1 0 uniform %s 9999 * if(zeros == 0, n + 9, if(zeros < k, 0, ones))";
    assertThat(exact(Cells.parse(cell.formatted("one(keeps=metropolis)"))))
        .isCloseTo(exact(Cells.parse(cell.formatted("ea"))), within(NINE_DIGITS));
  }

  /** The built-in chains go by fitness, and leave moves out. The last three are beyond a double. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "60 4 1 1 0 uniform ea hurdle",
        "30 4 1 27 0 plateau ea plateau",
        "50 4 1 25 0 uniform ea(beta=1.5) max(ones, zeros - 3)",
        "9 4 1 9 0 uniform ea(beta=0) cliff",
        "200 150 1 1 0 uniform ea",
        "40 9 1 1e-60 0 uniform ea cliff",
        "200 170 1 2 0 plateau ea(beta=2) jump(width=169)"
      })
  void theEaHasItsBuiltInRuntime(String text) {
    assertThat(exact(Cells.parse(text.replace(" ea", " one"))))
        .isCloseTo(exact(Cells.parse(text)), within(NINE_DIGITS));
  }

  /** From the plateau all mutants are alike, so their number changes nothing. */
  @ParameterizedTest
  @ValueSource(ints = {2, 5000})
  void anOptimumCutsItsIterationShort(int offspring) {
    for (String text : List.of("6 2 1 1 0 plateau ea", "200 150 1 1 0 plateau ea")) {
      Cell many = Cells.parse(text.replace(" ea", " one")).with(AnyOneParent.OFFSPRING, offspring);
      assertThat(exact(many)).isCloseTo(exact(Cells.parse(text)), within(NINE_DIGITS));
    }
  }

  /** A walk on the cube takes 2^n (1 + 1/n + 3/n² + 13/n³ + …) steps to a given point. */
  @Test
  void oneBitStepsReachAMillionBits() {
    double n = 1e6;
    assertThat(exact(Cells.parse("1000000 1 1 1 0 uniform one(flips=exactly,keeps=all) onemax")))
        .isCloseTo(n * Math.log10(2) + Math.log10(1 + 1 / n), within(NINE_DIGITS));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1000000 3 1 1 0 uniform one(flips=exactly)",
        "100000000 3 1 1 0 plateau one(flips=exactly)",
        "20 1 1 2 0 uniform one(flips=exactly,keeps=all,offspring=3) onemax",
        "20 3 1 0 0 uniform one(keeps=all)",
        "20 3 1 20 0 plateau one(keeps=all)"
      })
  void anEstimateOfAStuckCellIsRefusedWithTheReason(String text) {
    assertThat(exact(Cells.parse(text))).isInfinite();
    assertThatThrownBy(() -> Estimators.choose(Cells.parse(text), EstimateRequest.DEFAULT))
        .hasMessageContainingAll("whose acceptance is 0", "the expected runtime is infinite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      2000 3 1 1000 0 uniform one(beta=1.5,keeps=all,offspring=5000) ; true
      2000 3 1 1000 0 uniform one(keeps=all,offspring=5000)          ; true
      2000 3 1 1999 0 uniform one(flips=exactly,keeps=all)           ; true
      1000000 3 1 1 0 uniform one(flips=exactly,keeps=all,offspring=5000) ; true
      3000 3 1 1 0 uniform one                                       ; false
      100000000 3 1 1 0 uniform one(flips=exactly)                   ; false
      100000000 3 1 1 0 plateau one(flips=exactly,keeps=all)         ; false
      2000 3 1 1 0 uniform one(offspring=1000000000)                 ; false
      """)
  void theChainSaysHowFarItReaches(String cell, boolean isCovered) {
    assertThat(ExactRuntime.of(Cells.parse(cell)).isPresent()).isEqualTo(isCovered);
  }

  static Stream<Arguments> faults() {
    Supplier<Mutation> oneBit = () -> Mutation.flipping(1);
    return Stream.of(
        Arguments.of(new Given(oneBit, 1, 1.5), "its acceptance is 1.5 for a parent of the value"),
        Arguments.of(new Given(() -> Mutation.bitwise(0.1), 3, -0.1), "but must be from 0 to 1"),
        Arguments.of(new Given(() -> Mutation.powerLaw(0, 99), 1, Double.NaN), "acceptance is NaN"),
        Arguments.of(new Given(oneBit, 0, 1), "offspring must be at least 1, not 0"),
        Arguments.of(new Given(() -> Mutation.flipping(100), 1, 1), "flips 100 bits, but n is 99"),
        Arguments.of(new Given(() -> Mutation.bitwise(2), 1, 1), "a rate from 0 to 1, not 2.0"),
        Arguments.of(new Given(() -> Mutation.powerLaw(11, 2), 1, 1), "a beta from 0 to 10"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedByARunAndByTheChain(Given faulty, String cause) {
    TestPlugins.use(faulty);
    Cell cell = Cells.parse("99 2 1 1 0 uniform one");
    assertThatThrownBy(() -> Kernel.run(cell, 7, 1000))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll(cell + " with seed 7: ", cause);
    assertThatThrownBy(() -> exact(cell))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll(cell + ": ", cause)
        .hasMessageNotContaining("OneParentChain");
  }

  /** {@link Given} fails at any other k than 2. */
  @Test
  void aTrialShowsTheAlgorithmItsOwnCell() {
    TestPlugins.use(new Given(() -> Mutation.flipping(1), 1, 1));
    Cell cell = Cells.parse("8 2 1 1 0 uniform one hurdle");
    Cell trial = Trials.trapped(cell, 4, Landscape.of(cell).rank(2));
    assertThat(trial.k()).isEqualTo(4);
    assertThat(Knowledge.of(trial).trialRun(trial, 1, 100_000, Heartbeat.NONE).solved()).isTrue();
  }
}
