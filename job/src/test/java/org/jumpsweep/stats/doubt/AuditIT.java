package org.jumpsweep.stats.doubt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jumpsweep.stats.doubt.AuditTables.share;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.TestPlugins;
import org.jumpsweep.stats.doubt.Audit.Judged;
import org.jumpsweep.stats.doubt.Audit.Of;
import org.jumpsweep.stats.doubt.RandomCells.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The audit on a few cells. The limits lie at least four binomial standard errors from the full
 * audit's figures, for a false alarm of about 10^-3.
 */
@ExtendWith(TestPlugins.class)
class AuditIT {
  @Test
  void undoubtedIntervalsCoverAndSoundCellsAreRarelyDoubted() {
    TestPlugins.use(AuditedPlugins.ALL.toArray(Algorithm[]::new));
    List<Judged> all = new ArrayList<>(Audit.judge(List.copyOf(Algorithms.all()), 1, 1, 1e8));
    // Cells that mislead are too rare for so few draws.
    for (String cell :
        List.of(
            "60 2 80 0.25 1 uniform",
            "100 2 1 1 0 uniform ea if(ones > 33 && ones < 41, 0, ones)",
            "30 1 1 1 0 uniform annealing(cooling=0.01,temperature=5) max(ones, zeros - 10)",
            "20 2 1 10 1 plateau heavy_ollga(beta=1.5,offspring=1e8,offspring_beta=2)")) {
      Pool pool = Pool.of(Cells.parse(cell), 5e8).orElseThrow();
      all.addAll(Audit.judge(pool, Kind.TRAPS, new SplittableRandom(1)));
    }
    for (Of of : List.of(Of.RUNS, Of.TARGETS)) {
      List<Judged> some = all.stream().filter(one -> one.of() == of).toList();
      assertThat(share(some, Judged::trusted, Judged::covers)).isGreaterThan(0.89);
      assertThat(share(some, Judged::trusted, Judged::isFarOff)).isLessThan(0.01);
      assertThat(share(some, one -> one.sound() && AuditTables.isPreset(one), Judged::doubted))
          .isLessThan(0.2);
      assertThat(share(some, one -> true, one -> one.meanLo() <= one.truth().mean()))
          .isGreaterThan(0.975);
      // The planted bug: a rule that doubts nothing.
      assertThat(share(some, one -> true, Judged::isFarOff)).isGreaterThan(0.01);
    }
  }
}
