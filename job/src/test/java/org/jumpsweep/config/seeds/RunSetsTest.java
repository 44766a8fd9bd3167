package org.jumpsweep.config.seeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jumpsweep.config.Configs;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunSetsTest {
  private record Asked(long budget, Set<Probe> probes) {
    Asked and(Asked other) {
      Set<Probe> both = new HashSet<>(probes);
      both.addAll(other.probes);
      return new Asked(Math.max(budget, other.budget), both);
    }
  }

  private static List<RunSet> disjoint(List<RunSet> sets) throws Fault {
    return RunSets.disjoint(sets, new Context("test.json", "", Context.Origin.TYPED).at(0));
  }

  private static Map<Long, Asked> listed(List<RunSet> sets) {
    Map<Long, Asked> runs = new HashMap<>();
    for (RunSet set : sets) {
      Asked asked = new Asked(set.maxEvaluations(), set.probes().kinds());
      Configs.seeds(set.seeds()).forEach(seed -> runs.merge(seed, asked, Asked::and));
    }
    return runs;
  }

  private static long count(List<RunSet> sets) {
    return sets.stream().mapToLong(set -> set.seeds().count()).sum();
  }

  /** Seeds lie on 256 points; the last case spreads these over all 64 bits. */
  @ParameterizedTest
  @CsvSource({"-100, 1", "9223372036854775552, 1", "-9223372036854775808, 72057594037927936"})
  void agreesWithListingEverySeed(long origin, long unit) throws Fault {
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      List<RunSet> sets = new ArrayList<>();
      for (int i = random.nextInt(1, 7); i > 0; i--) {
        int first = random.nextInt(random.nextBoolean() ? 16 : 256);
        int step = random.nextInt(1, random.nextBoolean() ? 7 : 100);
        int count = random.nextInt(1, (255 - first) / step + 2);
        sets.add(
            new RunSet(
                new SeedRange(origin + first * unit, step * unit, count),
                random.nextInt(1, 4),
                random.nextBoolean()
                    ? Probes.NONE
                    : Probes.of(List.of(Probe.values()).get(random.nextInt(3)))));
      }
      List<RunSet> result = disjoint(sets);
      Map<Long, Asked> expected = listed(sets);
      assertThat(listed(result).equals(expected)).as("%s", sets).isTrue();
      assertThat(count(result)).as("%s", sets).isEqualTo(expected.size());
      for (RunSet set : result) {
        assertThat(Configs.seeds(set.seeds()).toArray()).isNotEmpty().isSorted();
      }
    }
  }

  @Test
  void interleavedRangesStayAFewRanges() throws Fault {
    long end = 900_000_000;
    List<RunSet> sets = new ArrayList<>();
    for (long step : new long[] {2, 3, 5}) {
      sets.add(new RunSet(new SeedRange(step, step, end / step), 1, Probes.NONE));
    }
    List<RunSet> result = disjoint(sets);
    assertThat(count(result)).isEqualTo(end / 30 * 22);
    assertThat(result).hasSizeLessThan(30);
  }
}
