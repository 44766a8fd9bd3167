package org.jumpsweep.config.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Operation;
import org.jumpsweep.expression.Term;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;

/** Notes for values that are valid, but are often typed with another meaning in mind. */
public final class Misreadings {
  private record Habit(Pattern typed, String meaning) {
    Habit(String typed, String meaning) {
      this(Pattern.compile(typed, Pattern.CASE_INSENSITIVE), meaning);
    }
  }

  private static final String SUBTRACTION =
      "is a subtraction, and so one value; a range is written like \"1..100\" or \"100..1 step -1\"";
  private static final Pattern SEED_SUBTRACTION = Pattern.compile("^ *+\\d++ *+[-−–]");
  private static final Pattern POWERS = Pattern.compile("(\\d++)\\^.*\\.\\.\\1\\^.*");
  private static final double LEAST_USUAL_CHI = 0.1;

  /** A plug-in's {@code beta} may mean anything. */
  private static final Set<String> HEAVY_TAILED = Set.of("ga", "ea", "heavy_ollga");

  private static final List<Habit> HABITS =
      List.of(
          new Habit("^[\\d. ]++(?:[-−–][\\d. ]++){1,2}$", SUBTRACTION),
          new Habit(
              "^[1-9]\\d{1,2}\\.000$", "has a decimal point; write thousands without a separator"),
          new Habit("^10e\\+?\\d++$", "is 10 times a power of ten; 10^6 is written 1e6"),
          new Habit("\\^ *+1 *+/", "divides after taking the power; write a root like n^(1/2)"),
          new Habit(
              "\\bn *+\\^ *+k *+[-−–] *+1\\b",
              "subtracts after taking the power; for a smaller exponent write n^(k-1)"));

  private Misreadings() {}

  /** Looks at one number or expression. */
  public static void note(Json json, Place place) {
    if (place.takesNote() && !StringUtils.isNumeric(json.text())) {
      // The place keeps the first.
      HABITS.stream()
          .filter(habit -> habit.typed.matcher(json.text()).find())
          .forEach(habit -> place.note(json.describe() + " " + habit.meaning));
    }
  }

  /** Looks at all that stands under {@code seed}: 100 or [1, 100] may be meant as 100 runs. */
  static void noteSeeds(Json json, Place place) {
    List<Json> seeds = json.items();
    String last = seeds.size() > 2 ? "" : seeds.get(seeds.size() - 1).text();
    if (last.matches("[1-9]\\d{0,4}0")
        && (seeds.size() == 1 || seeds.get(0).text().matches("[01]"))) {
      place.note(
          "each seed is one run, so a cell gets %s; for %s runs write \"runs\": %2$s"
              .formatted(seeds.size() == 1 ? "one" : "two", last));
    } else if (SEED_SUBTRACTION.matcher(last).find() && !last.contains("..")) {
      place.note(Fault.quote(last) + " " + SUBTRACTION);
    }
  }

  /** Looks at a range without a step: 2^4..2^10 may be meant as powers, 0.1..0.9 as tenths. */
  static void noteDefaultStep(Formula from, Formula to, Place place, Bounds bounds) throws Fault {
    Matcher powers = POWERS.matcher(from.text() + ".." + to.text());
    if (powers.matches()) {
      place.note(
          "the step is 1, so the range has every number between its ends; for the powers alone give it the factor "
              + powers.group(1));
    } else if (!bounds.whole() && from.isConstant() && to.isConstant()) {
      BigDecimal span = to.decimalAt(Formula.NOWHERE).subtract(from.decimalAt(Formula.NOWHERE));
      if (span.signum() > 0 && !Decimals.isWhole(span)) {
        place.note(
            "the step is 1, so the range %s; give it a step"
                .formatted(span.doubleValue() < 1 ? "has only its first value" : "misses its end"));
      }
    }
  }

  /** Looks at a cell's χ, which this entry gives at this point unless it is a constant. */
  public static void noteChi(Cell cell, Place place, @Nullable Item source, double[] point) {
    if (cell.chi() < 2
        && HEAVY_TAILED.contains(cell.algorithm().name())
        && cell.algorithm().parameters().containsKey("beta")) {
      place.note(
          "with beta, chi is the largest strength that is drawn, so below 2 the strength is always 1 and beta has no effect; leave chi out for n/2");
    } else if (cell.chi() > 0 && cell.chi() < 1 && place.takesNote()) {
      // A tiny number, or an expression that falls with n, may be meant as the rate.
      if (source instanceof Item.Single one && one.formula().names().contains(Axis.N.name())) {
        double[] doubled = point.clone();
        doubled[0] *= 2;
        if (one.formula().at(doubled) < cell.chi()) {
          place.note(asRate(cell, "(" + one.formula().text() + ")", one.formula().root()));
        }
      } else if (cell.chi() < LEAST_USUAL_CHI) {
        String chi = Cell.plain(cell.chi());
        place.note(asRate(cell, chi, Formula.of(new BigDecimal(chi)).root()));
      }
    }
  }

  private static String asRate(Cell cell, String chi, Term written) {
    Term n = new Term.Variable(Axis.N.name(), 0);
    Term meant =
        written instanceof Term.Call call
                && call.operation() == Operation.OVER
                && call.operands().get(1).equals(n)
            ? call.operands().get(0)
            : new Term.Call(Operation.TIMES, List.of(written, n));
    String json = meant instanceof Term.Literal ? meant.text() : '"' + meant.text() + '"';
    String rate = Decimals.show(new BigDecimal(cell.mutationRate(), new MathContext(3)));
    return "a bit flips with chance chi/n, so this is the mutation rate %s/n, which is %s at n = %s; for the rate %s write \"chi\": %s"
        .formatted(chi, rate, cell.n(), written.text(), json);
  }
}
