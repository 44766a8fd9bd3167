package org.jumpsweep.report.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;

/** An axis of a figure. Coordinates on a logarithmic axis are log10 of the values. */
public record PlotAxis(String label, Scale scale) {
  private static final int MAX_TICKS = 9;

  /** How values map to coordinates. */
  enum Scale {
    LINEAR,
    LOG
  }

  public static PlotAxis linear(String label) {
    return new PlotAxis(label, Scale.LINEAR);
  }

  public static PlotAxis log(String label) {
    return new PlotAxis(label, Scale.LOG);
  }

  /** The coordinate of a value. */
  public double place(double value) {
    return scale == Scale.LOG ? StrictMath.log10(value) : value;
  }

  /** Ticks at the coordinates themselves, if they are few, well apart and easy to read. */
  Map<Double, String> ticksAt(SortedSet<Double> places) {
    Map<Double, String> ticks = new LinkedHashMap<>();
    double previous = Double.NEGATIVE_INFINITY;
    for (double place : places) {
      double value = scale == Scale.LOG ? StrictMath.pow(10, place) : place;
      if (place - previous < (places.last() - places.first()) / (2 * MAX_TICKS)
          || Math.abs(value - Math.rint(value)) > 1e-6
          || Math.abs(value) >= 1e5) {
        return Map.of();
      }
      ticks.put(place, Formats.whole(value));
      previous = place;
    }
    return ticks;
  }

  /** Round ticks between two coordinates, with their labels. */
  Map<Double, String> ticks(double from, double to) {
    Map<Double, String> ticks = new LinkedHashMap<>();
    if (scale == Scale.LINEAR) {
      for (double value : multiples(from, to, 0)) {
        ticks.put(value, to - from >= 1e4 && to < 1e7 ? Formats.whole(value) : Formats.tick(value));
      }
    } else if (to - from >= 3) {
      for (double power : multiples(from, to, 1)) {
        ticks.put(power, from >= -3 && to < 5 ? Formats.logTick(power) : Formats.power(power));
      }
    } else {
      double decade = Math.floor(from);
      List<Double> factors =
          to - from >= 1
              ? List.of(1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1e3, 2e3, 5e3)
              : multiples(StrictMath.pow(10, from - decade), StrictMath.pow(10, to - decade), 0);
      for (double factor : factors) {
        double place = decade + StrictMath.log10(factor);
        if (place >= from && place <= to) {
          ticks.put(
              place, from >= -3 && to < 5 ? Formats.logTick(place) : Formats.powerTick(place));
        }
      }
    }
    return ticks;
  }

  /** The multiples, in a range, of the least step of 1, 2 or 5 times a power of ten that fits. */
  private static List<Double> multiples(double from, double to, double leastStep) {
    double wanted = Math.max(leastStep, (to - from) / MAX_TICKS);
    double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(wanted)));
    double ratio = wanted / unit;
    double step = unit * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    List<Double> values = new ArrayList<>();
    for (long i = (long) Math.ceil(from / step); i * step <= to; i++) {
      values.add(i * step);
    }
    return values;
  }
}
