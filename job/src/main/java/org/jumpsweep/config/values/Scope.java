package org.jumpsweep.config.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Names;
import org.jumpsweep.kernel.Axis;

/**
 * The axes of a point, which is an array with a value for each, and the expressions over them.
 *
 * @param known how many of them, from the first, an expression may name
 */
public record Scope(List<Axis> axes, int known) implements Names {
  public static Scope of(List<Axis> axes) {
    return new Scope(axes, axes.size());
  }

  /** A number, or an expression that names no axis. */
  public static BigDecimal constant(Json json, Place place) throws Fault {
    Formula formula = of(List.of()).number(json, place);
    place.charge(Price.STEP, formula.cost());
    return formula.decimalAt(Formula.NOWHERE);
  }

  @Override
  public List<String> names() {
    return axes.stream().map(axis -> axis.kind() == Axis.Kind.WORD ? "" : axis.name()).toList();
  }

  /** A number, or an expression for one. */
  public Formula number(Json json, Place place) throws Fault {
    Optional<BigDecimal> plain = Decimals.parse(json.textOr("give a number"));
    Formula formula =
        plain.isPresent() ? Formula.of(plain.get()) : place.formula(json.text(), this);
    if (formula.root().isCondition()) {
      throw new Fault(json.describe() + " is a condition, not a number; move it to \"where\"");
    }
    return formula;
  }

  /** A condition on a cell. */
  public Formula condition(Json json, Place place) throws Fault {
    if (json instanceof Json.Text && place.formula(json.text(), this).root().isCondition()) {
      return place.formula(json.text(), this);
    }
    throw new Fault(
        json.describe() + " is not a condition; write one like \"mu <= n && k <= n / 2\"");
  }
}
