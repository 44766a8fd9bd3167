package org.jumpsweep.expression;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/**
 * A double with a bound on its rounding error, which lets binary arithmetic give decimal answers:
 * 0.1 * 30 is within its error of 3, so its ceiling is 3. An undefined result is NaN.
 */
public record Real(double value, double error) {
  public static final Real UNDEFINED = new Real(Double.NaN, 0);
  static final Real TRUE = new Real(1, 0);
  static final Real FALSE = new Real(0, 0);

  private static final double EXACT_BELOW = 0x1p53;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  /** The double nearest to some decimal. */
  static Real of(double value) {
    return rounded(value, 0);
  }

  /** The result of an operation on values whose own errors move it by at most {@code inherited}. */
  static Real rounded(double value, double inherited) {
    if (!Double.isFinite(value)) {
      return UNDEFINED;
    }
    boolean exact = inherited == 0 && value == Math.rint(value) && Math.abs(value) < EXACT_BELOW;
    return new Real(value, exact ? 0 : inherited + Math.ulp(value));
  }

  boolean isUndefined() {
    return Double.isNaN(value);
  }

  /** The value, or a decimal with clearly fewer digits if there is one within the error. */
  public double tidy() {
    if (!(error > 0 && error < 1e-3)) {
      return value + 0.0;
    }
    // Decimals this coarse lie some hundred errors apart, so that few are met by chance.
    int places = (int) (-Math.getExponent(error) * 0.30103) - 3;
    double decimal =
        places >= POWERS_OF_TEN.length
            ? new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue()
            : Math.rint(value * POWERS_OF_TEN[places]) / POWERS_OF_TEN[places];
    return (Math.abs(decimal - value) <= error ? decimal : value) + 0.0;
  }

  Real negate() {
    return new Real(-value, error);
  }

  Real plus(Real other) {
    return rounded(value + other.value, error + other.error);
  }

  Real times(Real other) {
    double product = value * other.value;
    double inherited = error * Math.abs(other.value) + other.error * Math.abs(value);
    return rounded(
        product, inherited + (isExactZero() || other.isExactZero() ? 0 : underflow(product)));
  }

  Real over(Real other) {
    if (other.isZero()) {
      return UNDEFINED;
    }
    double quotient = value / other.value;
    double inherited = (error + other.error * Math.abs(quotient)) / Math.abs(other.value);
    return rounded(quotient, inherited + (isExactZero() ? 0 : underflow(quotient)));
  }

  Real power(Real exponent) {
    if (isUndefined() || exponent.isUndefined()) {
      return UNDEFINED;
    }
    if (isZero()) {
      return of(StrictMath.pow(0, exponent.value));
    }
    double result = StrictMath.pow(value, exponent.tidy());
    double relative = error * Math.abs(exponent.value / value);
    if (exponent.error > 0) {
      relative += exponent.error * Math.abs(StrictMath.log(Math.abs(value)));
    }
    return rounded(result, relative * Math.abs(result) + underflow(result));
  }

  Real ln() {
    return isZero() ? UNDEFINED : rounded(StrictMath.log(value), error / value);
  }

  Real exp() {
    double result = StrictMath.exp(value);
    return rounded(result, error * result + underflow(result));
  }

  /** For a result that cannot truly be 0. */
  private static double underflow(double result) {
    return result == 0 ? Double.MIN_VALUE : 0;
  }

  private boolean isExactZero() {
    return value == 0 && error == 0;
  }

  /** Whether large numbers have cancelled, and left too few digits to round or to call equal. */
  boolean hasLostItsDigits() {
    return error >= Math.max(1e-3, 1e-6 * Math.abs(value));
  }

  Real sqrt() {
    return isZero() ? of(0) : rounded(Math.sqrt(value), error / Math.sqrt(value));
  }

  /** The sign of this minus the other, 0 if rounding could account for the difference. */
  public int compare(Real other) {
    double difference = value - other.value;
    return Math.abs(difference) <= error + other.error ? 0 : difference < 0 ? -1 : 1;
  }

  boolean isZero() {
    return Math.abs(value) <= error;
  }
}
