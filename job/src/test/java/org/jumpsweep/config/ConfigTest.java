package org.jumpsweep.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jumpsweep.config.Configs.each;
import static org.jumpsweep.config.Configs.grid;
import static org.jumpsweep.config.Configs.parse;
import static org.jumpsweep.config.Configs.plans;
import static org.jumpsweep.config.Configs.seeds;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.CellPlan.Rules;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
  private static final String CELL = "'n': 20, 'k': 2, 'mu': 4";

  @Test
  void theSmallestConfigGetsTheDefaults() {
    Config config = grid(CELL + ", 'seed': 7");
    assertThat(config.name()).isEqualTo("test");
    assertThat(plans(config))
        .containsExactly(
            new CellPlan(
                new Cell(20, 2, 4, 1, 1, Start.UNIFORM),
                List.of(new RunSet(new SeedRange(7, 1, 1), 1_000_000_000, Probes.NONE)),
                List.of(),
                Optional.empty(),
                List.of(Rules.NONE),
                List.of()));
  }

  @Test
  void aGridIsTheProductOfItsAxesInOrder() {
    Config config =
        grid(
            """
            'n': {'from': 50, 'to': 800, 'factor': 2}, 'k': 3, 'mu': ['ceil(4 * ln(n))', 10, 60],
            'p_c': {'from': 0.2, 'to': 1, 'step': 0.2}, 'seed': {'from': 1, 'to': 100},
            'where': 'mu <= n'""");
    assertThat(config.cellCount()).isEqualTo((5 * 3 - 1) * 5);
    assertThat(config.runCount()).isEqualTo(7000);
    assertThat(each(config, cell -> cell)).isSorted().doesNotHaveDuplicates();
    assertThat(each(config, Cell::mu)).containsOnly(10, 16, 19, 22, 24, 27, 60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [1, 1.0, '1', 1e0, '2 - 1']                  | [1.0]
      {'from': 0.1, 'to': 0.4, 'step': 0.1}        | [0.1, 0.2, 0.3, 0.4]
      {'from': 1, 'to': 0, 'step': -0.4}           | [0.2, 0.6, 1.0]
      {'from': 0, 'to': 1, 'step': 0.3}            | [0.0, 0.3, 0.6, 0.9]
      {'from': 2, 'to': 2, 'step': -5}             | [2.0]
      {'from': 1, 'to': 0.001, 'factor': 0.1}      | [0.001, 0.01, 0.1, 1.0]
      {'from': 0, 'to': 1, 'step': '1/3'}          | [0.0, 0.3333333333333333, 0.6666666666666666, 1.0]
      {'from': 1, 'to': 2, 'factor': 'sqrt(2)'}    | [1.0, 1.4142135623730951, 2.0]
      {'from': 'k', 'to': 'n/5'}                   | [2.0, 3.0, 4.0]
      [0.3, '0.1 + 0.2', -0.0, 0, .5]              | [0.0, 0.3, 0.5]
      """)
  void realAxesAreComputedInDecimal(String axis, String values) {
    assertThat(each(grid(CELL + ", 'seed': 1, 'chi': " + axis), Cell::chi)).hasToString(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [1e6, 20.0, '20', ' 2e1 ', '10^2', '10³']    | [20, 100, 1000, 1000000]
      {'from': 10, 'to': 35, 'factor': 1.5}        | [10, 15, 23, 34]
      {'from': 2, 'to': 4, 'factor': 1.1}          | [2, 3, 4]
      {'from': 10, 'to': 1000, 'factor': 3.1623}   | [10, 32, 100, 316, 1000]
      {'from': 800, 'to': 90, 'factor': 0.5}       | [100, 200, 400, 800]
      [{'from': 10, 'to': 25, 'step': 7}, 17, 3]   | [3, 10, 17, 24]
      """)
  void wholeAxesRoundFactorsToNearest(String axis, String values) {
    assertThat(each(grid("'k': 1, 'mu': 2, 'seed': 1, 'n': " + axis), Cell::n)).hasToString(values);
  }

  @Test
  void aCellKeepsEachRuleThatLeadsToIt() {
    Config config =
        grid(
            """
            'n': 50, 'k': '1 + 2', 'chi': '1/2', 'p_c': '1 / N', 'seed': 1,
            'mu': [16, 'ceil(4 * ln(n))', 'CEIL((4.0×ln(n)))', 'ceil(4·ln(n))']""");
    assertThat(plans(config).get(0).rules())
        .containsExactly(
            new Rules(Map.of(Axis.P_C, "1/n")),
            new Rules(Map.of(Axis.MU, "ceil(4*ln(n))", Axis.P_C, "1/n")));
    assertThat(config.runCount()).isEqualTo(1);
  }

  @Test
  void whereMayLeaveOutCellsThatWouldBeFaults() {
    Config config =
        grid(
            """
            'n': [2, 12], 'k': [1, 3, 6], 'mu': 'n / (k - 1)', 'seed': 1,
            'where': 'k > 1 && k <= n && n / (k - 1) > 3'""");
    assertThat(each(config, cell -> cell)).containsExactly(new Cell(12, 3, 6, 1, 1, Start.UNIFORM));
  }

  @Test
  void aGridsSettingsReplaceThoseAtTheTop() {
    List<CellPlan> plans =
        plans(
            parse(
                """
            {'start': 'plateau', 'max_evaluations': 5e3, 'record': ['phases'], 'lambda': 0.8,
             'estimate': {'rel_error': 0.1}, 'grid': [
              {'n': 10, 'k': 2, 'mu': 2},
              {'n': 11, 'k': 2, 'mu': 2, 'seed': 1},
              {'n': 12, 'k': 2, 'mu': 2, 'seed': 1, 'start': 'Uniform', 'max_evaluations': 9e18,
               'record': 'diversity', 'estimate': false}]}"""));
    EstimateRequest request =
        new EstimateRequest(Method.AUTO, 0.1, EstimateRequest.DEFAULT.maxSteps());
    SeedRange one = new SeedRange(1, 1, 1);
    assertThat(plans)
        .extracting(plan -> plan.cell().start())
        .containsExactly(Start.PLATEAU, Start.PLATEAU, Start.UNIFORM);
    assertThat(plans)
        .extracting(CellPlan::estimate)
        .containsExactly(Optional.of(request), Optional.of(request), Optional.empty());
    assertThat(plans)
        .extracting(CellPlan::runs)
        .containsExactly(
            List.of(),
            List.of(new RunSet(one, 5000, new Probes(Set.of(Probe.PHASES), 0.8))),
            List.of(new RunSet(one, 9_000_000_000_000_000_000L, Probes.of(Probe.DIVERSITY))));
  }

  @Test
  void aRunNamedTwiceIsMadeOnceWithTheLargerBudgetAndAllProbes() {
    Config config =
        parse(
            """
            {'grid': [
              {%s, 'seed': {'from': 1, 'to': 6e8}, 'max_evaluations': 10, 'record': 'phases',
               'estimate': {'rel_error': 0.01, 'max_steps': 5}},
              {%s, 'seed': {'from': 9e8, 'to': 300000001, 'step': -1}, 'max_evaluations': 20,
               'estimate': {'method': 'exact', 'max_steps': 7}}]}"""
                .formatted(CELL, CELL));
    Probes phases = Probes.of(Probe.PHASES);
    assertThat(config.runCount()).isEqualTo(900_000_000);
    assertThat(plans(config).get(0).runs())
        .containsExactly(
            new RunSet(new SeedRange(1, 1, 300_000_000), 10, phases),
            new RunSet(new SeedRange(300_000_001, 1, 300_000_000), 20, phases),
            new RunSet(new SeedRange(600_000_001, 1, 300_000_000), 20, Probes.NONE));
    assertThat(plans(config).get(0).estimate())
        .contains(new EstimateRequest(Method.EXACT, 0.01, 7));
  }

  @Test
  void seedsKeepAllTheirSixtyFourBits() {
    Config config =
        grid(
            CELL
                + """
            , 'seed': [9007199254740993, '−9007199254740993', 9223372036854775807,
            {'from': -9223372036854775808, 'to': 9223372036854775807, 'step': 18446744073709551615}]""");
    assertThat(seeds(plans(config).get(0)))
        .containsExactly(Long.MIN_VALUE, -9007199254740993L, 9007199254740993L, Long.MAX_VALUE);
  }

  @Test
  void seedsMayDependOnTheCell() {
    Config config = grid("'n': [10, 20], 'k': 1, 'mu': 2, 'seed': [1, {'from': 1, 'to': '40/n'}]");
    assertThat(plans(config).stream().map(Configs::seeds))
        .containsExactly(List.of(1L, 2L, 3L, 4L), List.of(1L, 2L));
  }

  @Test
  void aListOfStartsIsAnAxis() {
    assertThat(each(grid(CELL + ", 'seed': 1, 'start': ['plateau', 'uniform']"), Cell::start))
        .containsExactly(Start.UNIFORM, Start.PLATEAU);
  }

  @Test
  void runsAndTheBudgetMayDependOnTheCell() {
    Config config =
        parse(
            """
            {'max_evaluations': '100*n^k', 'grid': [
              {'n': [10, 20], 'k': 2, 'mu': 2, 'runs': '400/n'},
              {'n': 30, 'k': 2, 'mu': 2, 'runs': 100, 'max_evaluations': 'mu * n'}]}""");
    assertThat(plans(config))
        .flatExtracting(CellPlan::runs)
        .containsExactly(
            new RunSet(new SeedRange(1, 1, 40), 10_000, Probes.NONE),
            new RunSet(new SeedRange(1, 1, 20), 40_000, Probes.NONE),
            new RunSet(new SeedRange(1, 1, 100), 60, Probes.NONE));
  }
}
