package org.jumpsweep.stats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KaplanMeierTest {
  @Test
  void withoutCensoringAQuantileIsAnOrderStatistic() {
    for (int count = 1; count <= 200; count++) {
      KaplanMeier curve = new KaplanMeier(count, 0.25, 0.5, 0.75);
      for (int time = 1; time <= count; time++) {
        curve.add(time, 1, 0);
      }
      for (int level = 0; level < 3; level++) {
        assertThat(curve.quantile(level)).hasValue(((level + 1L) * count + 3) / 4);
      }
    }
  }

  @Test
  void earlyCensoringPassesItsWeightOn() {
    // Survival is 7/8 at time 1, 7/8 · 3/4 at 5, 7/8 · 2/4 at 6, and stays there.
    KaplanMeier curve = new KaplanMeier(8, 0.25, 0.5, 0.75);
    curve.add(1, 1, 0);
    curve.add(2, 0, 3);
    curve.add(5, 1, 0);
    curve.add(6, 1, 0);
    curve.add(9, 0, 2);
    assertThat(curve.quantile(0)).hasValue(5);
    assertThat(curve.quantile(1)).hasValue(6);
    assertThat(curve.quantile(2)).isEmpty();
  }

  @Test
  void aRunCensoredAtATimeWasAtRiskThen() {
    KaplanMeier curve = new KaplanMeier(4, 0.25, 0.5);
    curve.add(7, 1, 3);
    assertThat(curve.quantile(0)).hasValue(7);
    assertThat(curve.quantile(1)).isEmpty();
  }
}
