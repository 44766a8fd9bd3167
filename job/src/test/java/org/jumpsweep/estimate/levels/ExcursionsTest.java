package org.jumpsweep.estimate.levels;

import static org.assertj.core.api.Assertions.assertThat;

import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;

class ExcursionsTest {
  /** So large a population practically never loses an old level, but its mutants settle slowly. */
  private static final Cell SLOW = new Cell(100_000_000, 2, 1250, 1, 0.2, Start.PLATEAU);

  /** Of the populations that have just passed for settled at level 1, the share that falls. */
  private static double shareThatFalls(int generations) {

    Work work = new Work(Long.MAX_VALUE, Heartbeat.NONE);
    Resolution resolution = new Resolution(16, 16, 400, 0, 1, generations);
    Flows flows = new Excursions(new Breeder(SLOW, 1), resolution, work).measure();
    int settled = Milestone.SETTLED.at(1);
    double fell = flows.flow(settled, Milestone.FROM_ABOVE.at(0));
    return fell / (fell + flows.flow(settled, settled));
  }

  /**
   * About 35 populations are followed. With other seeds 0 of 279 fell, and 46 % after the planted
   * short excursions. So a false alarm has a chance below 0.1 %.
   */
  @Test
  void anExcursionOutlastsAMutantsOpenFate() {
    assertThat(shareThatFalls(Resolution.generations(SLOW))).isLessThan(0.15);
    assertThat(shareThatFalls(96)).isGreaterThan(0.15);
  }
}
