package org.jumpsweep.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatorsTest {
  @ParameterizedTest
  @CsvSource({
    "1000000, 5, 4, 1, PLATEAU, EXACT",
    "1000000, 8, 3, 1, PLATEAU, EXACT",
    "7, 3, 3, 1, UNIFORM, EXACT",
    "14, 5, 2, 1, UNIFORM, EXACT",
    "1000000, 9, 5000, 0, PLATEAU, EXACT",
    "1000000, 5, 10, 1, PLATEAU, SPLITTING",
    "1000, 5, 200, 1, PLATEAU, SAMPLING",
    "100, 3, 10, 1, UNIFORM, SAMPLING"
  })
  void autoTakesTheCheapestMethodThatApplies(
      int n, int k, int mu, double pC, Start start, Method method) {
    assertThat(
            Estimators.choose(new Cell(n, k, mu, 1, pC, start), EstimateRequest.DEFAULT).method())
        .isEqualTo(method);
  }

  @ParameterizedTest
  @CsvSource({
    "1000000, 5, 10, 1, UNIFORM, AUTO, sampling would exceed max_steps",
    "100, 5, 10, 1, PLATEAU, EXACT, k <= 5 at mu = 4",
    "100, 5, 10, 1, UNIFORM, SPLITTING, splitting needs",
    "100, 5, 3, 0, PLATEAU, AUTO, the expected runtime is infinite"
  })
  void aCellThatNoMethodCoversIsRefusedWithTheReason(
      int n, int k, int mu, double chi, Start start, Method method, String reason) {
    assertThatThrownBy(
            () ->
                Estimators.choose(
                    new Cell(n, k, mu, chi, 1, start), Estimates.request(method, 0.05)))
        .isInstanceOf(NotCoveredException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({"SPLITTING, 1000, false", "SPLITTING, 3000000, true", "SAMPLING, 100000, false"})
  void theWorkLimitEndsACellAsNotConverged(Method method, long steps, boolean hasValue) {
    Cell cell = new Cell(1_000_000, 5, 10, 1, 1, Start.PLATEAU);
    Estimate estimate =
        Estimates.finish(Estimators.choose(cell, new EstimateRequest(method, 0.05, steps)));
    assertThat(estimate.converged()).isFalse();
    assertThat(estimate.log10Mean().isPresent()).isEqualTo(hasValue);
    assertThat(estimate.steps()).isLessThan(steps + 50_000);
  }
}
