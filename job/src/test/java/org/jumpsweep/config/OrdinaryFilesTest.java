package org.jumpsweep.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jumpsweep.config.Configs.plans;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors and people leave them read like a clean one. */
class OrdinaryFilesTest {
  private static final List<CellPlan> CLEAN =
      plans(
          Configs.parse(
              """
          {'record': ['diversity'], 'start': 'uniform', 'max_evaluations': 1000, 'grid': {
           'n': [20, 40], 'k': 2, 'mu': 'ceil(4*ln(n))', 'chi': 0.5, 'p_c': '1-2*k/mu', 'seed': 1}}"""));

  private static final String TYPED =
      """
      // Größen
      {"Name": "Größe × 2", /* a title */
       "RECORD": ["DIVERSITY",], "Start": "UNIFORM", "maxEvaluations": "1e3",
       "GRID": {
        "N": [40.0, "20"],  # both sizes
        "K": 2, "\u00b5": "CEIL(4×LN(N))", "CHI":\u00a0"0.5", "pc": "1 – 2·k/\u00b5", "Seed": 1,
       },
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingWithEveryLineEnd(String encoding) {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String text = TYPED.replace("\n", lineEnd);
        Config config =
            Config.parse((mark + text).getBytes(Charset.forName(encoding)), "a.json", files -> {});
        assertThat(config.name()).isEqualTo("Größe × 2");
        assertThat(config.text()).isEqualTo(text);
        assertThat(config.notes()).isEmpty();
        assertThat(plans(config)).isEqualTo(CLEAN);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"Shift_JIS, 結果の表", "GBK, 结果", "windows-1252, Größe"})
  void aCodePageIsToldToBeSavedAsUtf8(String encoding, String name) {
    String text = "{\"name\": \"%s\", \"grid\": {\"n\": 8, \"k\": 2, \"mu\": 3, \"runs\": 1}}";
    byte[] bytes = text.formatted(name).getBytes(Charset.forName(encoding));
    assertThatThrownBy(() -> Config.parse(bytes, "a.json", files -> {}))
        .hasMessage("a.json: the file is not Unicode text; save it as UTF-8");
  }

  @Test
  void greekLettersAndTheMinusSign() {
    String greek = TYPED.replace('\u00b5', '\u03bc').replace("CHI", "χ").replace('–', '−');
    assertThat(plans(Config.parse(greek.getBytes(UTF_8), "a.json", files -> {}))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedUnderEveryLineEnd(String lineEnd) {
    String wrong = TYPED.replace("\"K\": 2", "\"K\": 0").replace("\n", lineEnd);
    assertThatThrownBy(() -> Config.parse(wrong, "a.json"))
        .hasMessageContaining("line 6, column 8: k: 0 is out of range");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(plans(Config.parse(TYPED, "a.json"))).isEqualTo(CLEAN);
      assertThatThrownBy(() -> Configs.grid("'n': 9, 'k': 1, 'mu': 2, 'seed': 1, 'p_c': 12.5"))
          .hasMessageContainingAll("1 fault", "line 1", "0.125 for 12.5 %");
    } finally {
      Locale.setDefault(before);
    }
  }
}
