package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.expression.Formula;
import org.jumpsweep.config.expression.Formulas;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;

/** Reads an axis's entries. A wrong one becomes a fault, and the others are kept. */
final class Items {
  /** Takes values that are the same in every cell, and valid. */
  @FunctionalInterface
  interface Constants {
    void add(Item.Steps steps, Place place);
  }

  private final Formulas formulas;
  private final Effort effort;
  private final Faults faults;

  Items(Formulas formulas, Effort effort, Faults faults) {
    this.formulas = formulas;
    this.effort = effort;
    this.faults = faults;
  }

  /** Hands the constant values on, and returns the entries that name other axes. */
  List<Item> read(Json json, Place place, GridAxis axis, Constants constants) throws Fault {
    if (json.items().isEmpty()) {
      throw new Fault("the list is empty; give at least one value");
    }
    List<Item> dependent = new ArrayList<>();
    Set<String> rules = new HashSet<>();
    for (Json entry : json.items()) {
      try {
        Optional<Item> item = item(entry, place.at(entry), axis);
        if (item.isPresent() && item.get().isConstant()) {
          for (Item.Steps steps : item.get().at(Formula.NOWHERE, effort)) {
            steps.check(axis);
            constants.add(steps, item.get().place());
          }
        } else if (item.isPresent() && isNew(item.get(), rules)) {
          dependent.add(item.get());
        }
      } catch (Fault problem) {
        faults.add(place.at(entry), problem.text());
      }
    }
    return dependent;
  }

  private static boolean isNew(Item item, Set<String> rules) {
    return !(item instanceof Item.Single single) || rules.add(single.formula().text());
  }

  private Optional<Item> item(Json json, Place place, GridAxis axis) throws Fault {
    if (json instanceof Json.Members members) {
      return range(new Fields(members, place.key() + ".", Key.OF_RANGE, faults), place, axis);
    } else if (json instanceof Json.Text) {
      Formula formula = formulas.number(json, place, axis.earlier());
      return Optional.of(new Item.Single(place, axis, formula));
    }
    throw new Fault(
        json.describe()
            + " cannot stand here; give a number, an expression, a range or one list of these");
  }

  private Optional<Item> range(Fields fields, Place place, GridAxis axis) throws Fault {
    for (Key end : List.of(Key.FROM, Key.TO)) {
      if (!fields.mentions(end)) {
        faults.add(
            place,
            "the range lacks \"%s\"; write it like {\"from\": 1, \"to\": 10}"
                .formatted(end.label()));
      }
    }
    Optional<Formula> from = part(fields, Key.FROM, axis);
    Optional<Formula> to = part(fields, Key.TO, axis);
    if (fields.has(Key.STEP) && fields.has(Key.FACTOR)) {
      throw new Fault("the range has both \"step\" and \"factor\"; keep one");
    }
    Key kind = fields.mentions(Key.FACTOR) ? Key.FACTOR : Key.STEP;
    Optional<Formula> stride =
        fields.mentions(kind) ? part(fields, kind, axis) : Optional.of(Formula.of(BigDecimal.ONE));
    return from.isPresent() && to.isPresent() && stride.isPresent()
        ? Optional.of(new Range(place, axis, from.get(), to.get(), kind, stride.get()))
        : Optional.empty();
  }

  private Optional<Formula> part(Fields fields, Key key, GridAxis axis) {
    return fields.read(key, (json, place) -> formulas.number(json, place, axis.earlier()));
  }
}
