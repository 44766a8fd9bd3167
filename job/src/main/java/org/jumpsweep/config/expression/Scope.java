package org.jumpsweep.config.expression;

import java.util.List;
import java.util.Optional;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Spelling;
import org.jumpsweep.kernel.Axis;

/**
 * The axes of a point, which is an array with a value for each.
 *
 * @param known how many of them, from the first, an expression may name
 */
public record Scope(List<Axis> axes, int known) {
  public static final Scope EMPTY = of(List.of());

  public static Scope of(List<Axis> axes) {
    return new Scope(axes, axes.size());
  }

  /** The position in a point of the axis with this name, in any spelling. */
  int indexOf(String typed) throws Fault {
    List<String> all = axes.stream().map(Axis::name).toList();
    List<String> usable = numbers(known);
    Optional<String> name = Spelling.find(typed, numbers(axes.size()));
    if (name.isPresent() && usable.contains(name.get())) {
      return all.indexOf(name.get());
    } else if (usable.isEmpty()) {
      throw new Fault(
          "has the unknown name %s, and no axis is known here; give a number"
              .formatted(Faults.quote(typed)));
    } else if (name.isPresent()) {
      throw new Fault(
          "names %s, which is not an earlier axis; use only %s"
              .formatted(name.get(), String.join(", ", usable)));
    }
    throw new Fault(
        "has the unknown name %s; %s"
            .formatted(Faults.quote(typed), Spelling.advice(typed, usable)));
  }

  /** The names of the axes of numbers among the first {@code count}. */
  List<String> numbers(int count) {
    return axes.stream()
        .limit(count)
        .filter(axis -> axis.kind() != Axis.Kind.WORD)
        .map(Axis::name)
        .toList();
  }
}
