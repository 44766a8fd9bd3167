package org.jumpsweep.config.values;

import java.util.Arrays;
import java.util.List;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;

/** The values of one axis in a grid. A word is held as its index among the axis's words. */
public final class AxisValues {
  private final Place place;
  private final double[] constants;
  private final List<Item> dependents;

  AxisValues(Place place, double[] constants, List<Item> dependents) {
    this.place = place;
    this.constants = constants;
    this.dependents = dependents;
  }

  /** Stands in for an axis that was refused, so that the others can still be checked. */
  public static AxisValues unknown(Place place) {
    return new AxisValues(place, new double[] {Double.NaN}, List.of());
  }

  public Place place() {
    return place;
  }

  /** The values that are the same in every cell: ascending, each once. Not to be changed. */
  public double[] constants() {
    return constants;
  }

  /** The entries that name earlier axes. */
  public List<Item> dependents() {
    return dependents;
  }

  /** How many values the axis has at least. */
  public int leastSize() {
    return constants.length + dependents.size();
  }

  /** Gathers constants, and drops repeats whenever its array is full. */
  static final class Distinct implements Items.Constants {
    private double[] values = new double[4];
    private int size;

    @Override
    public void add(Item.Steps steps, Place place) {
      double[] more = steps.toDoubles(place);
      if (size + more.length > values.length) {
        double[] kept = sorted();
        if (size > Limits.CELLS) {
          throw place.fatal(Limits.TOO_MANY_CELLS);
        }
        values = Arrays.copyOf(kept, 2 * (size + more.length));
      }
      System.arraycopy(more, 0, values, size, more.length);
      size += more.length;
    }

    double[] sorted() {
      Arrays.sort(values, 0, size);
      int kept = 0;
      for (int i = 0; i < size; i++) {
        if (kept == 0 || values[i] != values[kept - 1]) {
          values[kept++] = values[i];
        }
      }
      size = kept;
      return Arrays.copyOf(values, kept);
    }
  }
}
