package org.jumpsweep.estimate;

import java.util.Locale;

/** How an expected runtime is computed. */
public enum Method {
  /** The cheapest of the others that applies. */
  AUTO,
  EXACT,
  SPLITTING,
  SAMPLING,
  MILESTONING,
  RENEWAL;

  /** Whether it makes runs in the kernel, and so needs a run's memory. */
  public boolean makesRuns() {
    return this == SAMPLING || this == RENEWAL;
  }

  /** The name in configs and tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
