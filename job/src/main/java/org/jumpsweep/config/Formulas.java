package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the numbers and expressions of one config. */
final class Formulas {
  private static final int STEPS_PER_CHARACTER = 100;

  private record Request(String text, int knownAxes) {}

  private final Effort effort;
  private final Map<Request, Formula> parsed = new HashMap<>();

  Formulas(Effort effort) {
    this.effort = effort;
  }

  /** A number, or an expression for one over the known axes. */
  Formula number(Json json, Place place, List<Axis> known) throws Problem {
    if (!(json instanceof Json.Text text)) {
      throw new Problem(json.describe() + " cannot stand here; give a number");
    }
    Optional<BigDecimal> plain = Decimals.parse(text.text());
    Formula formula = plain.isPresent() ? Formula.of(plain.get()) : parse(text, place, known);
    if (formula.root().isCondition()) {
      throw new Problem(json.describe() + " is a condition, not a number; move it to \"where\"");
    }
    return formula;
  }

  /** A number, or an expression that names no axis. */
  BigDecimal constant(Json json, Place place) throws Problem {
    Formula formula = number(json, place, List.of());
    effort.spend(formula.cost(), place);
    return formula.decimalAt(Formula.NOWHERE);
  }

  /** A condition on a cell. */
  Formula condition(Json json, Place place) throws Problem {
    if (json instanceof Json.Text text) {
      Formula formula = parse(text, place, Axis.OF_CELL);
      if (formula.root().isCondition()) {
        return formula;
      }
    }
    throw new Problem(
        json.describe() + " is not a condition; write one like \"mu <= n && k <= n / 2\"");
  }

  private Formula parse(Json.Text json, Place place, List<Axis> known) throws Problem {
    Request request = new Request(json.text(), known.size());
    Formula formula = parsed.get(request);
    if (formula == null) {
      if (json.text().length() > Limits.EXPRESSION_LENGTH) {
        throw new Problem(
            "an expression may have 1,000 characters and nest 64 deep, and this one is longer;"
                + " simplify it");
      }
      effort.spend((long) STEPS_PER_CHARACTER * json.text().length(), place);
      formula = compile(json, known);
      parsed.put(request, formula);
    }
    return formula;
  }

  private static Formula compile(Json.Text json, List<Axis> known) throws Problem {
    String ascii = Notation.toAscii(json.text());
    Optional<BigDecimal> plain = Decimals.parse(ascii);
    if (plain.isPresent()) {
      return Formula.of(plain.get());
    }
    try {
      return Terms.compile(Syntax.parse(ascii), known);
    } catch (Problem problem) {
      throw new Problem(json.describe() + " " + problem.text());
    }
  }
}
