package org.jumpsweep.analysis.cell;

import java.util.function.ToDoubleFunction;
import org.jumpsweep.kernel.Cell;

/** Keeps the paper's formulas to the cells that they speak of: those of Algorithm 1. */
public final class Paper {
  private Paper() {}

  /** A formula's value; NaN for a cell of another algorithm. */
  public static double value(ToDoubleFunction<Cell> formula, Cell cell) {
    return cell.isAlgorithm1() ? formula.applyAsDouble(cell) : Double.NaN;
  }
}
