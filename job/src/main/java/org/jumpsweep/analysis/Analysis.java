package org.jumpsweep.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.cell.Aggregation;
import org.jumpsweep.analysis.cell.Aggregation.Distribution;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.CellAxes;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.ExactValues;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.analysis.comparison.Contests;
import org.jumpsweep.analysis.comparison.Standings;
import org.jumpsweep.analysis.fit.Fits;
import org.jumpsweep.analysis.fit.Grouping;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.SpeedUps;
import org.jumpsweep.analysis.fit.TermsFit;
import org.jumpsweep.analysis.plateau.Lasting;
import org.jumpsweep.analysis.plateau.PlateauTables;
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.analysis.progress.TargetTimes;
import org.jumpsweep.analysis.table.CellsTable;
import org.jumpsweep.analysis.table.FitsTable;
import org.jumpsweep.analysis.table.SeriesTable;
import org.jumpsweep.analysis.table.TermsTable;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.Verdicts;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.StopReason;

/** All that a folder's runs and estimates say, with one record per cell and none per run. */
public final class Analysis {
  private final List<SweepRecord> invocations;
  private final Aggregation aggregation;
  private final List<CellSummary> cells;
  private final List<CellEstimate> estimates;
  private final Map<Axis, List<Series>> series = new HashMap<>();
  private final SpeedUps speedUps;
  private final Fits fits;
  private final List<Lasting> lasting;
  private final List<TermsFit> termsFits;
  private final Function<List<? extends Measurement>, Standings> standings;
  private final List<Contest> contests;
  private final Recordings recordings;
  private final TargetTimes targets;
  private final Verdicts verdicts;
  private final Map<Cell, Ledger.Stopped> stopped;
  private final List<String> warnings = new ArrayList<>();
  private final String name;

  /** Reads and aggregates what is stored. */
  public Analysis(SparkSession spark, Snapshot snapshot) {
    invocations =
        snapshot.invocations().stream()
            .filter(i -> i.outcome() != Invocation.State.REFUSED)
            .map(SweepRecord::of)
            .toList();
    StoredConfigs configs = new StoredConfigs(invocations, snapshot);
    Set<Cell> refused = configs.refusedCells();
    ByCell tables = new ByCell(spark, snapshot);
    aggregation = new Aggregation(tables);
    name = configs.name().orElse("jumpsweep");
    List<CellSummary> summaries =
        aggregation.summaries().stream()
            .filter(c -> !refused.contains(c.cell()))
            .map(c -> configs.isIncomplete(c) ? c.inDoubt(Doubt.INCOMPLETE) : c)
            .toList();
    List<CellEstimate> stored = storedEstimates(snapshot);
    stored.removeIf(estimate -> refused.contains(estimate.cell()));
    List<Measurement> all =
        Stream.<Measurement>concat(summaries.stream(), stored.stream()).toList();
    verdicts = configs.verdicts;
    stopped = configs.stopped;
    TailFindings tails = new TailFindings(spark, verdicts);
    ExactValues exact = new ExactValues(spark, all, verdicts);
    cells = tails.judged(summaries).stream().map(c -> c.beside(exact.log10(c.cell()))).toList();
    estimates =
        stored.stream().map(e -> e.relError() == 0 ? e : e.beside(exact.log10(e.cell()))).toList();

    warnings.addAll(configs.warnings());
    warnings.addAll(Shortfalls.of(cells, stopped));
    series.put(Axis.N, seriesByRule(Axis.N, configs));
    series.put(Axis.K, seriesAlongK(configs));

    termsFits = TermsFit.all(configs.models(), series(Axis.N));
    speedUps = new SpeedUps(measurements());
    fits = new Fits(speedUps, configs.models());
    standings = Standings.among(measurements());
    contests = Contests.of(cells, tables, standings);
    recordings = new Recordings(tables, configs.cellsLackingRuns(), tails);
    lasting = Lasting.of(recordings.phases);
    targets = new TargetTimes(tables, snapshot, cells, tails);
    warnings.addAll(tails.warnings());
    warnings.addAll(exact.warnings());
  }

  private static List<CellEstimate> storedEstimates(Snapshot snapshot) {
    List<CellEstimate> stored = new ArrayList<>();
    if (snapshot.has(Table.ESTIMATES)) {
      snapshot.forEachRow(Table.ESTIMATES, row -> stored.add(CellEstimate.of(row)));
    }
    stored.sort(Comparator.comparing(CellEstimate::cell));
    return stored;
  }

  private List<Series> seriesAlongK(StoredConfigs configs) {
    boolean varies = measurements().mapToInt(m -> m.cell().k()).distinct().limit(2).count() > 1;
    return varies
        ? seriesByRule(Axis.K, configs).stream().filter(one -> one.cells().size() > 1).toList()
        : List.of();
  }

  private List<Series> seriesByRule(Axis along, StoredConfigs configs) {
    Grouping ofRuns = new Grouping(along, cells);
    Grouping ofEstimates = new Grouping(along, estimates);
    configs
        .plans()
        .forEach(
            plan -> {
              ofRuns.add(plan.cell(), plan.rules());
              ofEstimates.add(plan.cell(), plan.estimateRules());
            });
    return Stream.concat(ofRuns.series().stream(), ofEstimates.series().stream()).toList();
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

  /** Why a cell got no more seeds; empty if their number was fixed, or the cell is still open. */
  private Optional<StopReason> stopped(Cell cell) {
    return Optional.ofNullable(stopped.get(cell)).map(Ledger.Stopped::reason);
  }

  public boolean hasLostRace(Cell cell) {
    return stopped(cell).equals(Optional.of(StopReason.RACE));
  }

  /** The cells with estimates, in the order of cells. */
  public List<CellEstimate> estimates() {
    return estimates;
  }

  /** The cells with runs, then those with estimates. */
  public Stream<Measurement> measurements() {
    return Stream.concat(cells.stream(), estimates.stream());
  }

  /** Each cell once: by its runs, unless only its estimate is usable. */
  public List<Measurement> oncePerCell() {
    Map<Cell, Measurement> chosen = new LinkedHashMap<>();
    measurements()
        .forEach(
            one ->
                chosen.merge(
                    one.cell(),
                    one,
                    (runs, estimate) -> estimate.isUsable() && !runs.isUsable() ? estimate : runs));
    return List.copyOf(chosen.values());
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

  /**
   * The axes of numbers, the most varied first: the one along which most cells have a predecessor
   * in their series. Of two that vary alike, n comes first, and then k. An axis that mostly follows
   * rules, such as μ = 8*k, varies with the axes in them, and comes after all that vary freely.
   */
  public List<Axis> axesByVariation() {
    return CellAxes.numeric(measurements().map(Measurement::cell)).stream()
        .sorted(
            Comparator.comparing(
                    (Axis axis) ->
                        series(axis).stream().allMatch(one -> one.cells().size() < 2)
                            || followsRules(axis))
                .thenComparingInt(
                    axis -> -series(axis).stream().mapToInt(one -> one.cells().size() - 1).sum()))
        .toList();
  }

  private boolean followsRules(Axis axis) {
    List<Series> all = series(Axis.N);
    return 2 * all.stream().filter(one -> one.rules().containsKey(axis)).count() > all.size();
  }

  /** The fits of the user's models that are a list of terms. */
  public List<TermsFit> termsFits() {
    return termsFits;
  }

  public SpeedUps speedUps() {
    return speedUps;
  }

  public Fits fits() {
    return fits;
  }

  /** The fits of how long diversity lasts. */
  public List<Lasting> lasting() {
    return lasting;
  }

  /** The cells with runs, by n, k and start. */
  public List<Contest> contests() {
    return contests;
  }

  /** Which of these cells are shown slower than which, allowing for all in their contest. */
  public Standings standings(List<? extends Measurement> some) {
    return standings.apply(some);
  }

  public Recordings recordings() {
    return recordings;
  }

  public TargetTimes targets() {
    return targets;
  }

  /** The runtime distributions of a few cells with runs, in no particular order. */
  public List<Distribution> distributions(Set<Cell> chosen) {
    return aggregation.distributions(chosen);
  }

  /** Adds the derived tables to a report, and the verdicts on plug-ins. */
  public void writeTables(ReportDraft draft) {
    List<Series> fitted =
        Stream.of(Axis.N, Axis.MU, Axis.K).flatMap(axis -> series(axis).stream()).toList();
    CellsTable.write(draft, cells, this::stopped);
    SeriesTable.write(draft, fitted, speedUps);
    FitsTable.write(draft, fitted, fits::of);
    TermsTable.write(draft, termsFits);
    Contests.write(draft, contests);
    PlateauTables.write(draft, recordings);
    targets.write(draft);
    draft.keep(verdicts);
  }
}
