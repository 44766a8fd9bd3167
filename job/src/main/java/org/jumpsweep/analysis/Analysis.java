package org.jumpsweep.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Aggregation;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Distribution;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.analysis.comparison.Contests;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Grouping;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.SpeedUps;
import org.jumpsweep.analysis.plateau.PlateauTables;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.analysis.plateau.StoredRecordings;
import org.jumpsweep.analysis.table.CellsTable;
import org.jumpsweep.analysis.table.FitsTable;
import org.jumpsweep.analysis.table.SeriesTable;
import org.jumpsweep.doubt.Doubt;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;

/** All that a folder's runs and estimates say, with one record per cell and none per run. */
public final class Analysis {
  private final List<SweepRecord> invocations;
  private final @Nullable Aggregation aggregation;
  private final List<CellSummary> cells;
  private final List<CellEstimate> estimates;
  private final Map<Axis, List<Series>> series = new HashMap<>();
  private final SpeedUps speedUps;
  private final List<Contest> contests;
  private final Recordings recordings;
  private final List<String> warnings = new ArrayList<>();
  private final String name;

  /** Reads and aggregates what is stored now. */
  public Analysis(SparkSession spark, ResultsFolder folder) {
    invocations =
        folder.invocations().stream()
            .filter(i -> i.outcome() != Invocation.State.REFUSED)
            .map(SweepRecord::of)
            .toList();
    Dataset<Row> runs = folder.has(Table.RUNS) ? folder.read(spark, Table.RUNS) : null;
    aggregation = runs == null ? null : new Aggregation(runs);
    StoredConfigs configs = new StoredConfigs(invocations, folder);
    name = configs.name().orElse("jumpsweep");
    List<CellSummary> summaries =
        (aggregation == null ? List.<CellSummary>of() : aggregation.summaries())
            .stream().map(c -> configs.isIncomplete(c) ? c.inDoubt(Doubt.INCOMPLETE) : c).toList();
    List<CellEstimate> stored = storedEstimates(spark, folder);
    TailFindings tails =
        new TailFindings(spark, Stream.concat(summaries.stream(), stored.stream()));
    cells =
        summaries.stream().map(c -> tails.hasRareTail(c) ? c.inDoubt(Doubt.RARE_TAIL) : c).toList();
    estimates =
        stored.stream().map(e -> tails.hasRareTail(e) ? e.inDoubt(Doubt.RARE_TAIL) : e).toList();
    warnings.addAll(configs.warnings());
    tails.warning().ifPresent(warnings::add);
    series.put(Axis.N, seriesAlongN(configs));
    speedUps = new SpeedUps(measurements());
    contests = runs == null ? List.of() : Contests.of(cells, runs);
    recordings = new StoredRecordings(spark, folder, configs.cellsLackingRuns());
  }

  private static List<CellEstimate> storedEstimates(SparkSession spark, ResultsFolder folder) {
    List<Row> rows =
        folder.has(Table.ESTIMATES)
            ? folder.read(spark, Table.ESTIMATES).collectAsList()
            : List.of();
    return rows.stream()
        .map(CellEstimate::of)
        .sorted(Comparator.comparing(CellEstimate::cell))
        .toList();
  }

  private List<Series> seriesAlongN(StoredConfigs configs) {
    Grouping ofRuns = new Grouping(cells);
    Grouping ofEstimates = new Grouping(estimates);
    configs.plans().filter(plan -> !plan.runs().isEmpty()).forEach(ofRuns::add);
    if (!estimates.isEmpty()) {
      configs.plans().filter(plan -> plan.estimate().isPresent()).forEach(ofEstimates::add);
    }
    return Stream.concat(ofRuns.alongN().stream(), ofEstimates.alongN().stream()).toList();
  }

  /** The name in the latest config. */
  public String name() {
    return name;
  }

  /** The calls of {@code run} that were not refused, oldest first. */
  public List<SweepRecord> invocations() {
    return invocations;
  }

  /** What the reader of any result must be told. */
  public List<String> warnings() {
    return warnings;
  }

  /** The cells with runs, in the order of cells. */
  public List<CellSummary> cells() {
    return cells;
  }

  /** The cells with estimates, in the order of cells. */
  public List<CellEstimate> estimates() {
    return estimates;
  }

  /** The cells with runs, then those with estimates. */
  public Stream<Measurement> measurements() {
    return Stream.concat(cells.stream(), estimates.stream());
  }

  /**
   * The series along an axis. Along n, every cell is in one; elsewhere a series has two or more.
   */
  public List<Series> series(Axis along) {
    return series.computeIfAbsent(
        along,
        axis ->
            Stream.concat(
                    Grouping.along(axis, cells).stream(), Grouping.along(axis, estimates).stream())
                .toList());
  }

  /** The axes along which there may be series, n first. */
  public List<Axis> numericAxes() {
    return CellAxes.numeric(measurements().map(Measurement::cell));
  }

  public SpeedUps speedUps() {
    return speedUps;
  }

  /** A series' fit by each model that applies: its rows in {@code fits}. */
  public List<Fit> fits(Series series) {
    List<Fit> fits = new ArrayList<>(Models.fits(series));
    if (speedUps.appliesTo(series)) {
      fits.add(speedUps.fit(series));
    }
    return fits;
  }

  /** The cells with runs, by n, k and start. */
  public List<Contest> contests() {
    return contests;
  }

  public Recordings recordings() {
    return recordings;
  }

  /** The runtime distributions of a few cells with runs, in no particular order. */
  public List<Distribution> distributions(Set<Cell> chosen) {
    return aggregation == null || chosen.isEmpty() ? List.of() : aggregation.distributions(chosen);
  }

  /** Replaces the folder's derived tables. */
  public void writeTables(ResultsFolder folder) {
    List<Series> fitted = Stream.concat(series(Axis.N).stream(), series(Axis.MU).stream()).toList();
    CellsTable.write(folder, cells);
    SeriesTable.write(folder, fitted, speedUps);
    FitsTable.write(folder, fitted, this::fits);
    Contests.write(folder, contests);
    PlateauTables.write(folder, recordings);
  }
}
