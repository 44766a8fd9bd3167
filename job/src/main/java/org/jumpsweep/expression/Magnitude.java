package org.jumpsweep.expression;

/**
 * A number that may be beyond a double, such as n^k in a model.
 *
 * @param real the number, or undefined if it is too large or too small for that
 * @param sign -1, 0 or 1; NaN if the number is undefined
 * @param exponent log10 of the absolute value, where {@code real} is undefined
 */
public record Magnitude(Real real, double sign, double exponent) {
  private static final Magnitude UNDEFINED = new Magnitude(Real.UNDEFINED, Double.NaN, Double.NaN);
  private static final double LN_10 = StrictMath.log(10);
  private static final double SMALLEST = 1e-290;
  private static final int WIDEST = 290;

  /** The value of a term at a point. */
  public static Magnitude of(Term term, double[] point) {
    if (!(term instanceof Term.Call call) || term.isCondition()) {
      return of(term.at(point));
    } else if (call.operation() == Operation.IF) {
      return of(call.taken(point), point);
    }
    Magnitude result = of(call.operands().get(0), point);
    for (int i = 1; i < call.operands().size(); i++) {
      result = result.apply(call.operation(), of(call.operands().get(i), point));
    }
    return call.operands().size() == 1 ? result.apply(call.operation()) : result;
  }

  private static Magnitude of(Real real) {
    return new Magnitude(real, real.isZero() ? 0 : Math.signum(real.value()), Double.NaN);
  }

  private static Magnitude of(double sign, double log10) {
    if (sign == 0 || log10 == Double.NEGATIVE_INFINITY) {
      return of(Real.of(0));
    } else if (!Double.isFinite(sign * log10)) {
      return UNDEFINED;
    } else if (Math.abs(log10) > WIDEST) {
      return new Magnitude(Real.UNDEFINED, sign, log10);
    }
    double size = StrictMath.pow(10, log10);
    return of(Real.rounded(sign * size, size * 1e-12));
  }

  /** log10 of the absolute value. */
  public double log10() {
    return real.isUndefined() ? exponent : StrictMath.log10(Math.abs(sign * real.value()));
  }

  /** The nearest double, which may be infinite or 0. */
  private double value() {
    return real.isUndefined() ? sign * StrictMath.pow(10, exponent) : real.value();
  }

  private Magnitude apply(Operation operation) {
    Real plain = operation.apply(real);
    if (Math.abs(plain.value()) > SMALLEST || Double.isNaN(sign)) {
      return of(plain);
    }
    return switch (operation) {
      case NEGATE -> of(-sign, log10());
      case ABS -> of(Math.abs(sign), log10());
      case LN -> sign > 0 ? of(Real.of(log10() * LN_10)) : UNDEFINED;
      case LOG2 -> sign > 0 ? of(Real.of(log10() / StrictMath.log10(2))) : UNDEFINED;
      case SQRT -> sign >= 0 ? of(sign, log10() / 2) : UNDEFINED;
      case EXP -> of(1, value() / LN_10);
      // Rounding leaves a huge number as it is, and treats all tiny ones alike.
      default ->
          exponent > 0 ? this : of(exponent < 0 ? operation.apply(Real.of(sign / 10)) : plain);
    };
  }

  private Magnitude apply(Operation operation, Magnitude other) {
    Real plain = operation.apply(real, other.real);
    if (Math.abs(plain.value()) > SMALLEST || Double.isNaN(sign * other.sign)) {
      return of(plain);
    }
    return switch (operation) {
      case PLUS -> plus(other);
      case MINUS -> plus(other.apply(Operation.NEGATE));
      case TIMES -> of(sign * other.sign, log10() + other.log10());
      case OVER -> other.sign == 0 ? UNDEFINED : of(sign * other.sign, log10() - other.log10());
      case POWER ->
          sign == 0
              ? of(plain)
              : of(sign > 0 ? 1 : StrictMath.pow(-1, other.value()), log10() * other.value());
      case MOD -> of(plain);
      case MIN -> apply(Operation.MINUS, other).sign <= 0 ? this : other;
      case MAX -> apply(Operation.MINUS, other).sign >= 0 ? this : other;
      default -> throw new IllegalStateException(operation + " gives no number");
    };
  }

  private Magnitude plus(Magnitude other) {
    if (other.sign == 0) {
      return this;
    } else if (other.log10() > log10()) {
      return other.plus(this);
    }
    double ratio = sign * other.sign * StrictMath.pow(10, other.log10() - log10());
    return of(sign, log10() + StrictMath.log1p(ratio) / LN_10);
  }
}
