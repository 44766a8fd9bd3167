package org.jumpsweep.config.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Magnitude;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Objective;

/** An expression over the axes of any cell. It is positive in every cell of its own config. */
public record ModelTerm(Place place, Formula formula, List<Axis> axes) {
  /** The canonical text, such as {@code n*ln(n)}. */
  public String text() {
    return formula.root().text();
  }

  /** The value may exceed a double. NaN where it is undefined, not positive, or lacks an axis. */
  public double log10At(Cell cell) {
    Magnitude value = at(cell);
    return value.sign() > 0 ? value.log10() : Double.NaN;
  }

  Magnitude at(Cell cell) {
    return Magnitude.of(formula.root(), point(cell));
  }

  boolean appliesTo(Cell cell) {
    return named().noneMatch(axis -> Double.isNaN(number(axis, cell)));
  }

  double[] point(Cell cell) {
    double[] point = new double[axes.size()];
    named().forEach(axis -> point[axes.indexOf(axis)] = number(axis, cell));
    return point;
  }

  private Stream<Axis> named() {
    return axes.stream().filter(axis -> formula.names().contains(axis.name()));
  }

  /** Two algorithms may share a parameter's name but not its default, so the cell's own decides. */
  private static double number(Axis axis, Cell cell) {
    List<Axis> own =
        Axis.OF_CELL.contains(axis)
            ? Axis.OF_CELL
            : Algorithms.find(cell.algorithm().name()).map(Algorithm::parameters).orElse(List.of());
    if (own.contains(axis)) {
      return own.get(own.indexOf(axis)).number(cell);
    }
    OptionalInt width = cell.function().widthAt(cell.k());
    return axis.equals(Objective.WIDTH) && width.isPresent() ? width.getAsInt() : Double.NaN;
  }
}
