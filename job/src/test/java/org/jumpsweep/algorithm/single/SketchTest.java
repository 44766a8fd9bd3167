package org.jumpsweep.algorithm.single;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Mutation;
import org.junit.jupiter.api.Test;

class SketchTest {
  private static final List<String> FUNCTIONS =
      List.of(
          "jump",
          "hurdle",
          "cliff",
          "plateau",
          "floor(ones / 3)",
          "floor(zeros / 3)",
          "max(ones, zeros)",
          "mod(7 * ones, 5) + floor(ones / 4)",
          "3 * mod(ones, 2) + floor(ones / 3)");

  /** The margins are wide, so that tails which it wrongly left out would be met. */
  @Test
  void whatItDecidesIsWhatTheLawGivesForTheSameDraw() {
    SplittableRandom random = new SplittableRandom(1);
    int decided = 0;
    int ties = 0;
    for (int i = 0; i < 2000; i++) {
      int n = 8 << random.nextInt(7);
      Cell cell = Cells.parse(n + " 3 1 1 0 uniform ea " + FUNCTIONS.get(i % FUNCTIONS.size()));
      Parent parent = new Parent(cell, random.nextInt(n + 1));
      int flips = random.nextInt(1 + (n >> random.nextInt(4)));
      Mutation mutation =
          random.nextBoolean() ? Mutation.flipping(flips) : Mutation.bitwise((double) flips / n);
      OffspringLaw law = OffspringLaw.of(parent, mutation);
      int leastRank = random.nextBoolean() ? 0 : parent.rank();
      double margin = Math.pow(10, -2 - random.nextInt(8));
      OffspringLaw coarse = OffspringLaw.of(parent, mutation, margin / 10);
      Sketch sketch = new Sketch(parent, coarse, margin, leastRank, -1, Sketch.MOST_TERMS);
      for (int j = 0; j < 20; j++) {
        double share = Math.pow(random.nextDouble(), 1 + j % 4);
        int zeros = sketch.atShare(share);
        if (zeros == Sketch.LESS_FIT) {
          assertThat(parent.landscape().rank(law.atShare(share))).isLessThan(leastRank);
        } else if (zeros != Sketch.UNDECIDED) {
          decided++;
          assertThat(zeros).as("%s, %s", cell, mutation).isEqualTo(law.atShare(share));
          double draw = random.nextDouble();
          assertThat(sketch.asFitAt(zeros, draw)).isIn(law.asFitAt(zeros, draw), Sketch.UNDECIDED);
          ties += sketch.hasTies(zeros) ? 1 : 0;
        }
      }
    }
    assertThat(decided).isGreaterThan(10_000);
    assertThat(ties).isGreaterThan(1000);
  }

  @Test
  void aShareAtABoundaryIsLeftToTheLaw() {
    Parent parent = new Parent(Cells.parse("100 1 1 1 0 uniform ea onemax"), 30);
    Mutation oneBit = Mutation.flipping(1);
    Sketch sketch =
        new Sketch(parent, OffspringLaw.of(parent, oneBit), 1e-9, 0, -1, Sketch.MOST_TERMS);
    assertThat(DoubleStream.of(-1e-8, -1e-10, 1e-10, 1e-8).mapToInt(by -> sketch.atShare(0.3 + by)))
        .containsExactly(29, Sketch.UNDECIDED, Sketch.UNDECIDED, 31);
  }
}
