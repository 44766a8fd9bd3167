package org.jumpsweep.kernel;

import java.util.Locale;

/** How the initial population is drawn. Its μ evaluations count either way. */
public enum Start {
  /** Algorithm 1's: μ individuals, uniformly at random. */
  UNIFORM,
  /** Figure 1's: μ copies of one point with k zeros. */
  PLATEAU;

  /** The name in configs and tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The start with this label, in any letter case. */
  public static Start of(String label) {
    for (Start start : values()) {
      if (start.name().equalsIgnoreCase(label)) {
        return start;
      }
    }
    throw new IllegalArgumentException("start must be uniform or plateau, not '" + label + "'");
  }
}
