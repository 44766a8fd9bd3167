package org.jumpsweep.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;

/**
 * The coverage study on six cells. Its samples share their pools, so the limits are wider than the
 * full study's targets: four binomial standard errors from its figures, for a false alarm of about
 * 10^-3.
 */
class CoverageTest {
  @Test
  void undoubtedIntervalsCoverAndSoundCellsAreRarelyDoubted() {
    CoverageStudy study = new CoverageStudy(0, 4);
    study.add(new Cell(60, 2, 80, 0.25, 1, Start.UNIFORM));
    study.add(new Cell(30, 3, 200, 1, 1, Start.UNIFORM));
    study.add(new Cell(30, 3, 10, 2, 1, Start.UNIFORM));
    study.add(new Cell(30, 3, 20, 1, 1, Start.PLATEAU));
    study.add(new Cell(20, 3, 4, 1, 0, Start.UNIFORM));
    study.add(new Cell(20, 3, 4, 1, 0, Start.PLATEAU));
    List<CoverageStudy.Judged> all = study.judged();
    assertThat(CoverageStudy.share(all, s -> !s.doubted(), s -> s.covers())).isGreaterThan(0.87);
    assertThat(CoverageStudy.share(all, s -> s.sound(), s -> s.doubted())).isLessThan(0.1);
    assertThat(CoverageStudy.share(all, s -> true, s -> s.meanLoHolds())).isGreaterThan(0.975);
    // The planted bug: a rule that doubts nothing.
    assertThat(CoverageStudy.share(all, s -> true, s -> s.covers())).isLessThan(0.87);
  }

  /** A share 1 − 0.025^(1/100) of waits near 0 would go unseen with a chance of 2.5 %. */
  @Test
  void theLowerLimitOfUnfinishedWaitsIsJustBelowTheBestPossible() {
    WaitProfile waits = new WaitProfile();
    waits.add(25_000, 0, 100);
    double best = 25_000 * Math.pow(0.025, 0.01);
    assertThat(waits.meanLo()).isBetween(0.98 * best, best);
  }

  @Test
  void aFewRunsWithALargerBudgetDoNotHideTheOthers() {
    WaitProfile waits = new WaitProfile();
    waits.add(25_000, 0, 100);
    LongStream.range(0, 10).forEach(i -> waits.add(26_000 + 100 * i, 1, 0));
    assertThat(waits.isBiasedByCensoring()).isTrue();
  }
}
