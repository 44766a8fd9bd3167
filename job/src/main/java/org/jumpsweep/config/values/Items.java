package org.jumpsweep.config.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.kernel.Axis;

/** Reads an axis's entries. A wrong one becomes a fault, and the others are kept. */
public final class Items {
  /** Takes values that are the same in every cell, and valid. */
  @FunctionalInterface
  public interface Constants {
    void add(Item.Steps steps, Place place);
  }

  private Items() {}

  /** The values of the first axis that the scope does not know. */
  public static AxisValues axis(Json json, Place place, Scope scope) throws Fault {
    Axis axis = scope.axes().get(scope.known());
    AxisValues.Distinct distinct = new AxisValues.Distinct();
    List<Item> dependents = List.of();
    if (axis.kind() != Axis.Kind.WORD) {
      dependents = read(json, place, Bounds.of(axis), scope, distinct);
    } else if (json.items().isEmpty()) {
      throw new Fault("the list is empty; give " + axis.range());
    } else {
      place.charge(Price.ENTRY, json.items().size());
      for (String word : json.someOf(axis.words(), place)) {
        distinct.add(Item.Steps.of(BigDecimal.valueOf(axis.words().indexOf(word))), place);
      }
    }
    double[] constants = distinct.sorted();
    return constants.length + dependents.size() == 0
        ? AxisValues.unknown(place)
        : new AxisValues(place, constants, dependents);
  }

  /** One number or expression. A constant is checked at once. */
  public static Item.Single single(Json json, Place place, Bounds bounds, Scope scope)
      throws Fault {
    if (bounds.equals(Bounds.RUNS)
        && (!(json instanceof Json.Text text)
            || text.text().matches("(?s).*(\\.\\.|:).*| *\\d+ *- *\\d+ *"))) {
      throw new Fault(
          json.describe()
              + " is not a number of runs; give one such as 100, or put the seeds themselves, one for each run, under \"seed\"");
    }
    Formula formula = number(json, place, scope);
    if (formula.isConstant()) {
      place.charge(Price.STEP, formula.cost());
      formula = Formula.of(bounds.check(formula.decimalAt(Formula.NOWHERE)));
    }
    return new Item.Single(place, bounds, formula);
  }

  /** Hands the constant values on, and returns the entries that name other axes. */
  public static List<Item> read(
      Json json, Place place, Bounds bounds, Scope scope, Constants constants) throws Fault {
    if (json.items().isEmpty()) {
      throw new Fault("the list is empty; give at least one value");
    }
    if (bounds.equals(Bounds.SEED)) {
      Misreadings.noteSeeds(json, place);
    }
    List<Item> dependents = new ArrayList<>();
    Set<String> rules = new HashSet<>();
    for (Json entry : json.items()) {
      Place at = place.at(entry.offset());
      try {
        Optional<Item> item = item(entry, at, bounds, scope);
        if (item.isPresent() && item.get().isConstant()) {
          for (Item.Steps steps : item.get().at(Formula.NOWHERE)) {
            steps.check(bounds);
            constants.add(steps, at);
          }
        } else if (item.isPresent() && isNew(item.get(), rules)) {
          dependents.add(item.get());
        }
      } catch (Fault fault) {
        at.fault(fault.text());
      }
    }
    return dependents;
  }

  private static boolean isNew(Item item, Set<String> rules) {
    return !(item instanceof Item.Single single) || rules.add(single.formula().text());
  }

  private static Optional<Item> item(Json json, Place place, Bounds bounds, Scope scope)
      throws Fault {
    if (json instanceof Json.Members members) {
      return range(members, place, bounds, scope);
    } else if (json instanceof Json.Text text) {
      Optional<Json.Members> dotted = RangeText.read(text);
      if (dotted.isPresent()) {
        return range(dotted.get(), place, bounds, scope);
      }
      RangeText.refuseOtherForms(text, bounds, place.context().origin);
      return Optional.of(new Item.Single(place, bounds, number(json, place, scope)));
    }
    throw new Fault(
        json.describe()
            + " cannot stand here; give a number, an expression, a range or one list of these");
  }

  private static Optional<Item> range(Json.Members members, Place place, Bounds bounds, Scope scope)
      throws Fault {
    Fields fields = new Fields(members, place, Keys.OF_RANGE);
    Fields.Reader<Formula> number = (json, at) -> number(json, at, scope);
    for (String end : List.of(Keys.FROM, Keys.TO)) {
      if (!fields.mentions(end) && fields.allKnown()) {
        place.fault(
            "the range lacks \"%s\"; write it like {\"from\": 1, \"to\": 10}".formatted(end));
      }
    }
    Optional<Formula> from = fields.read(Keys.FROM, number);
    Optional<Formula> to = fields.read(Keys.TO, number);
    if (fields.has(Keys.STEP) && fields.has(Keys.FACTOR)) {
      throw new Fault("the range has both \"step\" and \"factor\"; keep one");
    }
    String kind = fields.mentions(Keys.FACTOR) ? Keys.FACTOR : Keys.STEP;
    Optional<Formula> stride =
        fields.mentions(kind)
            ? fields.read(kind, (json, at) -> number(RangeText.stride(json), at, scope))
            : Optional.of(Formula.of(BigDecimal.ONE));
    if (!fields.mentions(kind) && from.isPresent() && to.isPresent()) {
      noteDefaultStep(from.get(), to.get(), place, bounds);
    }
    return from.isPresent() && to.isPresent() && stride.isPresent()
        ? Optional.of(new Range(place, bounds, from.get(), to.get(), kind, stride.get()))
        : Optional.empty();
  }

  private static void noteDefaultStep(Formula from, Formula to, Place place, Bounds bounds)
      throws Fault {
    Optional<String> base = Misreadings.commonBase(from.text(), to.text());
    if (base.isPresent()) {
      place.note(
          "the step is 1, so the range has every number between its ends; for the powers alone give it the factor "
              + base.get());
    } else if (!bounds.whole() && from.isConstant() && to.isConstant()) {
      BigDecimal span = to.decimalAt(Formula.NOWHERE).subtract(from.decimalAt(Formula.NOWHERE));
      if (span.signum() > 0 && !Decimals.isWhole(span)) {
        place.note(
            "the step is 1, so the range %s; give it a step"
                .formatted(span.doubleValue() < 1 ? "has only its first value" : "misses its end"));
      }
    }
  }

  /** Reads a number or an expression, and notes it if it is easily misread. */
  private static Formula number(Json json, Place place, Scope scope) throws Fault {
    Formula formula = Formulas.number(json, place, scope);
    Misreadings.note(json, place);
    return formula;
  }
}
