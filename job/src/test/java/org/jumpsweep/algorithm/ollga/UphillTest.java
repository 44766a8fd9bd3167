package org.jumpsweep.algorithm.ollga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.algorithm.single.Sketch;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.sampler.CountLaw;
import org.junit.jupiter.api.Test;

class UphillTest {
  private static final List<String> FUNCTIONS =
      List.of("jump", "onemax", "plateau", "cliff", "hurdle", "zeros", "-abs(zeros - 3)");

  @Test
  void whatItDecidesIsWhatThePhaseGivesForTheSameDraw() {
    SplittableRandom random = new SplittableRandom(1);
    int decided = 0;
    for (int seed = 0; seed < 3000; seed++) {
      int n = 8 << random.nextInt(8);
      Cell cell =
          Cells.parse(
              "%s %s 1 1 0 %s ea %s"
                  .formatted(
                      n,
                      1 + random.nextInt(6),
                      random.nextBoolean() ? "plateau" : "uniform",
                      FUNCTIONS.get(seed % FUNCTIONS.size())));
      Parent parent = new Parent(cell, seed, Kernel.MAX_EVALUATIONS, Probes.NONE, Heartbeat.NONE);
      int flips = random.nextInt(1 + Math.min(n, 36));
      int offspring = 1 + random.nextInt(1 << random.nextInt(11));
      double draw = random.nextDouble();
      int direction = Uphill.direction(parent, flips, offspring);
      if (!parent.isSearching() || direction == 0) {
        continue;
      }
      Phase phase = new Phase(parent, offspring);
      int mutant = phase.fittestAt(OffspringLaw.of(parent, Mutation.flipping(flips)), draw);
      int quick = Uphill.mutant(parent, direction, flips, offspring, draw);
      assertThat(quick).as("%s", cell).isIn(mutant, Sketch.UNDECIDED);

      int gained = (parent.zeros() + flips - mutant) / 2;
      double bias = random.nextDouble();
      OffspringLaw children =
          OffspringLaw.flippingEach(
              parent, CountLaw.binomial(gained, bias), CountLaw.binomial(flips - gained, bias));
      int fittest = phase.fittestAt(children, draw);
      int child = parent.landscape().rank(fittest) > parent.rank() ? fittest : parent.zeros();
      int quickChild = Uphill.child(parent, direction, children, offspring, draw);
      assertThat(quickChild).as("%s", cell).isIn(child, Sketch.UNDECIDED);
      decided += quick == mutant && quickChild == child ? 1 : 0;
    }
    assertThat(decided).isGreaterThan(500);
  }
}
