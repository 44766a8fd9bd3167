package org.jumpsweep.config;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.CellPlan.Rules;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.values.Item;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.Variant;

/** The point that a walk over a grid has reached, and the cell that it stands for. */
final class GridPoint {

  /** A value for each axis: NaN if it is undefined, and for a word its index. */
  final double[] values;

  /** The entry that gave each value, unless that is a constant. */
  final @Nullable Item[] sources;

  private final Grid grid;
  private final List<Axis> axes;
  private final int[] inLabel;

  // Cells share these objects.
  private final Map<List<Object>, Variant> labels = new HashMap<>();
  private final Map<Integer, Objective> withWidth = new HashMap<>();
  private final Map<List<String>, List<Rules>> rules = new HashMap<>();

  GridPoint(Grid grid) {
    this.grid = grid;
    this.axes = grid.axes;
    values = new double[axes.size()];
    sources = new Item[axes.size()];
    inLabel =
        IntStream.range(0, axes.size())
            .filter(i -> i != grid.width && !Axis.OF_CELL.contains(axes.get(i)))
            .toArray();
  }

  /** Where the config gives the value on this axis. */
  Place place(int index) {
    Item source = sources[index];
    return source == null ? grid.values.get(index).place() : source.place();
  }

  Cell cell() {
    return Cell.ofAll(axis -> axis.equals(Axis.ALGORITHM) ? label() : valueOf(axis));
  }

  private Object valueOf(Axis axis) {
    if (!axis.equals(Axis.FUNCTION)) {
      return value(axes.indexOf(axis));
    }
    return grid.width < 0
        ? grid.function.function()
        : withWidth.computeIfAbsent((int) values[grid.width], Objective::jump);
  }

  private Object value(int index) {
    Axis axis = axes.get(index);
    return axis.kind() == Axis.Kind.WORD ? axis.words().get((int) values[index]) : values[index];
  }

  private Variant label() {
    Object[] parameters = new Object[inLabel.length];
    Arrays.setAll(parameters, i -> value(inLabel[i]));
    return labels.computeIfAbsent(Arrays.asList(parameters), key -> newLabel());
  }

  private Variant newLabel() {
    grid.place.charge(Price.LABEL, labels.isEmpty() ? 0 : 1);
    Map<String, Object> parameters = new HashMap<>();
    IntStream.of(inLabel).forEach(i -> parameters.put(axes.get(i).name(), value(i)));
    return Variant.of(grid.algorithm.name(), parameters);
  }

  List<Rules> rules() {
    String[] texts = new String[axes.size()];
    Arrays.setAll(texts, i -> sources[i] instanceof Item.Single one ? one.formula().text() : "");
    return rules.computeIfAbsent(Arrays.asList(texts), key -> List.of(newRules(key)));
  }

  private Rules newRules(List<String> texts) {
    Map<Axis, String> expressions = new HashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      if (i != grid.width && !text.isEmpty()) {
        expressions.put(axes.get(i), text);
      } else if (!text.isEmpty() && !text.equals(Axis.K.name())) {
        expressions.put(Axis.FUNCTION, "jump(width=" + text + ")");
      }
    }
    grid.place.charge(Price.RULE, expressions.size());
    return new Rules(Map.copyOf(expressions));
  }

  /** The start of a message, which names the point by the numbers on its first axes. */
  String describe(int count) {
    StringJoiner cell = new StringJoiner(" ", count == axes.size() ? "in the cell " : "at ", ", ");
    for (int i = 0; i < count; i++) {
      if (axes.get(i).kind() != Axis.Kind.WORD && !Double.isNaN(values[i])) {
        cell.add(axes.get(i) + "=" + Decimals.show(Decimals.of(values[i])));
      }
    }
    if (!grid.algorithm.name().equals(Variant.ALGORITHM_1.name())) {
      cell.add("of " + grid.algorithm.name());
    }
    return cell.toString();
  }
}
