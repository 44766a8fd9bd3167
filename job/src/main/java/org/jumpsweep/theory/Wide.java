package org.jumpsweep.theory;

import org.jumpsweep.stats.Log10;

/**
 * A non-negative number with a double's precision and no practical limit on its range: mantissa ·
 * 2^(500 · scale). The scale is so coarse that it is 0 for nearly all numbers, which keeps {@link
 * WideRow} almost as fast as plain doubles.
 */
record Wide(double mantissa, int scale) {
  static final Wide ZERO = new Wide(0, 0);
  static final Wide ONE = new Wide(1, 0);

  /** Mantissas lie between these, so the product of two is still a normal double. */
  static final double LOW = 0x1p-250;

  static final double HIGH = 0x1p250;

  private static final double STEP = 0x1p500;
  private static final double LOG10_STEP = Log10.of(STEP);

  static Wide of(double value) {
    return of(value, 0);
  }

  static Wide of(double mantissa, int scale) {
    if (mantissa == 0) {
      return ZERO;
    }
    for (; mantissa < LOW; scale--) {
      mantissa *= STEP;
    }
    for (; mantissa >= HIGH; scale++) {
      mantissa /= STEP;
    }
    return new Wide(mantissa, scale);
  }

  static Wide ofLog10(double log10) {
    if (log10 == Double.NEGATIVE_INFINITY) {
      return ZERO;
    }
    int scale = Math.toIntExact(Math.round(log10 / LOG10_STEP));
    return of(StrictMath.pow(10, log10 - scale * LOG10_STEP), scale);
  }

  boolean isZero() {
    return mantissa == 0;
  }

  boolean isBelow(Wide other) {
    return (isZero() || other.isZero() || scale == other.scale)
        ? mantissa < other.mantissa
        : scale < other.scale;
  }

  Wide plus(Wide other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (scale < other.scale) {
      return other.plus(this);
    }
    return switch (scale - other.scale) {
      case 0 -> of(mantissa + other.mantissa, scale);
      case 1 -> of(mantissa + other.mantissa / STEP, scale);
      default -> this;
    };
  }

  Wide times(Wide other) {
    return of(mantissa * other.mantissa, scale + other.scale);
  }

  /** The quotient by a number that is not zero. */
  Wide over(Wide other) {
    return of(mantissa / other.mantissa, scale - other.scale);
  }

  /** The binary logarithm, rounded down. */
  double exponent() {
    return isZero() ? Double.NEGATIVE_INFINITY : Math.getExponent(mantissa) + 500.0 * scale;
  }

  double log10() {
    return Log10.of(mantissa) + scale * LOG10_STEP;
  }
}
