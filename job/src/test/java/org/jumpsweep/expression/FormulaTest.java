package org.jumpsweep.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.jumpsweep.config.values.Scope;
import org.jumpsweep.kernel.Axis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final double[] POINT = {30, 3, 8, 0.5, 0.2};

  private static Formula formula(String text) throws Fault {
    return Formula.parse(text, Scope.of(Axis.OF_CELL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1 + 2 * 3              ; 7      ; 1+2*3
      (1 + 2) * 3            ; 9      ; (1+2)*3
      10 - (4 - 3)           ; 9      ; 10-(4-3)
      (12 / 3) / 2           ; 2      ; 12/3/2
      -2^2                   ; -4     ; -2^2
      (-2)^2                 ; 4      ; (-2)^2
      3 * 2^-1 * 4           ; 6      ; 3*2^(-1)*4
      2^3^2                  ; 512    ; 2^3^2
      2 ** +3                ; 8      ; 2^3
      k² − χ÷pc              ; 6.5    ; k^2-chi/p_c
      ceil(0.1 * n)          ; 3      ; ceil(0.1*n)
      ⌈log₂(μ)⌉              ; 3      ; ceil(log2(mu))
      floor(ln(1e3)/ln(10))  ; 3      ; floor(ln(1000)/ln(10))
      floor(1000^(1/3))      ; 10     ; floor(1000^(1/3))
      sqrt(n)^2              ; 30     ; sqrt(n)^2
      ln(e) + exp(0)         ; 2      ; ln(e)+exp(0)
      1 - 0.99999            ; 1e-5   ; 1-0.99999
      1e-20 * 3              ; 3e-20  ; 0.00000000000000000001*3
      round(2.5) - round(-2.5) ; 6    ; round(2.5)-round(-2.5)
      min(n, k, 5) + max(1, 2) ; 5    ; min(n,k,5)+max(1,2)
      p_c + 0.1 <= 0.3       ; 1      ; p_c+0.1<=0.3
      p_c + 0.1 > 0.3        ; 0      ; p_c+0.1>0.3
      k = 3 || k < 0 && n < 0 ; 1     ; k==3||k<0&&n<0
      k ≠ 3 && 1/0 > 1       ; 0      ; k!=3&&1/0>1
      k ≥ 3 && 1/0 > 1       ; NaN    ; k>=3&&1/0>1
      (1/0)^0                ; NaN    ; (1/0)^0
      """)
  void valueAndCanonicalText(String text, double value, String canonical) throws Fault {
    assertThat((Double) formula(text).at(POINT)).isEqualTo((Double) value);
    assertThat(formula(text).text()).isEqualTo(canonical);
  }

  @Test
  void aLongChainIsNoNesting() throws Fault {
    assertThat(formula("1" + "+1".repeat(499)).at(POINT)).isEqualTo(500);
  }

  @Property(seed = "1", tries = 2000)
  void agreesWithExactDecimalArithmetic(
      @ForAll @IntRange(max = 9999) int a,
      @ForAll @IntRange(max = 9999) int b,
      @ForAll @IntRange(min = 1, max = 10_000) int c)
      throws Fault {
    BigDecimal x = BigDecimal.valueOf(a, 3);
    BigDecimal y = BigDecimal.valueOf(b, 2);
    BigDecimal exact = x.subtract(y).multiply(BigDecimal.valueOf(c));
    String text = "(%s - %s) * %s".formatted(x, y, c);
    assertThat(formula(text).at(POINT)).isEqualTo(exact.doubleValue());
    assertThat(formula("ceil(" + text + ")").at(POINT))
        .isEqualTo(exact.setScale(0, RoundingMode.CEILING).doubleValue());
  }

  @Property(seed = "2", tries = 1000)
  void theCanonicalTextMeansTheSame(@ForAll("expressions") String text) throws Fault {
    Formula first = formula(text);
    assertThat(formula(first.text()).root()).isEqualTo(first.root());
  }

  @Provide
  Arbitrary<String> expressions() {
    return Arbitraries.recursive(
        () -> Arbitraries.of("n", "k", "2", "0.5", "e"),
        inner ->
            Combinators.combine(
                    Arbitraries.of(
                        "%s+%s",
                        "%s-(%s)",
                        "(%s)*%s",
                        "%s/(%s)",
                        "(%s)^%s",
                        "%s^-%s",
                        "-%s*%s",
                        "min(%s,%s)",
                        "ln(%s)-%s"),
                    inner,
                    inner)
                .as((form, left, right) -> String.format(form, left, right)),
        1,
        4);
  }

  @Property(seed = "3", tries = 1000)
  void aMagnitudeAgreesWithTheDoubleWhereThereIsOne(@ForAll("expressions") String text)
      throws Fault {
    Term root = formula(text).root();
    double value = root.at(POINT).value();
    Magnitude scaled = Magnitude.of(formula("(" + text + ") * n^300").root(), POINT);
    Assume.that(Math.abs(value) > 1e-9);
    assertThat(scaled.sign()).isEqualTo(Math.signum(value));
    assertThat(scaled.log10())
        .isCloseTo(Math.log10(Math.abs(value)) + 300 * Math.log10(30), within(1e-6));
  }
}
