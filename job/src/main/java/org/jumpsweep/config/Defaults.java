package org.jumpsweep.config;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.fault.ConfigException;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Variant;

/** The axes of an algorithm's cells, and their values where the user gives none. */
public final class Defaults {
  private static final List<Axis> COLUMNS = List.of(Axis.MU, Axis.CHI, Axis.P_C);

  private Defaults() {}

  /** All but the algorithm and the function, in the order in which expressions may name them. */
  static List<Axis> axesOf(Algorithm algorithm) {
    Set<Axis> axes = new LinkedHashSet<>(List.of(Axis.N, Axis.K));
    axes.addAll(algorithm.parameters());
    // The tables hold μ = 1 for an algorithm without a population.
    Axis.OF_CELL.forEach(axis -> axes.add(COLUMNS.contains(axis) ? axis.atLeast(0) : axis));
    axes.remove(Axis.ALGORITHM);
    axes.remove(Axis.FUNCTION);
    return List.copyOf(axes);
  }

  /** Whether the user may give this axis a value. */
  static boolean takes(Algorithm algorithm, Axis axis) {
    return algorithm.parameters().contains(axis)
        || (Axis.OF_CELL.contains(axis) && !COLUMNS.contains(axis));
  }

  /** A number, a word or an expression, as a config would give it. */
  static Optional<String> of(Algorithm algorithm, Axis axis, Set<Axis> given) {
    return COLUMNS.contains(axis) || !Axis.OF_CELL.contains(axis)
        ? algorithm.defaultOf(axis, given)
        : axis.defaultValue();
  }

  /**
   * The cell of a grid of one point, with these numbers and words, and its algorithm's defaults on
   * the other axes.
   *
   * @throws IllegalArgumentException for a value that is missing, needless or wrong
   */
  public static Cell complete(Map<Axis, Object> given) {
    Context context = new Context("", "", Context.Origin.OPTIONS);
    List<Json.Member> keys = new ArrayList<>(List.of(new Json.Member(0, Keys.RUNS, "1")));
    try {
      Object label = given.getOrDefault(Axis.ALGORITHM, Variant.ALGORITHM_1);
      Algorithm algorithm =
          AlgorithmChoice.read(new Json.Text(0, label.toString()), context.at(0)).algorithm();
      given.forEach(
          (axis, value) -> {
            // A stored row has μ, χ and p_c even where they are no parameters.
            if (takes(algorithm, axis)
                || !COLUMNS.contains(axis)
                || !isDefault(algorithm, axis, value)) {
              keys.add(new Json.Member(0, axis.name(), value.toString()));
            }
          });
      Json root =
          new Json.Members(0, List.of(new Json.Member(0, Keys.GRID, new Json.Members(0, keys))));
      return new ConfigReader(root, context).read("", "", files -> {}).cells().get(0).cell();
    } catch (Fault | ConfigException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static boolean isDefault(Algorithm algorithm, Axis axis, Object value) {
    return Double.parseDouble(algorithm.defaultOf(axis, Set.of()).orElseThrow())
        == ((Number) value).doubleValue();
  }
}
