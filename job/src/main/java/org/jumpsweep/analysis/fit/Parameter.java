package org.jumpsweep.analysis.fit;

import java.util.Locale;
import org.jumpsweep.kernel.Cell;

/** A numeric axis of the grid. */
public enum Parameter {
  N("n"),
  K("k"),
  MU("μ"),
  CHI("χ"),
  P_C("p_c");

  private final String symbol;

  Parameter(String symbol) {
    this.symbol = symbol;
  }

  /** The name in configs and tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name in the paper. */
  public String symbol() {
    return symbol;
  }

  public double of(Cell cell) {
    return switch (this) {
      case N -> cell.n();
      case K -> cell.k();
      case MU -> cell.mu();
      case CHI -> cell.chi();
      case P_C -> cell.pC();
    };
  }

  /** The cell's value as a user would type it. */
  public String text(Cell cell) {
    return Cell.plain(of(cell));
  }
}
