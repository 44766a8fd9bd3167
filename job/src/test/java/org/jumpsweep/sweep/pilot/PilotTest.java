package org.jumpsweep.sweep.pilot;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.junit.jupiter.api.Test;

class PilotTest {
  private static List<CellPlan> plans(String grid) {
    return Config.parse(("{'grid': {" + grid + "}}").replace('\'', '"'), "a.json").cells();
  }

  private static Cell cell(String grid) {
    return plans(grid + ", 'runs': 1").iterator().next().cell();
  }

  @Test
  void aMiniatureHasSmallerSizesAndTheSameConstants() {
    String ollga = "'algorithm': 'ollga', 'chi': 2.5, ";
    assertThat(
            Miniatures.shrink(
                cell(ollga + "'n': 1e5, 'k': 1000, 'width': 40, 'offspring': 250, 'bias': 0.025"),
                0.5))
        .isEqualTo(cell(ollga + "'n': 1000, 'k': 100, 'width': 20, 'offspring': 50, 'bias': 0.05"));
    String ga = "'k': 3, 'ties': 'oldest', 'function': 'max(ones, zeros)', ";
    assertThat(Miniatures.shrink(cell(ga + "'n': 1e5, 'mu': 400"), 0.5))
        .isEqualTo(cell(ga + "'n': 1000, 'mu': 200"));
  }

  @Test
  void withCrossoverTheGapShrinksInEqualSteps() {
    assertThat(Miniatures.shrink(cell("'n': 1e5, 'k': 16, 'mu': 100"), 0.5).k()).isEqualTo(10);
    assertThat(Miniatures.shrink(cell("'n': 1e5, 'k': 8, 'mu': 10, 'p_c': 0"), 0.5).k())
        .isEqualTo(8);
  }

  /** Seed 1 climbs to the optimum, and seed 2 to the other peak, where it stays. */
  @Test
  void aTrappedRunAfterAFinishedOneLeavesTheForecastOpen() {
    String grid = "'n': 200, 'mu': 2, 'function': 'max(ones, zeros - 1)'";
    assertThat(Kernel.run(cell(grid), 1, 100_000).solved()).isTrue();
    assertThat(Kernel.run(cell(grid), 2, 100_000).solved()).isFalse();
    CellPlan plan = plans(grid + ", 'seed': [1, 2], 'max_evaluations': 1e14").iterator().next();

    Forecast forecast = Forecast.ofRuns(plan, plan.runs(), 2);

    assertThat(forecast.unfinished()).startsWith("1 run finished, but the next was unsolved");
    assertThat(forecast.mostSeconds()).isGreaterThan(1000 * forecast.leastSeconds());
  }

  /** At the pace of the climb the wait would take 10^6 times as long as the whole run does. */
  @Test
  void aWaitThatIsJumpedOverIsNotChargedAtThePaceOfTheClimb() {
    String grid = "'n': 2e4, 'k': 3, 'mu': 1000, 'p_c': 0";
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    assertThat(Kernel.run(cell(grid), 1, Kernel.MAX_EVALUATIONS).solved()).isTrue();
    double seconds = (clock.getCurrentThreadCpuTime() - start) / 1e9;

    CellPlan plan = plans(grid + ", 'runs': 1, 'max_evaluations': 1e18").iterator().next();
    Forecast.ofRuns(plan, plan.runs(), 0.1); // For the JIT, as the pilot's first pass.
    Forecast forecast = Forecast.ofRuns(plan, plan.runs(), 0.3);
    assertThat(forecast.mostSeconds() / seconds).isBetween(1e-2, 1e2);
  }

  /**
   * At the pace of the single steps before the skip, the run would take over 1,000 times as long.
   */
  @Test
  void aRunThatSkipsOnlyAfterTheShortTimingsIsSeenToItsEnd() {
    String grid =
        "'n': 11283, 'k': 4, 'function': 'plateau', 'start': 'plateau', 'algorithm': 'ollga(bias=0.17,offspring=1958)', 'chi': 0.29";
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    Kernel.run(cell(grid), 1, 1_000_000_000_000L);
    double seconds = (clock.getCurrentThreadCpuTime() - start) / 1e9;
    Pilot pilot = new Pilot(plans(grid + ", 'runs': 1, 'max_evaluations': 1e12"), 0.1);
    assertThat(pilot.total(Forecast::mostSeconds) / seconds).isBetween(1e-2, 1e2);
  }
}
