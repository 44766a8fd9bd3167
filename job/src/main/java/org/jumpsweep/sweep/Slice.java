package org.jumpsweep.sweep;

import java.io.Serializable;
import java.util.Arrays;

/** Some units of one cell, as a batch holds them. */
final class Slice implements Serializable {
  private static final long serialVersionUID = 1;

  final Units units;
  final long[] ids;

  /** What a unit is expected to take. */
  final double secondsPerUnit;

  Slice(Units units, long[] ids, double secondsPerUnit) {
    this.units = units;
    this.ids = ids;
    this.secondsPerUnit = secondsPerUnit;
  }

  /** All but the first so many units. */
  Slice drop(int count) {
    return new Slice(units, Arrays.copyOfRange(ids, count, ids.length), secondsPerUnit);
  }
}
