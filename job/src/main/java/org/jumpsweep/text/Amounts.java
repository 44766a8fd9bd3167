package org.jumpsweep.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Times and large amounts, rounded for people. */
public final class Amounts {
  private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T", "P", "E");

  private Amounts() {}

  /** Such as "8 s", "3 min 05 s", "2 h 10 min" or "4.5 days". */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return (seconds < 10 ? digits(seconds, 2) : Long.toString(whole)) + " s";
    }
    if (whole < 3600) {
      return String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60);
    }
    if (whole < 48 * 3600) {
      return String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole / 60 % 60);
    }
    return digits(seconds / 86_400, 2) + " days";
  }

  /** Such as "950" or "12.3M". */
  public static String compact(double amount) {
    int step = 0;
    double scaled = amount;
    while (scaled >= 999.5 && step < PREFIXES.size() - 1) {
      scaled /= 1000;
      step++;
    }
    return digits(scaled, 3) + PREFIXES.get(step);
  }

  /** A number with this many significant digits. */
  public static String digits(double value, int digits) {
    return !Double.isFinite(value) || value >= 1e9
        ? String.format(Locale.ROOT, "%.1e", value)
        : BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString();
  }
}
