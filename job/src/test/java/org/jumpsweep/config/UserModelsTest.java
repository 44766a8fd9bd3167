package org.jumpsweep.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.config.model.ModelTerm;
import org.jumpsweep.config.model.UserModel;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserModelsTest {
  private static final String GRID =
      "'n': 1000, 'k': [1, 500], 'mu': 10, 'runs': 1, 'algorithm': ['ga', 'ea(beta=2)']";

  private static Config config(String models) {
    return Configs.parse("{'grid': {" + GRID + "}, 'models': " + models + "}");
  }

  @Test
  void modelsKeepTheirOrderFormAndCanonicalText() {
    assertThat(config("{'z': 'μ × N', 'a b': ['n * ln(n)', '4**k', 1], 'one': ['n']}").models())
        .extracting(
            model ->
                model.name()
                    + " "
                    + model.isSum()
                    + " "
                    + model.terms().stream().map(ModelTerm::text).toList())
        .containsExactly("z false [mu*n]", "a b true [n*ln(n), 4^k, 1]", "one true [n]");
  }

  /** At n = 1000, k = 500 and μ = 10, where n^k is 10^1500. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      mu * n                        ; 4
      n^k / mu                      ; 1499
      n^k + 9 * n^k                 ; 1501
      11 * n^k - n^k                ; 1501
      n^-k                          ; -1500
      (-n)^(2*k)                    ; 3000
      exp(k * ln(n))                ; 1500
      sqrt(n^k)                     ; 750
      ln(n^k) / ln(n) / 5           ; 2
      log2(16^k) / 2                ; 3
      n^k / min(n^(k-1), 10^(9*k))  ; 3
      max(n^-k, 0, -n^k)            ; -1500
      ceil(n^k) * ceil(n^-k)        ; 1500
      n^-k * n^k + ceil(0.009 * n)  ; 1
      """)
  void valuesMayBeBeyondADouble(String text, double log10) {
    ModelTerm term = config("{'m': '" + text + "'}").models().get(0).terms().get(0);
    assertThat(term.log10At(new Cell(1000, 500, 10, 1, 1, Start.UNIFORM)))
        .isCloseTo(log10, within(1e-9));
  }

  @Test
  void aModelWithAParameterAppliesToTheCellsThatHaveIt() {
    Config config = config("{'m': '10^beta'}");
    UserModel model = config.models().get(0);
    assertThat(Configs.each(config, model::appliesTo)).containsExactly(true, false, true, false);
    assertThat(Configs.each(config, model.terms().get(0)::log10At))
        .containsExactly(2.0, Double.NaN, 2.0, Double.NaN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      {'m': ['n', 'ln(k)']}    => models.m: in the cell n=1000 k=1 mu=1 chi=500 p_c=0 start=uniform algorithm=ea(beta=2), "ln(k)" is not positive
      {'m': '2000 - n^k'}      => k=500 mu=1 chi=500 p_c=0 start=uniform algorithm=ea(beta=2), "2000-n^k" is not positive
      {'m': '1 / (k - 1)'}     => divides by zero
      {'m': 'n^k - n^k'}       => is not positive
      {'m': '9^9^9^9'}         => too large
      {'m': 'bias'}            => no cell has all the parameters
      {'m': 'c * n'}           => unknown name "c"
      {'m': 'n > 1'}           => is a condition
      {'Power-Law': 'n'}       => a built-in model has this name
      {'m': 'n', 'm': 'k'}     => two models have this name
      {'m': ['n*k', '(n)*k']}  => listed twice
      {'m': []}                => 1 to 8 terms
      {'m': [['n']]}           => a list is not an expression
      {' ': 'n'}               => no name for a model
      ['n']                    => write {"linear"
      """)
  void oneSlipIsOneFault(String models, String expected) {
    assertThatThrownBy(() -> config(models)).hasMessageContainingAll("has 1 fault:", expected);
  }

  @Test
  void everyBuiltInNameIsReserved() {
    assertThat(UserModel.RESERVED)
        .containsAll(Models.ALL.stream().map(model -> model.name).toList());
  }
}
