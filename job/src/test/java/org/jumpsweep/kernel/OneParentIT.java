package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The runs of a {@link OneParentAlgorithm} against bit strings and against its chain. There are
 * fewer than 600 comparisons, so a false alarm anywhere has a chance below 0.6 %.
 */
@ExtendWith(TestPlugins.class)
class OneParentIT {
  private static final String TIES =
      "12 6 1 2 0 plateau one(keeps=all,offspring=6) if(zeros == 0, 1, 0)";

  @BeforeEach
  void addPlugin() {
    TestPlugins.use(new AnyOneParent());
  }

  @Test
  void itAgreesWithBitStringsOnRandomFunctions() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 60; i++) {
      AgreementIT.assertAgrees(Cells.onRandomFunction(AnyOneParent.NAME, random), 400);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      one bit                  ; 1 1 1 1 0 uniform one(beta=2,offspring=2)
      many new bests at once   ; 30 1 1 6 0 uniform one(keeps=all,offspring=200) onemax
      bests that are rejected  ; 16 1 1 1 0 uniform one(keeps=rarely,offspring=2) onemax
      bests that are never kept ; 9 1 1 2 0 uniform one(keeps=worse) onemax
      played at a high rate    ; 300 1 1 60 0 uniform one(keeps=barker,offspring=3) onemax
      played, and then skipped ; 36 3 1 18 0 uniform one(beta=3,offspring=2)
      """)
  void itAgreesOnEveryPathAndEveryTarget(String name, String text) {
    Cell cell = Cells.parse(text);
    AgreementIT.assertAgrees(cell, cell.n() > 100 ? 100 : 1000);
    if (cell.n() <= 30) {
      assertThat(AgreementIT.scoreOfTargets(cell, Literal.OF_CELL))
          .isLessThan(Samples.SMIRNOV_LIMIT);
    }
  }

  @Test
  void catchesTiesThatGoToTheFewestZeros() {
    AgreementIT.assertAgrees(Cells.parse(TIES), 400);
    assertCaught(
        TIES,
        () ->
            new LiteralOneParent() {
              @Override
              boolean[] choose(List<boolean[]> fittest, RandomStream random) {
                return Collections.min(fittest, Comparator.comparingInt(ReferenceGa::zeros));
              }
            });
  }

  @Test
  void catchesAStrengthThatIsDrawnOnlyOnce() {
    assertCaught(
        "12 3 1 12 0 uniform one(beta=1,offspring=4)",
        () ->
            new LiteralOneParent() {
              private int strength;

              @Override
              boolean[] mutate(boolean[] x, Mutation mutation, RandomStream random) {
                strength = strength == 0 ? random.powerLaw(1, 12) : strength;
                return flipEach(x, strength / 12.0, random);
              }
            });
  }

  private static void assertCaught(String text, Supplier<LiteralOneParent> faulty) {
    Literal literal = (cell, seed, budget) -> faulty.get().watched(cell, seed, budget);
    assertThat(AgreementIT.scores(Cells.parse(text), 1000, literal).values())
        .allMatch(score -> score > Samples.SMIRNOV_LIMIT);
  }

  /** At n = 4 or less no tail is rare, and a run that can be stuck is so with a fair chance. */
  @Test
  void theChainIsInfiniteJustWhereRunsAreStuckAndElseAgreesWithThem() {
    SplittableRandom random = new SplittableRandom(2);
    int stuck = 0;
    for (int i = 0; i < 80; i++) {
      int n = 3 + random.nextInt(2);
      Cell cell =
          Cells.onRandomFunction(AnyOneParent.NAME, random)
              .with(Axis.FUNCTION, Objective.JUMP)
              .with(Axis.K, 2)
              .with(Axis.CHI, 1 + random.nextInt(3))
              .with(Axis.N, n)
              .with(Axis.FUNCTION, RandomFunctions.table(n, random));
      double mean = Math.pow(10, OneParentTest.exact(cell));
      if (Double.isInfinite(mean)) {
        assertThat(
                LongStream.range(1, 3000)
                    .anyMatch(seed -> !Kernel.run(cell, seed, 1_000_000).solved()))
            .as("%s", cell)
            .isTrue();
        stuck++;
      } else {
        assertMean(cell, mean, 3000);
      }
    }
    assertThat(stuck).isBetween(5, 50);
  }

  /** Two rows are left to their exact values, since one of their runs takes seconds. */
  @Test
  void theExamplesMatchTheReference() {
    OneParentTest.forEachReferenceRow(
        (cell, mean) -> {
          if (mean < 1e8) {
            assertMean(cell, mean, (int) Math.min(5000, 1e8 / mean));
          }
        });
  }

  private static void assertMean(Cell cell, double mean, int runs) {
    List<Outcome> outcomes =
        Samples.of(runs, seed -> Kernel.run(cell, seed, Kernel.MAX_EVALUATIONS));
    assertThat(Samples.meanScore(outcomes, Outcome::evaluations, mean, 0))
        .as("%s", cell)
        .isLessThan(Samples.MEAN_LIMIT);
  }

  @Test
  void aDenseChainOfTwoThousandStatesKeepsNineDigits() {
    assertThat(OneParentTest.exact(Cells.parse("2000 900 1 1 0 uniform one cliff")))
        .isCloseTo(
            OneParentTest.exact(Cells.parse("2000 900 1 1 0 uniform ea cliff")), within(4e-10));
  }
}
