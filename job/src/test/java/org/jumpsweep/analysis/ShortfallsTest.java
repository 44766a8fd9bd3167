package org.jumpsweep.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.doubt.CellSample;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.StopReason;
import org.junit.jupiter.api.Test;

class ShortfallsTest {
  private final List<CellSummary> cells = new ArrayList<>();
  private final Map<Cell, Ledger.Stopped> stopped = new HashMap<>();

  /** A cell that stopped after 30 runs. Its 40 stored ones are solved, and give about ±20 %. */
  private void add(int n, double precision, StopReason reason, boolean isCensored) {
    String text =
        "{\"grid\": {\"n\": %s, \"k\": 2, \"mu\": 4, \"runs\": {\"precision\": %s}}}"
            .formatted(n, precision);
    CellPlan plan = Config.parse(text, "test.json").cells().iterator().next();
    CellSample sample = new CellSample();
    for (int seed = 1; seed <= 40; seed++) {
      sample.add(new Outcome(true, 100L * seed, OptionalLong.of(20)), 1);
    }
    cells.add(CellSummary.of(plan.cell(), sample, quartile -> OptionalLong.empty()));
    stopped.put(plan.cell(), new Ledger.Stopped(reason, 30, isCensored, plan.goals().get(0)));
  }

  @Test
  void aPrecisionThatFurtherRunsHaveUndoneIsTold() {
    add(10, 0.3, StopReason.PRECISION, false);
    assertThat(Shortfalls.of(cells, stopped)).isEmpty();
    add(11, 0.1, StopReason.PRECISION, false);
    assertThat(Shortfalls.of(cells, stopped))
        .singleElement()
        .asString()
        .contains("1 cell short", "n=11", "after 40 runs", "for ±10 %", "Raise \"min\"");
  }

  @Test
  void eachCellIsMeasuredByItsOwnPrecision() {
    add(10, 0.1, StopReason.MAX, false);
    add(11, 0.01, StopReason.MAX, false);
    assertThat(Shortfalls.of(cells, stopped))
        .singleElement()
        .asString()
        .contains("2 cells short of the precision", "n=11", "for ±1 %");
  }

  @Test
  void aLoweredBudgetIsBlamedThoughTheStoredRunsAreSolved() {
    add(10, 0.1, StopReason.DOUBT, true);
    assertThat(Shortfalls.of(cells, stopped)).singleElement().asString().contains("budget");
  }

  @Test
  void noBudgetIsAdvisedForAnInfiniteRuntime() {
    add(10, 0.1, StopReason.DOUBT, true);
    cells.replaceAll(runs -> runs.beside(Double.POSITIVE_INFINITY));
    assertThat(Shortfalls.of(cells, stopped)).isEmpty();
  }
}
