package org.jumpsweep.config.model;

import java.util.List;
import org.jumpsweep.kernel.Cell;

/**
 * One entry under {@code models}.
 *
 * @param name the user's text
 * @param isSum whether it was given as a list, each of whose terms gets a constant of its own
 * @param terms a single one, unless it is a sum
 */
public record UserModel(String name, boolean isSum, List<ModelTerm> terms) {
  /** The names that {@code fits} has for its own models. */
  public static final List<String> RESERVED =
      List.of(
          "theorem",
          "dang",
          "jansen_wegener",
          "mutation_only",
          "conjecture",
          "plateau_time",
          "power_law",
          "decay",
          "speed_up",
          "exponential");

  /** Whether the cell has a value on every axis that the model names. */
  public boolean appliesTo(Cell cell) {
    return terms.stream().allMatch(term -> term.appliesTo(cell));
  }
}
