package org.jumpsweep.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import org.jumpsweep.kernel.Cells;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The digits of an estimate per method. Merging refuses two that differ within a version, and
 * checkpoints go on from stored chunks. If a change alters one, raise {@link Estimate#VERSION} and
 * pin the new values.
 */
class PinnedEstimatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 | EXACT | 100 3 3 1 1 plateau | 5.69178680123886 0.0 433",
        "5 | EXACT | 100 3 1 1 0 uniform ea | 6.423481482884784 0.0 11352",
        "5 | EXACT | 20 2 1 10 1 plateau heavy_ollga(beta=1.5,offspring=1e8,offspring_beta=2) | 2.9437469841177464 0.0 210",
        "5 | SPLITTING | 1000 3 8 1 1 plateau | 7.238071989705976 0.017807578898798804 2659464",
        "5 | MILESTONING | 100000 2 3 1 1 plateau | 9.930398145126622 0.0017588790071441673 13505215",
        "5 | RENEWAL | 30 3 12 1 1 uniform | 3.23868698959673 0.026075551638867368 2679858",
        "5 | RENEWAL | 12 2 12 0.1 1 uniform | 3.8834942262103285 0.10677471179540715 2675905",
        "5 | SAMPLING | 20 2 10 1 1 uniform ga(ties=oldest) | 2.4144349646524916 0.04646891953411558 54013",
      })
  void anEstimateIsWhatItAlwaysWas(int version, Method method, String cell, String pinned) {
    // The limit stops milestoning after its first round.
    EstimateRequest request = new EstimateRequest(method, 0.2, 20_000_000);
    Estimate estimate = Estimates.of(Cells.parse(cell), request);
    assertThat(Estimate.VERSION).isEqualTo(version);
    assertThat(
            "%s %s %s"
                .formatted(
                    estimate.log10Mean().orElseThrow(),
                    estimate.relError().orElseThrow(),
                    estimate.steps()))
        .isEqualTo(pinned);
  }
}
