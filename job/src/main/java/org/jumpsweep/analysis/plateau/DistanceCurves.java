package org.jumpsweep.analysis.plateau;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jumpsweep.analysis.cell.Queries;
import org.jumpsweep.kernel.Cell;

/**
 * Figure 1's data for one cell: the frequency of each pairwise Hamming distance over time.
 *
 * @param cell the cell
 * @param runs how many of its runs are recorded
 * @param seed the least seed among them
 * @param single that run's samples, by distance
 * @param mean by distance, the mean over the runs that are still going, while a quarter are
 */
public record DistanceCurves(
    Cell cell,
    long runs,
    long seed,
    Map<Integer, List<Sample>> single,
    Map<Integer, List<Sample>> mean) {

  /** Of more distances than this, the commonest are kept. */
  public static final int MAX_DISTANCES = 16;

  /** A distance's share of all pairs after so many iterations on the plateau. */
  public record Sample(long iteration, double frequency) {}

  /** A run's stride is a power of two, so every run is sampled at the multiples of the longest. */
  private static final String RUNS =
      """
      SELECT count(*), min(seed), coalesce(max(stride), 1L)
      FROM (SELECT seed, min(nullif(iteration, 0)) AS stride FROM $table GROUP BY seed)
      """;

  // Decimal sums do not depend on the order of the rows.
  private static final String COMMONEST =
      """
      SELECT distance FROM $table GROUP BY distance
      ORDER BY sum(CAST(frequency AS DECIMAL(16, 15))) DESC, distance LIMIT %s
      """;

  private static final String CURVES =
      """
      SELECT false AS mean, distance, iteration, frequency FROM $table
      WHERE seed = CAST('%2$s' AS BIGINT) AND distance IN (%1$s)
      UNION ALL
      SELECT true, distance, iteration, CAST(avg(CAST(frequency AS DECIMAL(16, 15))) AS DOUBLE)
      FROM $table WHERE iteration %% %3$s = 0 AND distance IN (%1$s)
      GROUP BY distance, iteration HAVING count(*) >= greatest(2, %4$s / 4)
      """;

  /** From the rows of {@code diversity} that belong to this cell, of which there must be some. */
  static DistanceCurves of(Cell cell, Dataset<Row> rows) {
    Row runs = Queries.on(rows, RUNS).collectAsList().get(0);
    Stream<Integer> distances =
        cell.k() < MAX_DISTANCES
            ? IntStream.rangeClosed(0, cell.k()).mapToObj(d -> 2 * d)
            : Queries.on(rows, COMMONEST.formatted(MAX_DISTANCES)).collectAsList().stream()
                .map(row -> row.getInt(0));
    String query =
        CURVES.formatted(
            distances.map(String::valueOf).collect(Collectors.joining(", ")),
            runs.getLong(1),
            runs.getLong(2),
            runs.getLong(0));
    List<Row> samples = Queries.on(rows, query).collectAsList();
    return new DistanceCurves(
        cell,
        runs.getLong(0),
        runs.getLong(1),
        byDistance(samples.stream().filter(row -> !row.getBoolean(0))),
        byDistance(samples.stream().filter(row -> row.getBoolean(0))));
  }

  private static Map<Integer, List<Sample>> byDistance(Stream<Row> rows) {
    Map<Integer, List<Sample>> curves = new TreeMap<>();
    rows.sorted(Comparator.comparingLong(row -> row.getLong(2)))
        .forEachOrdered(
            row ->
                curves
                    .computeIfAbsent(row.getInt(1), distance -> new ArrayList<>())
                    .add(new Sample(row.getLong(2), row.getDouble(3))));
    return curves;
  }
}
