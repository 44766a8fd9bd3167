package org.jumpsweep.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "-2+3"})
  void aFormulaIsNeutralised(String text) {
    assertThat(Csv.line(List.of(text))).isEqualTo("'" + text + "\n");
  }

  @Test
  void negativeNumbersStayNumbers() {
    assertThat(Csv.line(Arrays.asList(-2, -0.5, "-1e-7", null, "")))
        .isEqualTo("-2,-0.5,-1e-7,,\"\"\n");
  }

  @Property(seed = "1", tries = 300)
  void anIndependentReaderGetsTheTextBack(
      @ForAll @Chars({'a', ',', '"', '\n', ' ', ';', 'μ'}) String rest) {
    CsvParserSettings settings = new CsvParserSettings();
    settings.trimValues(false);
    settings.getFormat().setLineSeparator("\n");
    List<String[]> rows =
        new CsvParser(settings).parseAll(new StringReader(Csv.line(List.of("x" + rest, "y"))));
    assertThat(rows).containsExactly(new String[] {"x" + rest, "y"});
  }
}
