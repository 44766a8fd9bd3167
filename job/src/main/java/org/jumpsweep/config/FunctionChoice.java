package org.jumpsweep.config;

import java.util.ArrayList;
import java.util.List;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Objective;

/** One entry under {@code function}. */
record FunctionChoice(Place place, Objective function) {

  /** A grid's entries, without those that were refused. */
  static List<FunctionChoice> of(Fields grid) {
    String key = Axis.FUNCTION.name();
    if (!grid.mentions(key)) {
      return List.of(new FunctionChoice(grid.place(key), Objective.JUMP));
    }
    return grid.read(key, (json, place) -> entries(json, place)).orElse(List.of());
  }

  private static List<FunctionChoice> entries(Json json, Place place) throws Fault {
    if (json.items().isEmpty()) {
      throw new Fault("the list is empty; give at least one function");
    }
    List<FunctionChoice> choices = new ArrayList<>();
    for (Json entry : json.items()) {
      Place at = place.at(entry.offset());
      if (!(entry instanceof Json.Text text)) {
        at.fault(
            entry.describe()
                + " cannot stand here; give a name such as \"cliff\", or an expression");
        continue;
      }
      at.charge(Price.CHARACTER, 2L * Math.min(text.text().length(), Formula.LONGEST));
      try {
        choices.add(new FunctionChoice(at, Objective.of(text.text())));
      } catch (IllegalArgumentException e) {
        at.fault(String.valueOf(e.getMessage()));
      }
    }
    return choices;
  }

  /** Refuses a {@code width} that neither a function nor an algorithm of the grid takes. */
  static void refuseUnusedWidth(
      List<FunctionChoice> functions, List<AlgorithmChoice> algorithms, Fields grid) {
    String key = Objective.WIDTH.name();
    if (grid.has(key)
        && functions.stream().noneMatch(one -> one.function.isJump())
        && algorithms.stream()
            .noneMatch(one -> one.algorithm().parameters().contains(Objective.WIDTH))) {
      grid.place(key)
          .fault(
              "only \"function\": \"jump\" takes a width, and only where its label states none; remove the key, or add \"jump\"");
    }
  }
}
