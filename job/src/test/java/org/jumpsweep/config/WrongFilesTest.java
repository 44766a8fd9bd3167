package org.jumpsweep.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jumpsweep.config.fault.ConfigException;
import org.jumpsweep.config.json.ConfigBytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongFilesTest {
  private static String refusal(String json) {
    return catchThrowableOfType(ConfigException.class, () -> Configs.parse(json)).getMessage();
  }

  /** The keys stand on line 2, beside good values for the required keys that they do not give. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      'chii': 1                            => unknown key "chii"; did you mean "chi"?
      'sede': 1                            => did you mean "seed"?
      'colour': 1                          => the keys here are n, k, mu
      'rel_error': 0.1                     => put it inside "estimate"
      'mu': 4, 'μ': 5                      => given twice, as "mu" and as "μ"
      'p_c': 1, 'PC': 1                    => p_c: the key is given twice
      'n': {'from': 5, 'to': 9, 'step': 0} => n: a range with step 0 never ends
      'n': {'from': 9, 'to': 5}            => runs the wrong way for step 1; swap its ends or write "step": -1
      'n': {'from': 5, 'to': 9, 'factor': 0.5} => write "factor": 2
      'n': {'from': 5, 'to': 9, 'factor': 1}   => factor 1 never ends
      'chi': {'from': 0, 'to': 9, 'factor': 2} => needs positive ends
      'n': {'from': 5, 'to': 9, 'step': 0.5}   => use a whole step
      'n': {'from': 5, 'to': 9, 'step': 1, 'factor': 2} => keep one
      'n': {'from': 5}                     => lacks "to"
      'n': {'form': 5, 'to': 9}            => did you mean "from"?
      'n': {'from': 5, 'to': 'x'}          => n.to: "x" has the unknown name
      'p_c': '0,5'                         => p_c: "0,5" is not one number; write a decimal point
      'p_c': 0,5                           => write 0.5 for a half
      'p_c': NaN                           => p_c: "NaN" is not a finite number
      'chi': '-Infinity'                   => not a finite number
      'p_c': 50                            => write 0.5 for 50 %
      'p_c': '50%'                         => is a percentage
      'k': 30                              => n=20 k=30 mu=4 chi=1 p_c=1, k is larger than n; lower it, or leave such cells out with "where": "k <= n"
      'chi': 21                            => "where": "chi <= n"
      'mu': 1                              => mu must be from 2 to 1,000,000
      'mu': 2.5                            => 2.5 is not a whole number; round it with ceil
      'mu': 'n/3'                          => is not a whole number; round it with ceil
      'mu': 'n/(k-2)'                      => at n=20 k=2, "n/(k-2)" divides by zero
      'chi': '1/(0.3-0.1-0.2)'             => divides by zero
      'chi': 'ln(k-2)'                     => takes the logarithm
      'chi': 'sqrt(1-k)'                   => takes a root of a negative
      'k': 'mu'                            => names mu, which is not an earlier axis
      'mu': 'log(n)'                       => write ln or log2
      'mu': 'ciel(n)'                      => did you mean "ceil"?
      'mu': '2n'                           => write a product with *
      'mu': 'max(n k)'                     => lacks an operator before "k"
      'mu': 'max(n)'                       => two or more
      'mu': '2,5*n'                        => stray comma
      'mu': '(n'                           => unbalanced brackets
      'mu': 'n+'                           => ends too early
      'mu': 'n > 3'                        => is a condition
      'mu': 'ceil()'                       => lacks a value
      'mu': 'n[0]'                         => holds the character '['
      'mu': []                             => the list is empty
      'mu': null                           => null cannot stand here
      'mu': [[2, 3]]                       => a list cannot stand here
      'k': {'from': 6, 'to': 'n/4'}        => at n=20, the range from 6 to 5 runs the wrong way
      'seed': 9223372036854775808          => seed must be from -2^63
      'seed': '2^62 + 1'                   => write the seed's digits
      'seed': 'n/3'                        => not a whole number
      'where': 'mu > n'                    => where: the condition leaves no cell
      'where': 'mu'                        => is not a condition
      'where': '1 < k < 5'                 => as in 2 < k && k < 5
      'where': 'k > 1 and n > 1'           => join conditions with &&
      'where': '1/(k-2) > 0'               => divides by zero
      'start': 'platau'                    => did you mean "plateau"?
      'record': ['phase']                  => did you mean "phases"?
      'lambda': 0.5                        => above 0.5 and below 1
      'max_evaluations': 1e19              => from 1 to 9e18
      'max_evaluations': 'n^20'            => in the cell n=20 k=2 mu=4 chi=1 p_c=1, 104857600000000000000000000 is out of range
      'max_evaluations': 'n*ln(n)'         => round it with ceil
      'lambda': 'n/25'                     => no axis is known here
      'runs': 10                           => both "runs" and "seed"
      'estimate': {'rel_error': 5}         => estimate.rel_error: 5 is out of range
      'estimate': {'method': 'magic'}      => use one of auto, exact, splitting, sampling
      'estimate': 'exact'                  => an object with "method"
      'chi': 1 'p_c': 1                    => a comma is missing
      'chi': e                             => in double quotes
      “chi”: 1                             => straight double quotes
      """)
  void oneSlipIsOneFaultWithItsLineAndItsFix(String keys, String expected) {
    StringBuilder rest = new StringBuilder();
    Stream.of("'n': 20", "'k': 2", "'mu': 4", "'seed': 1")
        .filter(usual -> !keys.startsWith(usual.substring(0, usual.indexOf("':"))))
        .forEach(usual -> rest.append(usual).append(", "));
    assertThat(refusal("{'grid': {" + rest + "\n" + keys + "\n}}"))
        .startsWith("test.json has 1 fault:\n  line 2, column ")
        .contains(expected);
  }

  @Test
  void allFaultsComeAtOnceInTheFilesOrder() {
    assertThat(
            refusal(
                    """
                {'nmae': 'x',
                 'grid': [{'n': [5, -1],
                           'k': [3, 6],
                           'mu': '12 / (k - 3)',
                           'p_c': '0,5',
                           'seed': {'from': 1, 'to': 9, 'step': 0}},
                          {'n': 5, 'k': 1}],
                 'where': 'k < n'}""")
                .lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("test.json has 9 faults:"),
            line -> assertThat(line).contains("line 1, column 2: unknown key \"nmae\"", "\"name\""),
            line -> assertThat(line).contains("line 2, column 21: n: -1 is out of range"),
            line -> assertThat(line).contains("line 3", "k is larger than n"),
            line -> assertThat(line).contains("line 4", "divides by zero"),
            line -> assertThat(line).contains("line 5", "not one number"),
            line -> assertThat(line).contains("line 6", "step 0"),
            line -> assertThat(line).contains("line 7", "mu: the key is missing"),
            line -> assertThat(line).contains("line 7", "seed: the key is missing"),
            line -> assertThat(line).contains("line 8", "put it inside \"grid\""));
  }

  @Test
  void gridsMayNotContradictEachOther() {
    String two = "{'grid': [{%1$s, %2$s}, {%1$s, %3$s}]}";
    String cell = "'n': 9, 'k': 2, 'mu': 3, 'seed': 1, 'record': 'phases'";
    assertThat(refusal(String.format(two, cell, "'lambda': 0.6", "'lambda': 0.7")))
        .contains("n=9 k=2 mu=3", "both lambda");
    assertThat(
            refusal(
                String.format(
                    two,
                    cell,
                    "'estimate': {'method': 'exact'}",
                    "'estimate': {'method': 'sampling'}")))
        .contains("both exact and sampling");
  }

  @Test
  void whatIsNoConfigAtAll(@TempDir Path folder) throws IOException {
    assertThat(refusal("")).contains("the file is empty");
    assertThat(refusal(" // nothing\n")).contains("the file is empty");
    assertThat(refusal("[1]")).contains("a config is an object");
    assertThat(refusal("{}")).contains("grid: the key is missing");
    assertThat(refusal("{'grid': {")).contains("ends too early");
    assertThat(refusal("```json\n{}\n```")).contains("Markdown");
    assertThat(refusal("{} {}")).contains("text follows");
    assertThatThrownBy(() -> ConfigBytes.read(folder)).hasMessageContaining("this is a folder");
    Files.createFile(folder.resolve("a.json"));
    assertThatThrownBy(() -> ConfigBytes.read(folder.resolve("a")))
        .hasMessageContaining("did you mean");
    assertThatThrownBy(() -> Config.parse(new byte[] {-1, -2, 'a'}, "a.json", files -> {}))
        .hasMessageContaining("save it as UTF-8");
  }

  @Test
  void aMessageCannotSteerTheTerminal() {
    assertThat(refusal("{'\\u001b[2J\\n': 1}")).contains("\\u001b[2J\\n").doesNotContain("\033");
  }
}
