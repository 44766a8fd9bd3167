package org.jumpsweep.config;

import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.kernel.Axis;

/**
 * How a cell got its values. A rule is the canonical text of an expression over the earlier axes,
 * such as {@code ceil(4*ln(n))}.
 */
public record Rules(Map<Axis, String> expressions) implements Serializable {
  /** The rules of a cell whose values are all plain. */
  public static final Rules NONE = new Rules(Map.of());

  /** The expression that gave the cell's value on this axis; empty for a plain value. */
  public Optional<String> of(Axis axis) {
    return Optional.ofNullable(expressions.get(axis));
  }
}
