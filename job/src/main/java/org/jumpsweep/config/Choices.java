package org.jumpsweep.config;

import java.util.List;
import java.util.Map;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.Variant;

/** The algorithms and the functions that a grid names, without those that were refused. */
record Choices(List<AlgorithmChoice> algorithms, List<FunctionChoice> functions) {
  /** One entry under {@code function}. */
  record FunctionChoice(Place place, Objective function) {}

  static Choices of(Fields grid) {
    String algorithm = Axis.ALGORITHM.name();
    String function = Axis.FUNCTION.name();
    Algorithm usual = Algorithms.find(Variant.ALGORITHM_1.name()).orElseThrow();
    return new Choices(
        grid.mentions(algorithm)
            ? grid.readEach(algorithm, "give at least one algorithm", AlgorithmChoice::read)
            : List.of(new AlgorithmChoice(grid.place(algorithm), usual, Map.of())),
        grid.mentions(function)
            ? grid.readEach(function, "give at least one function", Choices::function)
            : List.of(new FunctionChoice(grid.place(function), Objective.JUMP)));
  }

  private static FunctionChoice function(Json json, Place place) throws Fault {
    String text = json.textOr("give a name such as \"cliff\", or an expression");
    place.charge(Price.CHARACTER, 2L * Math.min(text.length(), Formula.LONGEST));
    try {
      return new FunctionChoice(place, Objective.of(text));
    } catch (IllegalArgumentException e) {
      throw new Fault(String.valueOf(e.getMessage()));
    }
  }

  /** Whether a grid's {@code lambda} is a parameter. Otherwise it is Lemma 10's, as at the top. */
  boolean takeLambda(Fields grid) {
    return grid.place(Keys.LAMBDA).context().origin == Context.Origin.OPTIONS
        || algorithms.stream().anyMatch(one -> one.parameters().contains(Keys.LAMBDA));
  }

  /** Refuses each parameter in the grid that none of them has. */
  void refuseUnused(Fields grid) {
    for (Axis axis : Keys.axes()) {
      String key = axis.name();
      if (!grid.has(key)
          || (key.equals(Keys.LAMBDA) && !takeLambda(grid))
          || algorithms.stream().anyMatch(one -> Defaults.takes(one.algorithm(), axis))) {
        continue;
      }
      Place place = grid.place(key);
      if (!axis.equals(Objective.WIDTH)) {
        String owners = String.join(" or ", AlgorithmChoice.names(it -> Defaults.takes(it, axis)));
        String hint = axis.equals(Axis.MU) ? "; " + AlgorithmChoice.WHICH_IS_WHICH : "";
        place.fault(algorithms.get(0).lacks(key) + ", and only " + owners + " takes it" + hint);
      } else if (functions.stream().noneMatch(one -> one.function.isJump())) {
        place.fault(
            "only \"function\": \"jump\" takes a width, and only where its label states none; remove the key, or add \"jump\"");
      }
    }
  }
}
