package org.jumpsweep.config.values;

import static org.jumpsweep.expression.Decimals.show;

import java.math.BigDecimal;
import java.util.Optional;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Kernel;

/**
 * The numbers that a key takes. They are decimals, since a double cannot hold every seed.
 *
 * @param range the bounds in words, to follow "must be"
 */
public record Bounds(String name, boolean whole, BigDecimal min, BigDecimal max, String range) {
  public static final Bounds SEED =
      whole(Keys.SEED, Long.MIN_VALUE, Long.MAX_VALUE, "from -2^63 to 2^63 - 1");

  public static final Bounds RUNS = whole(Keys.RUNS, 1, Limits.RUNS, "from 1 to 1e9");

  public static Bounds of(Axis axis) {
    return new Bounds(
        axis.name(),
        axis.kind() == Axis.Kind.WHOLE,
        Decimals.of(Math.max(axis.min(), -Double.MAX_VALUE)),
        Decimals.of(Math.min(axis.max(), Double.MAX_VALUE)),
        axis.range());
  }

  /** The bounds of a budget. */
  public static Bounds count(String name) {
    return whole(name, 1, Kernel.MAX_EVALUATIONS, "from 1 to 9e18");
  }

  public static Bounds whole(String name, long min, long max, String range) {
    return new Bounds(name, true, BigDecimal.valueOf(min), BigDecimal.valueOf(max), range);
  }

  /** A number, or an expression that names no axis, within these bounds on whole numbers. */
  public long read(Json json, Place place) throws Fault {
    return check(Scope.constant(json, place)).longValueExact();
  }

  /** Returns the value, unless it is valid in no cell. */
  public BigDecimal check(BigDecimal value) throws Fault {
    Optional<String> objection = objection(value);
    if (objection.isPresent()) {
      throw new Fault(objection.get() + advice(value));
    }
    return value;
  }

  /** What is wrong with a value, without the advice for one that someone has typed. */
  public Optional<String> objection(BigDecimal value) {
    if (value.compareTo(min) < 0 || value.compareTo(max) > 0) {
      return Optional.of(show(value) + " is out of range; " + name + " must be " + range);
    }
    String fix = "round it with ceil(...), floor(...) or round(...)";
    return whole && !Decimals.isWhole(value)
        ? Optional.of(show(value) + " is not a whole number; " + fix)
        : Optional.empty();
  }

  private String advice(BigDecimal value) {
    double number = value.doubleValue();
    if (!whole && max.doubleValue() == 1 && number >= 10 && number <= 100) {
      return ", so write %s for %s %%".formatted(show(value.movePointLeft(2)), show(value));
    }
    return name.equals(Axis.MU.name()) && number == 1
        ? ", and the (1+1) EA is \"algorithm\": \"ea\", without mu"
        : "";
  }

  /** The formula's value. A seed that is off by rounding would be another seed, and is refused. */
  BigDecimal evaluate(Formula formula, double[] point) throws Fault {
    BigDecimal value = formula.decimalAt(point);
    if (equals(SEED) && formula.errorAt(point) >= 0.5) {
      throw new Fault(
          Fault.quote(formula.text())
              + " is too large to compute exactly; write the seed's digits");
    }
    return value;
  }
}
