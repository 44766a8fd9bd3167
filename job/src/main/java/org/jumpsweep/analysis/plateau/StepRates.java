package org.jumpsweep.analysis.plateau;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jumpsweep.analysis.cell.Queries;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.stats.Interval;

/**
 * How often the largest species grew and shrank under one event, at some neighbouring sizes.
 *
 * @param iterationsBySize how many iterations began at each of these sizes, over all runs
 * @param up in how many of them the species grew
 * @param down in how many it shrank
 */
public record StepRates(Map<Integer, Double> iterationsBySize, double up, double down) {
  /** With a larger μ, neighbouring sizes are pooled. */
  public static final int MAX_POINTS = 32;

  /** With fewer iterations an interval says nothing about a chance of a few per cent. */
  public static final int MIN_ITERATIONS = 500;

  private static final String SUMS =
      """
      SELECT event, size, CAST(sum(CAST(iterations AS DECIMAL(19))) AS DOUBLE),
        CAST(sum(CAST(up AS DECIMAL(19))) AS DOUBLE), CAST(sum(CAST(down AS DECIMAL(19))) AS DOUBLE)
      FROM $table GROUP BY event, size
      """;

  /** By event and ascending size, from the rows of {@code transitions} that belong to this cell. */
  static Map<Event, List<StepRates>> of(Cell cell, Dataset<Row> rows) {
    List<Row> sums = new ArrayList<>(Queries.on(rows, SUMS).collectAsList());
    sums.sort(Comparator.comparingInt(row -> row.getInt(1)));
    int width = (cell.mu() + MAX_POINTS - 1) / MAX_POINTS;
    Map<Event, List<StepRates>> rates = new EnumMap<>(Event.class);
    for (Event event : Event.values()) {
      Map<Integer, List<Row>> pools = new TreeMap<>();
      for (Row row : sums) {
        if (row.getString(0).equals(event.label())) {
          // A single species waits far longer than any other size, so it stands alone.
          int pool = row.getInt(1) == cell.mu() ? Integer.MAX_VALUE : (row.getInt(1) - 1) / width;
          pools.computeIfAbsent(pool, unused -> new ArrayList<>()).add(row);
        }
      }
      rates.put(
          event,
          pools.values().stream()
              .map(StepRates::pooled)
              .filter(pool -> pool.iterations() >= MIN_ITERATIONS)
              .toList());
    }
    return rates;
  }

  private static StepRates pooled(List<Row> rows) {
    Map<Integer, Double> iterations = new TreeMap<>();
    rows.forEach(row -> iterations.put(row.getInt(1), row.getDouble(2)));
    return new StepRates(
        iterations,
        rows.stream().mapToDouble(row -> row.getDouble(3)).sum(),
        rows.stream().mapToDouble(row -> row.getDouble(4)).sum());
  }

  public double iterations() {
    return iterationsBySize.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The mean of a function of the size y, over these iterations. */
  public double mean(DoubleUnaryOperator ofSize) {
    return iterationsBySize.entrySet().stream()
            .mapToDouble(size -> size.getValue() * ofSize.applyAsDouble(size.getKey()))
            .sum()
        / iterations();
  }

  public Interval pPlus() {
    return Interval.ofProportion(up, iterations());
  }

  public Interval pMinus() {
    return Interval.ofProportion(down, iterations());
  }

  /** p+ − p−. */
  public Interval drift() {
    return score(1);
  }

  /** 2p+ − p−, which Lemma 7 says is not positive. */
  public Interval excessOverLemma7() {
    return score(2);
  }

  /** The mean of a step that counts so much if it is up, and −1 if it is down. */
  private Interval score(double perUp) {
    double count = iterations();
    double mean = (perUp * up - down) / count;
    // One more step each way keeps the interval from vanishing where none was seen.
    double square = (perUp * perUp * (up + 1) + down + 1) / count;
    return Interval.around(mean, Interval.Z * Math.sqrt((square - mean * mean) / count));
  }
}
