package org.jumpsweep.config.values;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;

/** Reads a key's entries. A wrong one becomes a fault, and the others are kept. */
public record Items(Bounds bounds, Scope scope) {
  /** One number or expression. A constant is checked at once. */
  public Item.Single single(Json json, Place place) throws Fault {
    Formula formula = number(json, place);
    if (formula.isConstant()) {
      place.charge(Price.STEP, formula.cost());
      formula = Formula.of(bounds.check(formula.decimalAt(Formula.NOWHERE)));
    }
    return new Item.Single(place, bounds, formula);
  }

  /** Hands on the valid values that are the same in every cell, and returns the other entries. */
  public List<Item> read(Json json, Place place, BiConsumer<Item.Steps, Place> constants)
      throws Fault {
    json.filledOr("give at least one value");
    if (bounds.equals(Bounds.SEED)) {
      Misreadings.noteSeeds(json, place);
    }
    // An expression that is listed twice counts once.
    Map<Object, Item> dependents = new LinkedHashMap<>();
    json.readEach(
        place,
        (entry, at) -> {
          Item item = item(entry, at).orElse(null);
          if (item != null && item.isConstant()) {
            for (Item.Steps steps : item.at(Formula.NOWHERE)) {
              constants.accept(steps.check(bounds), at);
            }
          } else if (item != null) {
            dependents.putIfAbsent(
                item instanceof Item.Single one ? one.formula().text() : at, item);
          }
          return entry;
        });
    return List.copyOf(dependents.values());
  }

  /** Empty for a range of which a part was refused. */
  private Optional<Item> item(Json json, Place place) throws Fault {
    if (RangeText.spelledOut(json) instanceof Json.Members members) {
      return range(new Fields(members, place, Keys.OF_RANGE), place);
    }
    json.textOr("give a number, an expression, a range or one list of these");
    RangeText.refuseOtherForms(json, bounds, place.context().origin);
    return Optional.of(new Item.Single(place, bounds, number(json, place)));
  }

  private Optional<Item> range(Fields fields, Place place) throws Fault {
    for (String end : List.of(Keys.FROM, Keys.TO)) {
      if (!fields.mentions(end) && fields.allKnown()) {
        place.fault(
            "the range lacks \"%s\"; write it like {\"from\": 1, \"to\": 10}".formatted(end));
      }
    }
    Optional<Formula> from = fields.read(Keys.FROM, this::number);
    Optional<Formula> to = fields.read(Keys.TO, this::number);
    if (fields.has(Keys.STEP) && fields.has(Keys.FACTOR)) {
      throw new Fault("the range has both \"step\" and \"factor\"; keep one");
    }
    String kind = fields.mentions(Keys.FACTOR) ? Keys.FACTOR : Keys.STEP;
    Optional<Formula> stride = fields.read(kind, (json, at) -> number(RangeText.stride(json), at));
    if (from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    } else if (!fields.mentions(kind)) {
      Misreadings.noteDefaultStep(from.get(), to.get(), place, bounds);
      stride = Optional.of(Formula.of(BigDecimal.ONE));
    }
    return stride.map(by -> new Range(place, bounds, from.get(), to.get(), kind, by));
  }

  /** Reads a number or an expression, and notes it if it is easily misread. */
  private Formula number(Json json, Place place) throws Fault {
    Formula formula = scope.number(json, place);
    Misreadings.note(json, place);
    return formula;
  }
}
