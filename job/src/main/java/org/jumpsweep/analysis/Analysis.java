package org.jumpsweep.analysis;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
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
import org.jumpsweep.analysis.plateau.Recordings;
import org.jumpsweep.analysis.progress.TargetTimes;
import org.jumpsweep.analysis.table.CellsTable;
import org.jumpsweep.analysis.table.FitTables;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.model.UserModel;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.sweep.ledger.StopReason;

/** All that a folder's runs and estimates say, with one record per cell and none per run. */
public final class Analysis {
  /** The name in the latest config. */
  public final String name;

  /** The calls of {@code run} that were not refused, oldest first. */
  public final List<Invocation> invocations;

  /** What the reader of any result must be told. */
  public final List<String> warnings = new ArrayList<>();

  // Both are in the order of cells.
  public final List<CellSummary> cells;
  public final List<CellEstimate> estimates;

  public final List<Contest> contests;
  public final SpeedUps speedUps;
  public final Fits fits;
  public final List<TermsFit> termsFits;
  public final Recordings recordings;
  public final List<Lasting> lasting;
  public final TargetTimes targets;

  private final StoredConfigs configs;
  private final Aggregation aggregation;
  private final Map<Axis, List<Series>> series = new HashMap<>();
  private final Function<List<? extends Measurement>, Standings> standings;

  /** Reads and aggregates what is stored. */
  public Analysis(SparkSession spark, Snapshot snapshot) {
    configs = new StoredConfigs(snapshot);
    Stream<String> names = configs.all.stream().map(Config::name);
    name = names.filter(one -> !one.isEmpty()).findFirst().orElse("jumpsweep");
    invocations = configs.calls;
    ByCell tables = new ByCell(spark, snapshot);
    aggregation = new Aggregation(tables);
    List<CellSummary> summaries =
        aggregation.summaries().stream().filter(configs::admits).map(configs::checked).toList();
    TailFindings tails = new TailFindings(tables, configs.verdicts);
    List<Measurement> stored = ListUtils.union(summaries, configs.estimates);
    ExactValues exact = new ExactValues(tables, stored, configs.verdicts);
    cells =
        summaries.stream()
            .map(tails.judge(summaries))
            .map(c -> c.beside(exact.log10(c.cell())))
            .toList();
    estimates =
        configs.estimates.stream()
            .map(e -> e.relError() == 0 ? e : e.beside(exact.log10(e.cell())))
            .toList();
    series.put(Axis.N, seriesByRule(Axis.N));
    List<Series> alongK = Grouping.varies(Axis.K, stored) ? seriesByRule(Axis.K) : List.of();
    series.put(Axis.K, alongK.stream().filter(one -> one.cells().size() > 1).toList());
    List<UserModel> models = List.copyOf(configs.models.values());
    termsFits = TermsFit.all(models, series(Axis.N));
    speedUps = new SpeedUps(measurements());
    fits = new Fits(speedUps, models);
    standings = Standings.among(measurements());
    contests = Contests.of(cells, tables, standings);
    recordings = new Recordings(tables, configs.lacking.keySet(), tails);
    lasting = Lasting.of(recordings.phases());
    targets = new TargetTimes(tables, snapshot, cells, tails);
    warnings.addAll(configs.warnings);
    warnings.addAll(Shortfalls.of(cells, configs.stopped));
    tails.warn(warnings::add);
    warnings.addAll(exact.faults.values());
  }

  private List<Series> seriesByRule(Axis along) {
    return ListUtils.union(
        Grouping.byRule(along, cells, configs.all), Grouping.byRule(along, estimates, configs.all));
  }

  /** Why a cell got no more seeds; null if their number was fixed, or the cell is still open. */
  private @Nullable StopReason stopped(Cell cell) {
    return configs.stopped.containsKey(cell) ? configs.stopped.get(cell).reason() : null;
  }

  public boolean hasLostRace(Cell cell) {
    return stopped(cell) == StopReason.RACE;
  }

  /** The cells with runs, then those with estimates. */
  public Stream<Measurement> measurements() {
    return Stream.concat(cells.stream(), estimates.stream());
  }

  /** Each cell once: by its runs, unless only its estimate is usable. */
  public List<Measurement> oncePerCell() {
    Map<Cell, Measurement> chosen = new LinkedHashMap<>();
    BinaryOperator<Measurement> better =
        (runs, estimate) -> estimate.isUsable() && !runs.isUsable() ? estimate : runs;
    measurements().forEach(one -> chosen.merge(one.cell(), one, better));
    return List.copyOf(chosen.values());
  }

  /** Along n, every cell is in one series; elsewhere a series has two or more. */
  public List<Series> series(Axis along) {
    return series.computeIfAbsent(
        along,
        axis -> ListUtils.union(Grouping.along(axis, cells), Grouping.along(axis, estimates)));
  }

  /** The series that the table {@code fits} has. */
  public List<Series> fitted() {
    return Stream.of(Axis.N, Axis.MU, Axis.K).flatMap(axis -> series(axis).stream()).toList();
  }

  /**
   * The axes of numbers, the most varied first: the one along which most cells have a predecessor
   * in their series. Of two that vary alike, n comes first, and then k. An axis that mostly follows
   * rules, such as μ = 8*k, varies with the axes in them, and comes after all that vary freely.
   */
  public List<Axis> axesByVariation() {
    Comparator<Axis> freeFirst = comparing(axis -> steps(axis) == 0 || followsRules(axis));
    List<Axis> all = CellAxes.numeric(measurements().map(Measurement::cell));
    return all.stream().sorted(freeFirst.thenComparing(axis -> -steps(axis))).toList();
  }

  private int steps(Axis along) {
    return series(along).stream().mapToInt(one -> one.cells().size() - 1).sum();
  }

  private boolean followsRules(Axis axis) {
    List<Series> all = series(Axis.N);
    return 2 * all.stream().filter(one -> one.rules().containsKey(axis)).count() > all.size();
  }

  /** Which of these cells are shown slower than which, allowing for all in their contest. */
  public Standings standings(List<? extends Measurement> some) {
    return standings.apply(some);
  }

  /** The runtime distributions of a few cells with runs. */
  public Map<Cell, Distribution> distributions(Set<Cell> chosen) {
    return aggregation.distributions(chosen);
  }

  /** Adds the derived tables to a report, and the verdicts on plug-ins. */
  public void writeTables(ReportDraft draft) {
    CellsTable.write(draft, cells, this::stopped);
    FitTables.writeSeries(draft, fitted(), speedUps);
    FitTables.writeFits(draft, fitted(), fits);
    FitTables.writeTerms(draft, termsFits);
    Contests.write(draft, contests);
    recordings.write(draft, lasting);
    targets.write(draft);
    draft.keep(configs.verdicts);
  }
}
