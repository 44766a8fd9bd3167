package org.jumpsweep.store.parquet;

import java.util.Locale;
import org.jumpsweep.kernel.Probe;

/** The tables of a results folder, each a folder of Parquet files. */
public enum Table {
  RUNS,
  DIVERSITY,
  TRANSITIONS,
  PHASES,
  PROGRESS,
  ESTIMATES,
  CELLS,
  FITS,
  SERIES,
  LEMMAS,
  PHASE_TIMES,
  PHASE_FITS,
  COMPARISONS,
  TERMS,
  TARGETS;

  /** The name of the table's folder and of its view in SQL. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the table is computed from the others, and so can be rebuilt at any time. */
  public boolean isDerived() {
    return switch (this) {
      case RUNS, DIVERSITY, TRANSITIONS, PHASES, PROGRESS, ESTIMATES -> false;
      default -> true;
    };
  }

  /** Whether it holds runs or their recordings. */
  public boolean isOfParts() {
    return !isDerived() && this != ESTIMATES;
  }

  public static Table of(Probe probe) {
    return switch (probe) {
      case DIVERSITY -> DIVERSITY;
      case TRANSITIONS -> TRANSITIONS;
      case PHASES -> PHASES;
      case PROGRESS -> PROGRESS;
    };
  }
}
