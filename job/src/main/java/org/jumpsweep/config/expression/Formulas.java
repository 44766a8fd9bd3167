package org.jumpsweep.config.expression;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.config.GridAxis;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;

/** Reads the numbers and expressions of one config. */
public final class Formulas {
  private static final int STEPS_PER_CHARACTER = 100;

  private record Request(String text, int knownAxes) {}

  private final Effort effort;
  private final Map<Request, Formula> parsed = new HashMap<>();

  public Formulas(Effort effort) {
    this.effort = effort;
  }

  /** A number, or an expression for one over the known axes. */
  public Formula number(Json json, Place place, List<GridAxis> known) throws Fault {
    if (!(json instanceof Json.Text text)) {
      throw new Fault(json.describe() + " cannot stand here; give a number");
    }
    Optional<BigDecimal> plain = Decimals.parse(text.text());
    Formula formula = plain.isPresent() ? Formula.of(plain.get()) : parse(text, place, known);
    if (formula.root().isCondition()) {
      throw new Fault(json.describe() + " is a condition, not a number; move it to \"where\"");
    }
    return formula;
  }

  /** A number, or an expression that names no axis. */
  public BigDecimal constant(Json json, Place place) throws Fault {
    Formula formula = number(json, place, List.of());
    effort.spend(formula.cost(), place);
    return formula.decimalAt(Formula.NOWHERE);
  }

  /** A condition on a cell. */
  public Formula condition(Json json, Place place) throws Fault {
    if (json instanceof Json.Text text) {
      Formula formula = parse(text, place, GridAxis.OF_CELL);
      if (formula.root().isCondition()) {
        return formula;
      }
    }
    throw new Fault(
        json.describe() + " is not a condition; write one like \"mu <= n && k <= n / 2\"");
  }

  private Formula parse(Json.Text json, Place place, List<GridAxis> known) throws Fault {
    Request request = new Request(json.text(), known.size());
    Formula formula = parsed.get(request);
    if (formula == null) {
      if (json.text().length() > Limits.EXPRESSION_LENGTH) {
        throw new Fault(
            "an expression may have 1,000 characters and nest 64 deep, and this one is longer;"
                + " simplify it");
      }
      effort.spend((long) STEPS_PER_CHARACTER * json.text().length(), place);
      formula = compile(json, known);
      parsed.put(request, formula);
    }
    return formula;
  }

  private static Formula compile(Json.Text json, List<GridAxis> known) throws Fault {
    String ascii = Notation.toAscii(json.text());
    Optional<BigDecimal> plain = Decimals.parse(ascii);
    if (plain.isPresent()) {
      return Formula.of(plain.get());
    }
    try {
      return Terms.compile(Syntax.parse(ascii), known);
    } catch (Fault problem) {
      throw new Fault(json.describe() + " " + problem.text());
    }
  }
}
