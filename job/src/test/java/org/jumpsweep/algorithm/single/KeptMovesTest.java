package org.jumpsweep.algorithm.single;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.sweep.Memory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeptMovesTest {
  private static final Heartbeat STOP =
      done -> {
        throw new CancellationException();
      };

  /** Most of these runs' work is on exact laws, so that is where the heartbeat comes. */
  @ParameterizedTest
  @ValueSource(strings = {"4000 1 1 12 0 uniform ea onemax", "4000 2 1 12 0 uniform ea jump"})
  void aRunThatItsHeartbeatEndsLeavesTheNextAsItWouldBe(String text) {
    Cell cell = Cells.parse(text);
    long budget = Kernel.MAX_EVALUATIONS;
    for (long seed = 0; seed < 8; seed++) {
      long same = seed;
      Outcome expected = Kernel.run(cell, seed, budget);
      // Another cell takes the place of the kept moves.
      Kernel.run(cell.with(Axis.N, 10_000), seed, 1);
      assertThatThrownBy(() -> Kernel.run(cell, same, budget, Probes.NONE, STOP))
          .isInstanceOf(CancellationException.class);
      assertThat(Kernel.run(cell, seed, budget)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1000 3 1 1 0 uniform rls onemax",
        "1000 3 1 1 0 uniform sd_rls(reliability=1000) jump",
        "100 3 1 1 0 uniform sd_ea(reliability=1000) jump",
        "1000 3 1 8 1 uniform ollga(bias=0.125,offspring=8) jump",
        "1000 3 1 1000 1 uniform heavy_ollga(beta=1.5,offspring=9,offspring_beta=2.5) jump"
      })
  void eightRunsOfASmallCellAreAdmittedToHalfAGigabyte(String text) {
    long bytes = Kernel.memoryBytes(Cells.parse(text), Probes.NONE);
    assertThat(Memory.heapNeeded(bytes, 8)).isLessThan(500L << 20);
  }
}
