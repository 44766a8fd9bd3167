package org.jumpsweep.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jumpsweep.config.Configs.grid;
import static org.jumpsweep.config.Configs.plans;

import java.util.List;
import org.jumpsweep.config.fault.ConfigException;
import org.jumpsweep.kernel.Probe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalTest {
  private static final String CELL = "'n': 20, 'k': 2, 'mu': 4, ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'precision': 0.05                     | 0.05  | 30     | 100000
      'precision': '5%'                     | 0.05  | 30     | 100000
      'precision': '0.5 %', 'max': 10       | 0.005 | 10     | 10
      'precision': '±.5%'                   | 0.005 | 30     | 100000
      'precision': '1/4', 'min': 2e5        | 0.25  | 200000 | 200000
      """)
  void isRead(String keys, double precision, int min, int max) {
    Config config = grid(CELL + "'runs': {" + keys + "}");
    Goal goal = plans(config).get(0).goals().get(0);
    assertThat(List.of(goal.precision, goal.min, goal.max, goal.isRace))
        .isEqualTo(List.of(precision, min, max, false));
    assertThat(config.runCount()).isEqualTo(min);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      'runs': {'rel_error': 0.05}                    => about twice an estimate's
      'runs': {'precision': 5}                       => write 0.05 or "5%"
      'runs': {'precision': '100%'}                  => above 0 and below 1
      'runs': {'precision': 0}                       => above 0 and below 1
      'runs': {'race': true}                         => add "precision": 0.05
      'runs': {'precision': 0.1, 'min': 9, 'max': 8} => above "max"
      'runs': {'precision': 0.1, 'min': 1}           => from 2 to 1e7
      'runs': {'precision': 0.1, 'race': 'yes'}      => true or false
      'runs': {'from': 1, 'to': 9}                   => under "seed"
      'estimate': {'precision': 0.1}                 => write "rel_error"
      'runs': 0.05                                   => {"precision": 0.05}
      'runs': '5%'                                   => {"precision": 0.05}
      'runs': 9, 'race': true                        => inside "runs"
      'runs': {'precision': 0.1}, 'seed': 1          => both "runs" and "seed"
      """)
  void aSlipGetsAHint(String keys, String hint) {
    assertThatThrownBy(() -> grid(CELL + keys))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(hint);
  }

  @Test
  void aRaceIsAmongTheAlgorithmsAndSettingsOfOneGridAndContest() {
    String race = "'runs': {'precision': 0.1, 'race': true}";
    Config config = grid("'n': [20, 30], 'k': 2, 'algorithm': ['ga', 'ea'], 'mu': [4, 5], " + race);
    assertThat(plans(config))
        .hasSize(6)
        .allMatch(plan -> plan.goals().get(0).entrants(plan.cell()) == 3);
    assertThat(config.notes()).isEmpty();
    assertThat(grid("'n': [20, 30], 'k': 2, 'mu': 4, " + race).notes())
        .singleElement()
        .asString()
        .contains("nothing to race");
  }

  @Test
  void allRunsOfASharedCellGetTheLargestBudgetAndAllRecordings() {
    CellPlan plan =
        plans(
                Configs.parse(
                    "{'grid': [{%s'runs': {'precision': 0.1}, 'max_evaluations': 99}, {%1$s'seed': -4, 'max_evaluations': 7, 'record': ['progress']}]}"
                        .formatted(CELL)))
            .get(0);
    assertThat(Configs.seeds(plan)).hasSize(31);
    assertThat(plan.runs())
        .allMatch(set -> set.maxEvaluations() == 99 && set.probes().has(Probe.PROGRESS));
  }
}
