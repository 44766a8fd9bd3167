package org.jumpsweep.sweep.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.Interval;
import org.junit.jupiter.api.Test;

/** A small version of {@link StoppingAudit}. */
class RaceTest {
  private static final String CELL = "'n': 9, 'k': 2, 'algorithm': 'ea', 'start': 'plateau'";

  private static double droppedOfEquals(Function<List<Rounds>, Race> race) {
    StoppingAudit audit = new StoppingAudit(1, race);
    IntStream.range(0, 60).forEach(i -> audit.equal(CELL, 5, "'precision': 0.2, 'race': true"));
    return audit.shares.get("one of equals dropped").getSum();
  }

  /** At a rate of 5 %, over 10 of 60 races drop a cell with a chance of 2·10^-4. */
  @Test
  void equalCellsAreHardlyEverDropped() {
    assertThat(droppedOfEquals(Race::new)).isLessThanOrEqualTo(10);
    assertThat(droppedOfEquals(cells -> new Race(cells, Interval.Z)))
        .as("the planted bug: each look at 5 %")
        .isGreaterThan(10);
  }

  /** If 94 % of 400 intervals cover, under 89 % do with a chance of 10^-4. */
  @Test
  void intervalsCoverAndFewRunsAreSpare() {
    StoppingAudit audit = new StoppingAudit(2, Race::new);
    audit.alone(CELL, "'precision': 0.15", 400);
    assertThat(audit.shares.get("cover").getCount()).isEqualTo(400);
    assertThat(audit.shares.get("cover").getAverage()).isGreaterThan(0.89);
    assertThat(audit.shares.get("over 1.5 times enough").getAverage()).isLessThan(0.11);
  }

  /** The first five runs already give ±11 %. */
  @Test
  void aFewRunsMustBeMorePreciseThanAsked() {
    CellPlan plan = StoppingAudit.plans(CELL, "'precision': 0.13, 'min': 5").get(0);
    Rounds cell = new Rounds(plan.cell(), plan.goals().get(0), 1_000_000, new Referee(null));
    for (int seed = 1; seed <= 30; seed++) {
      cell.add(seed, new Outcome(true, 85 + 5 * (seed % 5 + 1), OptionalLong.of(20)));
    }
    new Race(List.of(cell)).advance();
    assertThat(cell.stop).isEqualTo(StopReason.PRECISION);
    assertThat(cell.runs).isEqualTo(9);
  }

  /** Beside the spread of three runs that are nearly alike, any late stage would look decisive. */
  @Test
  void aFewRunsDoNotShowThatMoreCannotHelp() {
    String grid = "'n': 13, 'k': 2, 'algorithm': 'sd_rls'";
    CellPlan plan = StoppingAudit.plans(grid, "'precision': 0.25, 'min': 3").get(0);
    Rounds cell = new Rounds(plan.cell(), plan.goals().get(0), 1_000_000, new Referee(null));
    for (int seed = 1; seed <= 3; seed++) {
      cell.add(seed, new Outcome(true, 180 + 10 * seed, OptionalLong.of(20)));
    }
    assertThat(new Race(List.of(cell)).advance()).containsExactly(cell);
    assertThat(cell.stop).isNull();
  }

  /** The first cell's runs take about 160 evaluations, and the second's ten times that. */
  private static Rounds loser(String grid) {
    List<CellPlan> plans = StoppingAudit.plans(grid, "'precision': 0.01, 'race': true");
    List<Rounds> field = new ArrayList<>();
    for (CellPlan plan : plans) {
      Rounds cell = new Rounds(plan.cell(), plan.goals().get(0), 1_000_000, new Referee(null));
      for (int seed = 30; seed > 0; seed--) {
        cell.add(
            seed,
            new Outcome(true, (field.isEmpty() ? 1 : 10) * (40 + 8L * seed), OptionalLong.of(20)));
      }
      field.add(cell);
    }
    new Race(field).advance();
    return field.get(1);
  }

  /** On Jump, no such runs of the (1+1) EA can have met the plateau. */
  @Test
  void aCellInDoubtDropsNoOther() {
    String settings = "'n': 30, 'algorithm': 'ea', 'chi': [1, 2], ";
    assertThat(loser(settings + "'function': 'onemax'").stop).isEqualTo(StopReason.RACE);
    Rounds kept = loser(settings + "'k': 5");
    assertThat(kept.stop).isNull();
    assertThat(kept.runs).isEqualTo(38);
  }
}
