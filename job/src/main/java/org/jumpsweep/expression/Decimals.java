package org.jumpsweep.expression;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers with exactly the digits that were typed. */
public final class Decimals {
  private static final int MAX_LENGTH = 100;
  private static final int MAX_EXPONENT = 300;

  /** Digits and points, with a sign in front and an exponent behind at most. */
  private static final Pattern NUMERIC =
      Pattern.compile("[-+]?\\.*+\\d[\\d.]*+([eE][-+]?[\\d.]*+)?");

  private Decimals() {}

  /** The number, or empty if the text is something else. */
  public static Optional<BigDecimal> parse(String text) throws Fault {
    if (!NUMERIC.matcher(text).matches()) {
      return Optional.empty();
    }
    if (text.length() > MAX_LENGTH) {
      throw new Fault(Fault.quote(text) + " has too many digits; use at most 100");
    }
    BigDecimal value;
    try {
      value = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new Fault(Fault.quote(text) + " is not a number; write it like 1000, 0.5 or 1e6");
    }
    if (value.signum() == 0) {
      return Optional.of(BigDecimal.ZERO);
    }
    // Sums and roundings of a number like 1e999999999 would fill the heap.
    long exponent = (long) value.precision() - value.scale() - 1;
    if (Math.abs(exponent) > MAX_EXPONENT) {
      throw new Fault(
          "%s is too %s; keep exponents within ±300"
              .formatted(Fault.quote(text), exponent > 0 ? "large" : "small"));
    }
    return Optional.of(value);
  }

  public static boolean isWhole(BigDecimal value) {
    return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
  }

  /** The shortest decimal that reads back as this finite value. */
  public static BigDecimal of(double value) {
    return value == (long) value && Math.abs(value) < 1e15
        ? BigDecimal.valueOf((long) value)
        : BigDecimal.valueOf(value);
  }

  public static String show(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return Math.abs(stripped.scale()) > 20 ? stripped.toString() : stripped.toPlainString();
  }
}
