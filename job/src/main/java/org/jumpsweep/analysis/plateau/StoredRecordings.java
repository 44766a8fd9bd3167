package org.jumpsweep.analysis.plateau;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.parquet.Table;

/** Asks Spark about each table of recordings that a folder has, and about no other. */
public final class StoredRecordings implements Recordings {
  private final @Nullable DistanceQuery distances;
  private final @Nullable StepQuery steps;
  private final List<StepSummary> stepSummaries;
  private final List<PhaseTime> phases;

  /** The incomplete cells have runs that are still to be made, or to be made again. */
  public StoredRecordings(
      SparkSession spark, Snapshot snapshot, Collection<Cell> incomplete, TailFindings tails) {
    distances =
        snapshot.has(Table.DIVERSITY)
            ? new DistanceQuery(snapshot.read(spark, Table.DIVERSITY))
            : null;
    steps =
        snapshot.has(Table.TRANSITIONS)
            ? new StepQuery(snapshot.read(spark, Table.TRANSITIONS))
            : null;
    stepSummaries = steps == null ? List.of() : steps.summaries();
    List<PhaseTime> measured =
        snapshot.has(Table.PHASES)
            ? PhaseQuery.times(snapshot.read(spark, Table.PHASES), snapshot.read(spark, Table.RUNS))
            : List.of();
    List<CellSummary> judged =
        tails.judged(
            measured.stream()
                .map(PhaseTime::time)
                .map(one -> incomplete.contains(one.cell()) ? one.inDoubt(Doubt.INCOMPLETE) : one)
                .toList());
    phases =
        IntStream.range(0, judged.size())
            .mapToObj(i -> measured.get(i).with(judged.get(i)))
            .toList();
  }

  @Override
  public List<Cell> cellsWithDiversity() {
    return distances == null ? List.of() : distances.cells();
  }

  @Override
  public List<DistanceCurves> distances(List<Cell> cells) {
    return distances == null || cells.isEmpty() ? List.of() : distances.curves(cells);
  }

  @Override
  public List<StepSummary> stepSummaries() {
    return stepSummaries;
  }

  @Override
  public List<CellSteps> steps(List<Cell> cells) {
    return steps == null || cells.isEmpty() ? List.of() : steps.of(cells);
  }

  @Override
  public List<PhaseTime> phases() {
    return phases;
  }
}
