package org.jumpsweep.expression;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A term's value both rounded and as a {@link Fraction}. Rounded arithmetic takes numbers within
 * their errors for equal, and the fractions show whether they truly are.
 */
public final class Checked {
  private static final Fraction E = Fraction.standIn("e");
  private static final Fraction HALF = Fraction.of(1).over(Fraction.of(2));
  private static final Fraction LN_2 = Fraction.of(2).ln();

  private final Real real;

  /** Fractions are dear, and are asked for only where defined numbers come close. */
  private final Supplier<Fraction> recipe;

  private @Nullable Fraction fraction;

  private final boolean isSure;

  private Checked(Real real, Supplier<Fraction> recipe, boolean isSure) {
    this.real = real;
    this.recipe = recipe;
    this.isSure = isSure;
  }

  /** The term at a point of whole numbers. */
  public static Checked of(Term term, double[] point) {
    if (term instanceof Term.Call call && call.operation() == Operation.IF) {
      Checked holds = of(call.operands().get(0), point);
      Checked taken = holds.real.isUndefined() ? holds : of(call.branch(holds.real), point);
      return new Checked(taken.real, taken::exact, taken.isSure && holds.isSure);
    } else if (term instanceof Term.Call call) {
      Checked result = of(call.operands().get(0), point);
      for (int i = 1; i < call.operands().size(); i++) {
        result = result.apply(call.operation(), of(call.operands().get(i), point));
      }
      return call.operands().size() == 1 ? result.apply(call.operation()) : result;
    }
    Real real = term.at(point);
    if (term instanceof Term.Literal literal) {
      return new Checked(real, () -> Fraction.of(literal.decimal()), true);
    }
    return new Checked(real, () -> term instanceof Term.Euler ? E : whole(real), true);
  }

  public Real real() {
    return real;
  }

  /** Whether no comparison or rounding on the way took two numbers for equal that may differ. */
  public boolean isSure() {
    return isSure;
  }

  /** Whether the two are known to be the same number. */
  public boolean isEqualTo(Checked other) {
    return exact().isEqualTo(other.exact());
  }

  private Fraction exact() {
    if (fraction == null) {
      fraction = recipe.get();
    }
    return fraction;
  }

  private Checked apply(Operation operation) {
    Real result = operation.apply(real);
    if (result.isUndefined()) {
      return new Checked(result, recipe, isSure);
    } else if (operation.isRounding()) {
      return roundedTo(result, operation);
    }
    Supplier<Fraction> made =
        () ->
            switch (operation) {
              case NEGATE -> exact().negate();
              case ABS ->
                  isTooCloseTo(0)
                      ? Fraction.standIn("abs", exact().times(exact()))
                      : real.value() < 0 ? exact().negate() : exact();
              case LN -> exact().ln();
              case LOG2 -> exact().ln().over(LN_2);
              case SQRT -> exact().power(HALF);
              case EXP -> E.power(exact());
              default -> throw new IllegalStateException(operation + " takes two operands");
            };
    return new Checked(result, made, isSure);
  }

  private Checked roundedTo(Real result, Operation operation) {
    if (result.error() > 0) {
      // So large a result has an error of its own, and only a tie with it needs a proof.
      return new Checked(result, () -> Fraction.standIn(operation.symbol, exact()), isSure);
    }
    double step =
        operation == Operation.ROUND ? Math.floor(real.value()) + 0.5 : Math.rint(real.value());
    return new Checked(result, () -> whole(result), isSure && !isTooCloseTo(step));
  }

  private Checked apply(Operation operation, Checked other) {
    Real result = operation.apply(real, other.real);
    boolean areSure = isSure && other.isSure;
    if (result.isUndefined()) {
      return new Checked(result, recipe, areSure);
    } else if (operation == Operation.MOD) {
      Checked times = apply(Operation.OVER, other).apply(Operation.FLOOR);
      return apply(Operation.MINUS, other.apply(Operation.TIMES, times));
    } else if (operation.isCondition()) {
      boolean isClear = operation.isJunction() || !isTooCloseTo(other);
      return new Checked(result, () -> whole(result), areSure && isClear);
    }
    Supplier<Fraction> made =
        () ->
            switch (operation) {
              case PLUS -> exact().plus(other.exact());
              case MINUS -> exact().plus(other.exact().negate());
              case TIMES -> exact().times(other.exact());
              case OVER -> exact().over(other.exact());
              case POWER -> exact().power(other.exact());
              case MIN, MAX ->
                  isTooCloseTo(other)
                      ? Fraction.standIn(
                          operation.symbol,
                          exact().plus(other.exact()),
                          exact().times(other.exact()))
                      : result.value() == real.value() ? exact() : other.exact();
              default -> throw new IllegalStateException(operation + " takes one operand");
            };
    return new Checked(result, made, areSure);
  }

  /** Whether rounding hides the order of the two, and they are not known to be equal. */
  private boolean isTooCloseTo(Checked other) {
    return real.compare(other.real) == 0 && !isEqualTo(other);
  }

  private boolean isTooCloseTo(double number) {
    return real.compare(new Real(number, 0)) == 0
        && !exact().isEqualTo(Fraction.of(new BigDecimal(number)));
  }

  private static Fraction whole(Real real) {
    return Fraction.of((long) real.value());
  }
}
