package org.jumpsweep.analysis.cell;

import java.util.Locale;

/** The table that a runtime comes from. A series never mixes the two. */
public enum Source {
  RUNS,
  ESTIMATES;

  /** The name in tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
