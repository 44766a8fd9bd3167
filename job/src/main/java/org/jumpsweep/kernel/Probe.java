package org.jumpsweep.kernel;

import java.util.Locale;

/** What can be recorded of the population on the plateau. */
public enum Probe {
  DIVERSITY,
  TRANSITIONS,
  PHASES;

  /** The name in configs, which is also the table's. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
