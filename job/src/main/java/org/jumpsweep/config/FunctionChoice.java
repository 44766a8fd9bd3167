package org.jumpsweep.config;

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
    Json.Reader<List<FunctionChoice>> entries =
        (json, at) ->
            json.filledOr("give at least one function").readEach(at, FunctionChoice::read);
    return grid.read(key, entries).orElse(List.of());
  }

  private static FunctionChoice read(Json json, Place place) throws Fault {
    String text = json.textOr("give a name such as \"cliff\", or an expression");
    place.charge(Price.CHARACTER, 2L * Math.min(text.length(), Formula.LONGEST));
    try {
      return new FunctionChoice(place, Objective.of(text));
    } catch (IllegalArgumentException e) {
      throw new Fault(String.valueOf(e.getMessage()));
    }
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
