package org.jumpsweep.analysis.plateau;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.stats.Interval;

/** How often the largest species grew and shrank, pooled over some sizes and events. */
public record StepRates(List<StepCount> counts) implements Serializable {
  /** With fewer iterations an interval says nothing about a chance of a few per cent. */
  public static final int MIN_ITERATIONS = 500;

  /** Rows of {@code transitions}. Their sums are exact, so that they do not depend on the order. */
  public record StepCount(
      Event event, int size, BigInteger iterations, BigInteger up, BigInteger down)
      implements Serializable {
    StepCount plus(StepCount more) {
      return new StepCount(
          event, size, iterations.add(more.iterations), up.add(more.up), down.add(more.down));
    }
  }

  public StepRates where(Predicate<StepCount> condition) {
    return new StepRates(counts.stream().filter(condition).toList());
  }

  public StepRates under(Event event) {
    return where(count -> count.event() == event);
  }

  public boolean isMeasured() {
    return iterations() >= MIN_ITERATIONS;
  }

  public double iterations() {
    return sum(StepCount::iterations);
  }

  /** The mean of a function of the size y, over these iterations. */
  public double mean(DoubleUnaryOperator ofSize) {
    ToDoubleFunction<StepCount> weighted =
        c -> c.iterations.doubleValue() * ofSize.applyAsDouble(c.size);
    return counts.stream().mapToDouble(weighted).sum() / iterations();
  }

  public Interval pPlus() {
    return Interval.ofProportion(sum(StepCount::up), iterations());
  }

  public Interval pMinus() {
    return Interval.ofProportion(sum(StepCount::down), iterations());
  }

  /** p+ − p−. */
  public Interval drift() {
    return weightedDrift(1);
  }

  /** weight · p+ − p−. */
  Interval weightedDrift(double weight) {
    double count = iterations();
    double up = sum(StepCount::up);
    double down = sum(StepCount::down);
    double mean = (weight * up - down) / count;
    // One more step each way keeps the interval from vanishing where none was seen.
    double square = (weight * weight * (up + 1) + down + 1) / count;
    return Interval.around(mean, Interval.Z * Math.sqrt((square - mean * mean) / count));
  }

  private double sum(Function<StepCount, BigInteger> part) {
    return counts.stream().map(part).mapToDouble(BigInteger::doubleValue).sum();
  }
}
