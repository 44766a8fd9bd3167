package org.jumpsweep.analysis.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.config.Rules;
import org.jumpsweep.kernel.Cell;

/**
 * Cells along one axis, with the rest held fixed.
 *
 * @param along the axis that varies
 * @param rules along n, the rules that are held fixed; null where the values are
 * @param cells one or more, from one source, ascending along the axis
 */
public record Series(Parameter along, @Nullable Rules rules, List<Measurement> cells) {
  public Source source() {
    return cells.get(0).source();
  }

  public Cell first() {
    return cells.get(0).cell();
  }

  /** The rule or value held fixed for an axis other than {@link #along}. */
  public String setting(Parameter parameter) {
    if (rules == null) {
      return parameter.text(first());
    }
    return switch (parameter) {
      case N -> "n";
      case K -> rules.k();
      case MU -> rules.mu();
      case CHI -> rules.chi();
      case P_C -> rules.pC();
    };
  }

  /** Its name in tables, such as {@code k=3 mu=ceil(4*ln(n)) chi=1 p_c=1 start=uniform}. */
  public String name() {
    StringJoiner name = new StringJoiner(" ");
    for (Parameter parameter : Parameter.values()) {
      if (parameter != along) {
        name.add(parameter.label() + "=" + setting(parameter));
      }
    }
    name.add("start=" + first().start().label());
    return source() == Source.ESTIMATES ? name + " (estimates)" : name.toString();
  }

  /** Whether this axis has one value in all cells. */
  public boolean isConstant(Parameter parameter) {
    return all(cell -> parameter.of(cell) == parameter.of(first()));
  }

  boolean all(Predicate<Cell> condition) {
    return cells.stream().allMatch(measurement -> condition.test(measurement.cell()));
  }

  /** The cells that may enter a fit. */
  public List<Measurement> usable() {
    return cells.stream().filter(Measurement::isUsable).toList();
  }

  /** The usable cell with the least runtime. */
  public Optional<Measurement> best() {
    return usable().stream().min(Comparator.comparingDouble(m -> m.log10Runtime().value()));
  }

  /** Its fit by each model that applies. */
  public List<Fit> fits() {
    return Models.ALL.stream()
        .filter(model -> model.appliesTo(this))
        .map(model -> model.fit(this))
        .toList();
  }
}
