package org.jumpsweep.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.stats.doubt.WaitProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small version of {@link ContestAudit}. */
class StandingsTest {
  private static ContestAudit audit() {
    return new ContestAudit("50 3 1 2.95 0 plateau ea", 1);
  }

  /** The planted bug: each pair is tested as if it were the only one. */
  private static boolean differsPairByPair(List<CellSummary> contest) {
    return contest.stream()
        .anyMatch(
            one ->
                contest.stream()
                    .anyMatch(other -> one.log10Runtime().minus(other.log10Runtime()).lo() > 0));
  }

  /** At a true rate of 5 %, over 12 claims in 100 contests have a chance of 0.15 %. */
  @ParameterizedTest
  @CsvSource({"10, 30, 1", "10, 0, 0.95"})
  void equalCellsAreToldApartAtMostOnceInTwenty(int size, int runs, double finishing) {
    ContestAudit audit = audit();
    List<List<CellSummary>> contests =
        IntStream.range(0, 100).mapToObj(i -> audit.samples(size, runs, finishing)).toList();
    Predicate<List<CellSummary>> differs = contest -> !new Standings(contest).areLevel(contest);
    assertThat(contests.stream().filter(differs).count()).isLessThanOrEqualTo(12);
    assertThat(contests.stream().filter(StandingsTest::differsPairByPair).count())
        .isGreaterThan(12);
  }

  /** The power is over 90 %, so fewer than 21 of 30 have a chance below 0.1 %. */
  @ParameterizedTest
  @CsvSource({"100, 2", "5, 200"})
  void aSlowerCellIsFoundAmongTen(int runs, double factor) {
    assertThat(audit().found(30, 10, runs, factor).getSum()).isGreaterThan(20);
  }

  @Test
  void hopelessCellsDoNotHideADifferenceBetweenTheLeaders() {
    ContestAudit audit = audit();
    List<CellSummary> contest = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      contest.add(audit.sample(100, 1, Math.pow(10, i)));
    }
    Interval alone =
        new Standings(contest.subList(0, 2)).log10Ratio(contest.get(1), contest.get(0));
    assertThat(new Standings(contest).log10Ratio(contest.get(1), contest.get(0)).lo())
        .isBetween(alone.lo() - 1e-6, alone.lo() + 1e-6);
  }

  /** Three long runs all fall to one of two equal cells once in four times. */
  @Test
  void aFewRareLongRunsDoNotMakeACellSlower() {
    assertThat(isSlowerWithLongRuns(3)).isFalse();
    assertThat(isSlowerWithLongRuns(7)).isTrue();
  }

  private static boolean isSlowerWithLongRuns(int count) {
    List<CellSummary> pair = new ArrayList<>();
    for (int longRuns : new int[] {count, 0}) {
      WaitProfile waits = new WaitProfile();
      IntStream.range(0, 300).forEach(i -> waits.add(i < longRuns ? 20_000 : 250 + i, 1, 0));
      pair.add(CellSummary.of(Cells.parse("20 3 45 0 0 uniform cga"), waits));
    }
    return new Standings(pair).isSlower(pair.get(0), pair.get(1));
  }

  @Test
  void aCellInDoubtCanLoseButNotWin() {
    ContestAudit audit = audit();
    CellSummary trusted = audit.sample(100, 1, 10);
    CellSummary quick = audit.sample(100, 1, 1).inDoubt(Doubt.RARE_TAIL);
    CellSummary slow = audit.sample(100, 1, 30).inDoubt(Doubt.RARE_TAIL);
    Standings standings = new Standings(List.of(trusted, quick, slow));
    assertThat(standings.isSlower(slow, trusted)).isTrue();
    assertThat(standings.areLevel(List.of(trusted, quick))).isTrue();
    assertThat(standings.areLevel(List.of(slow, quick))).isTrue();
  }
}
