package org.jumpsweep.stats;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jumpsweep.text.Labelled;

/**
 * How fast a quantity falls along x before it levels off, from observations of its natural log.
 *
 * @param shape what the observations do
 * @param logStart the log of the falling term at x = 0
 * @param rate the falling term is proportional to exp(−rate · x)
 * @param logFloor the log of the level, if one was fitted
 * @param misfit τ, as in {@link Regression}
 * @param used how many observations, from the first, the curve was fitted to
 */
public record Decay(
    Shape shape, double logStart, Interval rate, OptionalDouble logFloor, double misfit, int used) {

  private static final double ROUNDING = 1e-9;

  /** What a curve does over the range observed. */
  public enum Shape implements Labelled {
    LEVELS_OFF,
    /** It falls, and ends clearly above its least value. */
    RISES_AGAIN,
    STILL_FALLING,
    NEVER_FALLS,
    /** It falls, but the observations cannot tell whether it still does at their end. */
    UNCLEAR
  }

  /** Fits two or more observations with ascending x. */
  public static Decay fit(List<Observation> data) {
    Observation least = data.stream().min(Comparator.comparingDouble(Observation::y)).orElseThrow();
    int arrival = 0;
    while (isAbove(data.get(arrival), least)) {
      arrival++;
    }
    if (arrival == 0) {
      // Many small steps, each within the errors, can still add up to a fall.
      Decay all = line(Shape.NEVER_FALLS, data);
      return all.rate.lo() > ROUNDING ? line(Shape.STILL_FALLING, data) : all;
    }
    // What rises again after the least value belongs to neither the fall nor the level.
    int end = data.size();
    while (isAbove(data.get(end - 1), least)) {
      end--;
    }
    Optional<Decay> levelled = FloorFit.of(data.subList(0, end), arrival);
    Decay fall = line(Shape.LEVELS_OFF, data.subList(0, arrival + 1));
    if (end < data.size()) {
      return levelled.orElse(fall).as(Shape.RISES_AGAIN);
    } else if (levelled.isPresent()) {
      return levelled.get();
    }
    Decay all = line(Shape.STILL_FALLING, data);
    Observation last = data.get(data.size() - 1);
    boolean keepsFalling =
        last.y() - fall.logAt(last.x()) <= 3 * StrictMath.hypot(last.error(), fall.misfit);
    if (!keepsFalling && arrival < data.size() - 1) {
      return fall;
    }
    return all.rate.lo() > 0 ? all : all.as(Shape.UNCLEAR);
  }

  /** The same curve, with another claim about its end. */
  public Decay as(Shape other) {
    return new Decay(other, logStart, rate, logFloor, misfit, used);
  }

  /** The fitted curve's natural log. */
  public double logAt(double x) {
    double falling = logStart - rate.value() * x;
    return logFloor.isPresent() ? Log10.naturalSum(falling, logFloor.getAsDouble()) : falling;
  }

  /** Three standard errors, since the least of many observations is low by chance as well. */
  private static boolean isAbove(Observation observation, Observation least) {
    return observation.y() - least.y()
        > 3 * StrictMath.hypot(observation.error(), least.error()) + ROUNDING;
  }

  private static Decay line(Shape shape, List<Observation> data) {
    Regression line = Regression.line(data);
    return new Decay(
        shape,
        line.coefficient(0).value(),
        line.coefficient(1).times(-1),
        OptionalDouble.empty(),
        line.misfit(),
        data.size());
  }
}
