package org.jumpsweep.sweep;

import java.io.Serializable;

/** Some units of one cell, as a batch holds them. */
final class Slice implements Serializable {
  private static final long serialVersionUID = 1;

  /** Where they came from. It stays with the driver. */
  final transient WorkQueue queue;

  final Units units;
  final long[] ids;

  /** What a unit is expected to take. */
  final double secondsPerUnit;

  Slice(WorkQueue queue, Units units, long[] ids, double secondsPerUnit) {
    this.queue = queue;
    this.units = units;
    this.ids = ids;
    this.secondsPerUnit = secondsPerUnit;
  }

  /** The evaluations that a unit may take; 0 for a chunk of an estimate. */
  long budget() {
    return units instanceof Units.OfRuns runs ? runs.budget() : 0;
  }
}
