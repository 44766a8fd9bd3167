package org.jumpsweep.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jumpsweep.expression.Spelling;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values as a config's are read: 1e6 and 20.0 are whole numbers. */
final class Converters {
  private Converters() {}

  static long wholeLong(String text) {
    try {
      return decimal(text).longValueExact();
    } catch (ArithmeticException e) {
      throw new TypeConversionException("'" + text + "' is not a whole number of 64 bits");
    }
  }

  static int wholeInt(String text) {
    long value = wholeLong(text);
    if (value != (int) value) {
      throw new TypeConversionException("'" + text + "' is out of range");
    }
    return (int) value;
  }

  /** One of these words, in any spelling. */
  static String word(String text, List<String> words) {
    String unknown = "'" + text + "' is unknown; use one of " + String.join(", ", words);
    return Spelling.find(text, words).orElseThrow(() -> new TypeConversionException(unknown));
  }

  static <E extends Enum<E>> E constant(String text, E[] all) {
    List<String> words = Stream.of(all).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    return all[words.indexOf(word(text, words))];
  }

  static BigDecimal decimal(String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          "'" + text + "' is not a number; write it like 20, 0.5 or 1e6");
    }
  }
}
