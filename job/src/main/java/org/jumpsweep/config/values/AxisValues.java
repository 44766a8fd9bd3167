package org.jumpsweep.config.values;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Axis;

/**
 * The values of one axis in a grid. A word is held as its index among the axis's words.
 *
 * @param constants those that are the same in every cell: ascending, each once
 * @param dependents the entries that name earlier axes
 */
@SuppressWarnings("ArrayRecordComponent") // They are never compared or changed.
public record AxisValues(Place place, double[] constants, List<Item> dependents) {
  /** Stands in for an axis that was refused, so that the others can still be checked. */
  public static AxisValues unknown(Place place) {
    return new AxisValues(place, new double[] {Double.NaN}, List.of());
  }

  /** The values of the first axis that the scope does not know. */
  public static AxisValues read(Json json, Place place, Scope scope) throws Fault {
    Axis axis = scope.axes().get(scope.known());
    Set<Double> distinct = new HashSet<>();
    BiConsumer<Item.Steps, Place> add =
        (steps, at) -> {
          Arrays.stream(steps.toDoubles(at)).forEach(distinct::add);
          if (distinct.size() > Limits.CELLS) {
            throw at.fatal(Limits.TOO_MANY_CELLS);
          }
        };
    List<Item> dependents = List.of();
    if (axis.kind() == Axis.Kind.WORD) {
      place.charge(Price.ENTRY, json.filledOr("give " + axis.range()).items().size());
      List<String> words = axis.words();
      distinct.addAll(
          json.readEach(place, (word, at) -> (double) words.indexOf(word.oneOf(words))));
    } else {
      dependents = new Items(Bounds.of(axis), scope).read(json, place, add);
    }
    double[] constants = distinct.stream().mapToDouble(value -> value).sorted().toArray();
    return constants.length + dependents.size() == 0
        ? unknown(place)
        : new AxisValues(place, constants, dependents);
  }

  /** How many values the axis has at least. */
  public int leastSize() {
    return constants.length + dependents.size();
  }
}
