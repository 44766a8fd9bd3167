package org.jumpsweep.kernel;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An algorithm that maximises a cell's function, found by {@link java.util.ServiceLoader}. One
 * instance serves all threads, so it keeps no state.
 */
public interface Algorithm {
  /** The name in configs and tables. */
  String name();

  /** The name for a figure's legend, such as "(1+1) EA". */
  default String title() {
    return name();
  }

  /** What else people call it. A config may give these or the title in place of the name. */
  default List<String> aliases() {
    return List.of();
  }

  /**
   * Its axes beyond n, k, the start and the function, in the order in which expressions may name
   * them.
   */
  List<Axis> parameters();

  /**
   * One run of a valid cell, until the optimum is evaluated or the budget is spent. All its chance
   * comes from {@code new RandomStream(cell, seed)}.
   */
  Run run(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat);

  /** The heap, in bytes, that one run needs at most. */
  long memoryBytes(Cell cell, Probes probes);

  /** Whether it follows the cell's {@link Landscape}. If not, it is run on plain Jump_k alone. */
  default boolean takesAnyFunction() {
    return false;
  }

  /**
   * Whether it has a population that probes can watch on plain Jump_k. If not, those recordings are
   * empty.
   */
  default boolean canRecord() {
    return false;
  }

  /**
   * Whether its runs come from a {@link ProgressLog}, as those of all built-in algorithms do. If
   * not, it is never asked for {@link Probe#PROGRESS}.
   */
  default boolean recordsProgress() {
    return false;
  }

  /** An axis as a report names it in this cell, where one parameter changes what another means. */
  default Axis shown(Axis axis, Cell cell) {
    return axis;
  }

  /**
   * The value of an axis that a config leaves out, as a config would give it. For μ, χ or p_c that
   * are not among the parameters, it is the number that the tables hold, such as "1".
   *
   * @param given the parameters that the config does give
   */
  default Optional<String> defaultOf(Axis axis, Set<Axis> given) {
    int index = parameters().indexOf(axis);
    if (index >= 0) {
      return parameters().get(index).defaultValue();
    }
    return switch (axis.name()) {
      case "mu", "chi" -> Optional.of("1");
      case "p_c" -> Optional.of("0");
      default -> Optional.empty();
    };
  }

  /**
   * Throws {@link IllegalArgumentException}, naming the parameter and the fix, for values that are
   * each in range but do not go together.
   */
  default void check(Cell cell) {}

  /** What is known of a valid cell's runs, which can clear their mean of doubt. */
  default Knowledge knowledge(Cell cell) {
    return Knowledge.NONE;
  }
}
