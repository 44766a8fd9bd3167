package org.jumpsweep.algorithm.ga.probe;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;
import org.jumpsweep.kernel.Phases;

/** Times the largest species' way down to μ/2 (Lemma 9) and back up to λμ (Lemma 10). */
final class PhaseProbe {
  private static final long NOT_YET = -1;

  private final int half;
  private final int collapse;
  private long halvedAt = NOT_YET;
  private long collapsedAt = NOT_YET;

  PhaseProbe(int mu, double lambda, int largestAtStart) {
    half = mu / 2;
    // In decimal, or 0.55 × 100 would be just above 55.
    BigDecimal size = BigDecimal.valueOf(lambda).multiply(BigDecimal.valueOf(mu));
    collapse = size.setScale(0, RoundingMode.CEILING).intValueExact();
    observe(0, largestAtStart);
  }

  void observe(long iteration, int largest) {
    if (halvedAt == NOT_YET) {
      halvedAt = largest <= half ? iteration : NOT_YET;
    } else if (collapsedAt == NOT_YET && largest >= collapse) {
      collapsedAt = iteration;
    }
  }

  boolean haveEnded() {
    return collapsedAt != NOT_YET;
  }

  Phases finish(long iterations) {
    if (halvedAt == NOT_YET) {
      return new Phases(iterations, OptionalLong.empty(), OptionalLong.empty(), false);
    }
    long diverse = (haveEnded() ? collapsedAt : iterations) - halvedAt;
    return new Phases(iterations, OptionalLong.of(halvedAt), OptionalLong.of(diverse), haveEnded());
  }
}
