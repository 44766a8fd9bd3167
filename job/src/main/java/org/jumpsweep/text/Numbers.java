package org.jumpsweep.text;

import java.math.BigDecimal;
import java.util.Locale;

/** Numbers as text. */
public final class Numbers {
  private Numbers() {}

  /** Text that reads back as the same number, with an exponent only if it is tiny or huge. */
  public static String exact(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    String text = number.toString();
    double size = Math.abs(number.doubleValue());
    if (text.contains("E") && size >= 1e-6 && size < 1e15) {
      String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
      return plain.contains(".") ? plain : plain + ".0";
    }
    return text;
  }

  /** A count for people to read, such as 1,000,000. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** A count with its noun, such as "1 cell" or "1,200 runs". */
  public static String counted(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
