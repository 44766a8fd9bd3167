package org.jumpsweep.config.values;

import java.math.BigDecimal;
import java.util.Optional;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;

/** Reads the numbers and expressions of a config. */
public final class Formulas {

  private Formulas() {}

  /** A number, or an expression for one. */
  public static Formula number(Json json, Place place, Scope scope) throws Fault {
    if (!(json instanceof Json.Text text)) {
      throw new Fault(json.describe() + " cannot stand here; give a number");
    }
    Optional<BigDecimal> plain = Decimals.parse(text.text());
    Formula formula =
        plain.isPresent()
            ? Formula.of(plain.get())
            : place.context().formula(text.text(), scope, place);
    if (formula.root().isCondition()) {
      throw new Fault(json.describe() + " is a condition, not a number; move it to \"where\"");
    }
    return formula;
  }

  /** A number, or an expression that names no axis. */
  public static BigDecimal constant(Json json, Place place) throws Fault {
    Formula formula = number(json, place, Scope.EMPTY);
    place.charge(Price.STEP, formula.cost());
    return formula.decimalAt(Formula.NOWHERE);
  }

  /** A condition on a cell. */
  public static Formula condition(Json json, Place place, Scope scope) throws Fault {
    if (json instanceof Json.Text text) {
      Formula formula = place.context().formula(text.text(), scope, place);
      if (formula.root().isCondition()) {
        return formula;
      }
    }
    throw new Fault(
        json.describe() + " is not a condition; write one like \"mu <= n && k <= n / 2\"");
  }
}
