package org.jumpsweep.report.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.stats.Interval;

/** Numbers as people read them, the same in every locale. */
public final class Formats {
  /** Stands for a value that is not known. */
  public static final String UNKNOWN = "-";

  static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Formats() {}

  /** Two decimals, as for an exponent. */
  public static String fixed(double value) {
    return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
  }

  public static String fixed(@Nullable Interval value) {
    return interval(value, Formats::fixed);
  }

  /** A decay rate: three decimals, or two digits of a small one. */
  public static String rate(double value) {
    boolean isSmall = Math.abs(value) < 0.01 && Math.abs(value) > 1e-7;
    return isSmall
        ? BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString()
        : BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_EVEN).toPlainString();
  }

  public static String rate(@Nullable Interval value) {
    return interval(value, Formats::rate);
  }

  /** Three digits of a value, such as 0.00198, 4,990 or 1.23e7. */
  public static String number(double value) {
    String sign = value < 0 ? "-" : "";
    return value == 0 ? "0" : sign + scientific(StrictMath.log10(Math.abs(value)));
  }

  public static String number(@Nullable Interval value) {
    return interval(value, Formats::number);
  }

  /** Three digits of the value with this log10, for tables: 4,990 or 1.23e412. */
  public static String scientific(double log10) {
    if (!Double.isFinite(log10)) {
      return UNKNOWN;
    }
    BigDecimal value = value(log10, 3);
    int exponent = exponent(value);
    if (exponent >= -3 && exponent < 5) {
      return String.format(Locale.ROOT, "%,." + Math.max(0, 2 - exponent) + "f", value);
    }
    return value.scaleByPowerOfTen(-exponent).setScale(2, RoundingMode.HALF_EVEN) + "e" + exponent;
  }

  public static String scientific(@Nullable Interval log10) {
    return interval(log10, Formats::scientific);
  }

  /** Two digits of the value with this log10, where space is short: 490 or 1.2e4. */
  static String brief(double log10, RoundingMode rounding) {
    BigDecimal value = value(log10, 7).round(new MathContext(2, rounding));
    int exponent = exponent(value);
    return exponent >= 0 && exponent < 4
        ? value.toPlainString()
        : value.scaleByPowerOfTen(-exponent).setScale(1, rounding) + "e" + exponent;
  }

  /** Three digits of the value with this log10, for sentences: 4,990 or 1.23·10⁴¹². */
  public static String prose(double log10) {
    String text = scientific(log10);
    int e = text.indexOf('e');
    return e < 0 ? text : text.substring(0, e) + "·" + power(text.substring(e + 1));
  }

  public static String prose(@Nullable Interval log10) {
    return interval(log10, Formats::prose);
  }

  /** A value and its interval, such as "2.01 [1.93, 2.09]", unless the ends read alike. */
  private static String interval(@Nullable Interval interval, DoubleFunction<String> format) {
    if (interval == null) {
      return UNKNOWN;
    }
    return interval.isBounded() ? bracketed(interval, format) : format.apply(interval.value());
  }

  /** The same for a constant given as log10. Both it and the lower end may be 0. */
  public static String constant(Interval log10, DoubleFunction<String> ofLog10) {
    DoubleFunction<String> text = end -> end == Double.NEGATIVE_INFINITY ? "0" : ofLog10.apply(end);
    return bracketed(log10, text);
  }

  private static String bracketed(Interval interval, DoubleFunction<String> format) {
    String lo = format.apply(interval.lo());
    String hi = format.apply(interval.hi());
    return format.apply(interval.value()) + (lo.equals(hi) ? "" : " [" + lo + ", " + hi + "]");
  }

  /** Ten to a whole power, such as 10⁻³. */
  private static String power(String exponent) {
    return "10" + StringUtils.replaceChars(exponent, "-0123456789", "⁻" + SUPERSCRIPTS);
  }

  /** All digits of a value, as on an axis: 0.25, 20,000 or 2·10⁵. */
  public static String tick(BigDecimal exact) {
    BigDecimal value = exact.stripTrailingZeros();
    int exponent = exponent(value);
    // A power of ten saves nothing if the digits reach down to the units.
    boolean isPlain = exponent >= -3 && (exponent < 5 || value.scale() >= 0);
    return isPlain ? plainTick(value) : powerTick(value);
  }

  static String plainTick(BigDecimal value) {
    int decimals = Math.max(0, value.stripTrailingZeros().scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", value).replace('-', '−');
  }

  /** As a multiple of a power of ten, whatever its size. */
  static String powerTick(BigDecimal value) {
    int exponent = exponent(value);
    String digits = plainTick(value.scaleByPowerOfTen(-exponent));
    String factor = (digits + "·").replaceFirst("^(−?)1·", "$1");
    return value.signum() == 0 ? "0" : factor + power(Integer.toString(exponent));
  }

  /**
   * The value with this log10, rounded to {@code digits} significant digits. It may be far outside
   * a double's range.
   */
  static BigDecimal value(double log10, int digits) {
    double exponent = Math.floor(log10);
    BigDecimal mantissa = BigDecimal.valueOf(StrictMath.pow(10, log10 - exponent));
    // 10^(2·10^9) is BigDecimal's limit; only a mutation rate near 10^-20 with a huge k passes it.
    int shift = (int) Math.max(-2e9, Math.min(2e9, exponent));
    return mantissa.round(new MathContext(digits)).scaleByPowerOfTen(shift);
  }

  public static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }
}
