package org.jumpsweep.report.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.kernel.Axis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathsTest {
  private static final List<Axis> AXES = List.of(Axis.N, Axis.K, Axis.MU, Axis.P_C);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ceil(4*ln(n));        ⌈4 ln n⌉
          ceil((n/k)^(k/2));    ⌈(n/k)^{k/2}⌉
          ceil(sqrt(n)*ln(n));  ⌈√n ln n⌉
          sqrt(k*n);            √(kn)
          sqrt(k)*n;            (√k)·n
          ln(n)/k;              (ln n)/k
          ln(n)^2;              (ln n)^{2}
          n/k*mu;               (n/k)μ
          n/(k*mu);             n/(kμ)
          n*2;                  n·2
          2*3^k;                2·3^{k}
          p_c*n;                p_c·n
          n-(k-1);              n − (k − 1)
          2^2^k;                2^{2^k}
          2^(k^2*mu);           2^{(k^2)·μ}
          min(4,n);             min(4, n)
          100000000;            10⁸
          12345678;             12345678
          0.0000000123457;      1.23457·10⁻⁸
          nothing(;             nothing(
          """)
  void rulesReadAsInAPaper(String rule, String typeset) {
    assertThat(Maths.of(rule, AXES)).isEqualTo(typeset);
  }

  @Test
  void rulesWithDifferentValuesNeverReadAlike() throws Fault {
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Double> values = new HashMap<>();
    for (int i = 0; i < 5000; i++) {
      Formula formula =
          Formula.parse(expression(random, 3), () -> AXES.stream().map(Axis::name).toList());
      double value = formula.at(new double[] {7.3, 2.9, 1.7, 0.4});
      if (Double.isFinite(value)) {
        String typeset = Maths.of(formula.root().text(), AXES);
        assertThat(typeset).doesNotContain("*", "sqrt", "ceil");
        assertThat(values.computeIfAbsent(typeset, unused -> value))
            .as(typeset)
            .isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
      }
    }
    assertThat(values).hasSizeGreaterThan(1000);
  }

  private static String expression(SplittableRandom random, int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return List.of("n", "k", "2").get(random.nextInt(3));
    }
    List<String> forms =
        List.of("(%s*%s)", "(%s/%s)", "(%s-%s)", "(%s^%s)", "ln(%s)", "sqrt(%s)", "(-%s)");
    return forms
        .get(random.nextInt(forms.size()))
        .formatted(expression(random, depth - 1), expression(random, depth - 1));
  }
}
