package org.jumpsweep.config;

import java.util.Arrays;
import java.util.List;
import org.jumpsweep.config.fault.Effort;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Limits;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;

/** One axis of a grid's cells. */
final class AxisValues {
  private final Place place;
  private final double[] constants;
  private final List<Item> dependents;

  private AxisValues(Place place, double[] constants, List<Item> dependents) {
    this.place = place;
    this.constants = constants;
    this.dependents = dependents;
  }

  static AxisValues of(Place place, double value) {
    return new AxisValues(place, new double[] {value}, List.of());
  }

  /** Stands in for an axis that was refused, so that the others can still be checked. */
  static AxisValues unknown(Place place) {
    return of(place, Double.NaN);
  }

  static AxisValues read(
      Json json, Place place, GridAxis axis, Items items, Effort effort, Faults faults)
      throws Fault {
    Distinct distinct = new Distinct(effort, faults);
    List<Item> dependents = items.read(json, place, axis, distinct);
    double[] constants = distinct.sorted();
    return constants.length + dependents.size() == 0
        ? unknown(place)
        : new AxisValues(place, constants, dependents);
  }

  /** Converts values, at the price that their digits have. */
  static double[] toDoubles(Item.Steps steps, Place place, Effort effort) {
    int scale = Math.max(Math.abs(steps.first().scale()), Math.abs(steps.step().scale()));
    boolean compact = scale <= 15 && steps.last().precision() <= 15;
    effort.spend(steps.count() * (compact ? 4 : 40 + scale), place);
    double[] values = new double[Math.toIntExact(steps.count())];
    Arrays.setAll(values, i -> steps.get(i).doubleValue());
    return values;
  }

  Place place() {
    return place;
  }

  /** The values that are the same in every cell: ascending, each once. Not to be changed. */
  double[] constants() {
    return constants;
  }

  /** The entries that name earlier axes. */
  List<Item> dependents() {
    return dependents;
  }

  /** How many values the axis has at least. */
  int leastSize() {
    return constants.length + dependents.size();
  }

  private static final class Distinct implements Items.Constants {
    private final Effort effort;
    private final Faults faults;
    private double[] values = new double[4];
    private int size;

    Distinct(Effort effort, Faults faults) {
      this.faults = faults;
      this.effort = effort;
    }

    @Override
    public void add(Item.Steps steps, Place place) {
      double[] more = toDoubles(steps, place, effort);
      if (size + more.length > values.length) {
        double[] kept = sorted();
        if (size > Limits.CELLS) {
          throw faults.fatal(place, Limits.TOO_MANY_CELLS);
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
