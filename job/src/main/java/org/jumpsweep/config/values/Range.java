package org.jumpsweep.config.values;

import static org.jumpsweep.expression.Decimals.show;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;

/**
 * The values from {@code from} up to and including {@code to}, computed in decimal.
 *
 * @param kind {@link Keys#STEP} or {@link Keys#FACTOR}
 * @param stride the step or the factor
 */
record Range(Place place, Bounds bounds, Formula from, Formula to, String kind, Formula stride)
    implements Item {

  // A stride such as 1/3 or sqrt(2) has all the digits of a double, and is off in the last of them.
  private static final int ROUNDED_DIGITS = 15;
  private static final MathContext SHORT = new MathContext(11);
  private static final BigDecimal SLACK = new BigDecimal("1e-13");

  @Override
  public boolean isConstant() {
    return from.isConstant() && to.isConstant() && stride.isConstant();
  }

  @Override
  public List<Steps> at(double[] point) throws Fault {
    place.charge(Price.DECIMAL, 1);
    place.charge(Price.STEP, from.cost() + to.cost() + stride.cost());
    BigDecimal first = bounds.evaluate(from, point);
    BigDecimal end = bounds.evaluate(to, point);
    BigDecimal by = bounds.evaluate(stride, point);
    place.charge(Price.STEP, 4L * (digits(first) + digits(end) + digits(by)));
    return kind.equals(Keys.STEP) ? stepped(first, end, by) : scaled(first, end, by);
  }

  private List<Steps> stepped(BigDecimal first, BigDecimal end, BigDecimal step) throws Fault {
    if (step.signum() == 0) {
      throw new Fault("a range with step 0 never ends; give a positive or negative step");
    }
    checkDirection(first, end, step, step.signum(), step.negate());
    if (bounds.whole() && !Decimals.isWhole(step)) {
      throw new Fault("step " + show(step) + " gives values that are not whole; use a whole step");
    }
    BigDecimal steps = end.subtract(first).divide(step, 0, RoundingMode.DOWN);
    checkCount(steps.doubleValue() + 1);
    Steps even = new Steps(first, step, steps.longValueExact() + 1);
    if (bounds.whole() || step.precision() < ROUNDED_DIGITS) {
      return List.of(even);
    }
    List<Steps> values = new ArrayList<>();
    for (long i = 0; i <= even.count(); i++) {
      place.charge(Price.DECIMAL, 4);
      place.charge(Price.STEP, digits(first));
      BigDecimal value = tidy(even.get(i), step.abs().add(even.get(i).abs()));
      if (value.compareTo(end) != step.signum()) {
        values.add(Steps.of(value));
      }
    }
    return values;
  }

  private List<Steps> scaled(BigDecimal first, BigDecimal end, BigDecimal factor) throws Fault {
    int direction = factor.compareTo(BigDecimal.ONE);
    if (factor.signum() <= 0 || direction == 0) {
      throw new Fault(
          "a range with factor %s never ends; give a factor above 1, or between 0 and 1"
              .formatted(show(factor)));
    }
    if (first.signum() <= 0 || end.signum() <= 0) {
      throw new Fault("a range with a factor needs positive ends; list 0 beside the range");
    }
    checkDirection(
        first, end, factor, direction, BigDecimal.ONE.divide(factor, MathContext.DECIMAL32));
    checkCount(
        (StrictMath.log(end.doubleValue()) - StrictMath.log(first.doubleValue()))
            / StrictMath.log1p(factor.subtract(BigDecimal.ONE).doubleValue()));
    List<Steps> values = new ArrayList<>();
    for (BigDecimal exact = first; ; exact = exact.multiply(factor, MathContext.DECIMAL128)) {
      place.charge(Price.DECIMAL, 2);
      place.charge(Price.STEP, digits(exact));
      BigDecimal value = exact;
      if (bounds.whole()) {
        value = exact.setScale(0, RoundingMode.HALF_UP);
      } else if (factor.precision() >= ROUNDED_DIGITS) {
        value = tidy(exact, exact);
      }
      if (value.compareTo(end) == direction && exact.compareTo(end) == direction) {
        return values;
      }
      values.add(Steps.of(value));
      if (value.compareTo(end) == 0) {
        return values;
      }
    }
  }

  private void checkDirection(
      BigDecimal first, BigDecimal end, BigDecimal by, int direction, BigDecimal reverse)
      throws Fault {
    if (first.compareTo(end) == direction) {
      throw new Fault(
          "the range from %s to %s runs the wrong way for %s %s; swap its ends or write \"%3$s\": %s"
              .formatted(show(first), show(end), kind, show(by), show(reverse)));
    }
  }

  private void checkCount(double count) throws Fault {
    boolean seeds = bounds.equals(Bounds.SEED);
    if (count > (seeds ? Limits.RUNS : Limits.CELLS)) {
      throw new Fault(seeds ? Limits.TOO_MANY_RUNS : Limits.TOO_MANY_CELLS);
    }
  }

  /** The short decimal that the value stands for, if it misses one only by rounding. */
  private static BigDecimal tidy(BigDecimal value, BigDecimal magnitude) {
    BigDecimal slack = magnitude.multiply(SLACK);
    BigDecimal near = value.abs().compareTo(slack) <= 0 ? BigDecimal.ZERO : value.round(SHORT);
    return near.subtract(value).abs().compareTo(slack) <= 0 ? near : value;
  }

  private static int digits(BigDecimal value) {
    return Math.abs(value.scale());
  }
}
