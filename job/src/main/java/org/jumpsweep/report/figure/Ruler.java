package org.jumpsweep.report.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * An axis as it is drawn: its range and its ticks. Both Lets-Plot and TeX compute with few digits
 * and a short range, so they see a linear axis of moderate numbers, (coordinate − origin) /
 * 10^unit.
 *
 * @param ticks their labels by their places, which ascend
 */
public record Ruler(
    String label, double from, double to, Map<Double, String> ticks, BigDecimal origin, int unit) {

  private static final int MAX_TICKS = 9;
  private static final int LOG_DIGITS = 7;

  /** Where a coordinate is drawn. */
  public double at(double place) {
    return at(BigDecimal.valueOf(place));
  }

  private double at(BigDecimal place) {
    return place.subtract(origin).scaleByPowerOfTen(-unit).doubleValue();
  }

  /** These labels at 0, 1, 2 and so on. */
  static Ruler ofLabels(String label, List<String> labels) {
    Map<Double, String> ticks = new LinkedHashMap<>();
    labels.forEach(text -> ticks.put((double) ticks.size(), text));
    return new Ruler(label, -0.5, labels.size() - 0.5, ticks, BigDecimal.ZERO, 0);
  }

  /**
   * For these coordinates, of which there is at least one.
   *
   * @param marked those that get the ticks, if they are few, well apart and easy to read
   */
  static Ruler of(PlotAxis axis, SortedSet<Double> places, SortedSet<Double> marked) {
    BigDecimal least = BigDecimal.valueOf(places.first());
    BigDecimal greatest = BigDecimal.valueOf(places.last());
    BigDecimal margin = margin(axis, greatest.subtract(least), least.abs().max(greatest.abs()));
    BigDecimal from = least.subtract(margin);
    BigDecimal to = greatest.add(margin);
    int width = Formats.exponent(to.subtract(from));
    // The digits that all values share are left out, and also from the ticks if they are many.
    int shared = least.signum() == 0 ? 0 : Formats.exponent(least) - width;
    BigDecimal origin =
        shared > 1 ? least.setScale(-width - 1, RoundingMode.HALF_EVEN) : BigDecimal.ZERO;
    BigDecimal stated = shared > 4 && !axis.isLog() ? origin : BigDecimal.ZERO;
    String label = axis.label();
    if (stated.signum() != 0) {
      label += (stated.signum() > 0 ? " − " : " + ") + Formats.tick(stated.abs());
    }
    int unit = width >= -1 && width <= 2 ? 0 : width;
    Ruler ruler = new Ruler(label, 0, 0, new LinkedHashMap<>(), origin, unit);
    Map<BigDecimal, String> ticks = stated.signum() == 0 ? ticksAt(axis, marked) : Map.of();
    if (ticks.isEmpty() && !axis.isLog()) {
      ticks = linearTicks(from, to, stated);
    } else if (ticks.isEmpty() && places.first() == axis.zero()) {
      double next = places.stream().skip(1).findFirst().orElse(Double.NaN) - margin.doubleValue();
      ticks = Double.isNaN(next) ? new TreeMap<>() : logTicks(next, to.doubleValue());
      ticks.put(least, "0");
    } else if (ticks.isEmpty()) {
      ticks = logTicks(from.doubleValue(), to.doubleValue());
    }
    ticks.forEach((place, text) -> ruler.ticks.put(ruler.at(place), text));
    return new Ruler(label, ruler.at(from), ruler.at(to), ruler.ticks, origin, unit);
  }

  /** Values that differ only by rounding make a flat line. */
  private static BigDecimal margin(PlotAxis axis, BigDecimal span, BigDecimal size) {
    BigDecimal rounding =
        switch (axis.scale()) {
          case EXACT -> BigDecimal.ZERO;
          case LINEAR, SHARE -> size.movePointLeft(5);
          case LOG -> new BigDecimal("1e-4");
        };
    if (span.compareTo(rounding) > 0) {
      return span.multiply(new BigDecimal("0.04"));
    }
    return (axis.isLog() || size.signum() == 0 ? BigDecimal.ONE : size).movePointLeft(1);
  }

  private static Map<BigDecimal, String> ticksAt(PlotAxis axis, SortedSet<Double> places) {
    Map<BigDecimal, String> ticks = new TreeMap<>();
    double previous = Double.NEGATIVE_INFINITY;
    for (double place : places) {
      BigDecimal value = axis.value(place, 2 * LOG_DIGITS - 2).stripTrailingZeros();
      if (value.scale() > 0
          || Formats.exponent(value) >= 5
          || place - previous < (places.last() - places.first()) / (2 * MAX_TICKS)) {
        return Map.of();
      }
      ticks.put(BigDecimal.valueOf(place), Formats.tick(value));
      previous = place;
    }
    return ticks;
  }

  /** All in one notation. */
  private static Map<BigDecimal, String> linearTicks(
      BigDecimal from, BigDecimal to, BigDecimal stated) {
    int size = Formats.exponent(from.subtract(stated).abs().max(to.subtract(stated).abs()));
    Function<BigDecimal, String> text =
        size >= -3 && size < 7 ? Formats::plainTick : Formats::powerTick;
    Map<BigDecimal, String> ticks = new TreeMap<>();
    multiples(from, to, BigDecimal.ZERO)
        .forEach(tick -> ticks.put(tick, text.apply(tick.subtract(stated))));
    return ticks;
  }

  /** Round values between two logarithms. */
  static Map<BigDecimal, String> logTicks(double from, double to) {
    double decade = Math.floor(from);
    DoubleUnaryOperator placeOf = factor -> decade + StrictMath.log10(factor);
    DoubleStream places;
    if (to - from >= 3) {
      places = multiples(from, to, BigDecimal.ONE);
    } else if (to - from >= 1) {
      places = DoubleStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3).map(placeOf);
    } else {
      double least = StrictMath.pow(10, from - decade);
      places = multiples(least, StrictMath.pow(10, to - decade), BigDecimal.ZERO).map(placeOf);
    }
    Function<BigDecimal, String> text =
        from >= -3 && to < 5 ? Formats::plainTick : Formats::powerTick;
    Map<BigDecimal, String> ticks = new TreeMap<>();
    for (double place : places.filter(one -> one >= from && one <= to).toArray()) {
      ticks.put(BigDecimal.valueOf(place), text.apply(Formats.value(place, LOG_DIGITS)));
    }
    return ticks;
  }

  private static DoubleStream multiples(double from, double to, BigDecimal leastStep) {
    return multiples(BigDecimal.valueOf(from), BigDecimal.valueOf(to), leastStep)
        .mapToDouble(BigDecimal::doubleValue);
  }

  /** The multiples, in a range, of the least step of 1, 2 or 5 times a power of ten that fits. */
  private static Stream<BigDecimal> multiples(
      BigDecimal from, BigDecimal to, BigDecimal leastStep) {
    BigDecimal even =
        to.subtract(from).divide(BigDecimal.valueOf(MAX_TICKS), MathContext.DECIMAL32);
    BigDecimal wanted = even.max(leastStep);
    BigDecimal step =
        Stream.of(1, 2, 5, 10)
            .map(digit -> BigDecimal.valueOf(digit, -Formats.exponent(wanted)))
            .filter(round -> round.compareTo(wanted) >= 0)
            .findFirst()
            .orElseThrow();
    BigDecimal first = from.divide(step, 0, RoundingMode.CEILING).multiply(step);
    return Stream.iterate(first, tick -> tick.compareTo(to) <= 0, step::add);
  }
}
