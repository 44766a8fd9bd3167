package org.jumpsweep.analysis.plateau;

import static java.util.Comparator.comparing;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.analysis.fit.Grouping;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.stats.doubt.WaitProfile;
import org.jumpsweep.store.TaskFile;
import org.jumpsweep.store.parquet.StoredColumn;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.text.Labelled;
import org.jumpsweep.theory.Lemmas;

/**
 * How long a phase takes in one cell.
 *
 * @param lambda the share of the population at which diversity counts as lost
 * @param time summed up as runtimes are: a phase that ended counts as solved, and one that the end
 *     of its run cut off counts with the iterations it had
 * @param cutByOptimum how many were cut off by the optimum, and not by the budget
 */
public record PhaseTime(ProofPhase phase, double lambda, CellSummary time, long cutByOptimum)
    implements Serializable {

  /** The two phases of Theorem 4's proof. */
  public enum ProofPhase implements Labelled {
    /** Until the largest species is at most μ/2 (Lemma 9). */
    TO_HALF,
    /** From then until it reaches λμ (Lemma 10). */
    DIVERSE
  }

  private record PhaseOfCell(Cell cell, double lambda, ProofPhase phase) implements Serializable {}

  /** Sums up the table {@code phases} on the executors, and has the times judged. */
  static List<PhaseTime> all(ByCell tables, Collection<Cell> incomplete, TailFindings tails) {
    ByCell.Cutter<TaskFile, ObjLongConsumer<PhaseOfCell>> cutter =
        (file, to) -> file.forEachWithOutcome((row, run) -> add(row, run.solved(), to));
    List<PhaseTime> all =
        tables
            .numbers(Table.PHASES, cutter, PhaseOfCell::cell)
            .map(PhaseTime::of)
            .map(p -> incomplete.contains(p.cell()) ? p.with(p.time.inDoubt(Doubt.INCOMPLETE)) : p)
            .sorted(
                comparing(PhaseTime::cell).thenComparing(p -> p.lambda).thenComparing(p -> p.phase))
            .toList();
    UnaryOperator<CellSummary> judge = tails.judge(all.stream().map(PhaseTime::time).toList());
    return all.stream().map(p -> p.with(judge.apply(p.time))).toList();
  }

  /** Each phase is its packed wait, and then 1 if the optimum, and not the budget, cut it off. */
  private static void add(StoredRow row, boolean isSolved, ObjLongConsumer<PhaseOfCell> numbers) {
    ObjLongConsumer<ProofPhase> waits =
        (phase, wait) -> {
          PhaseOfCell key = new PhaseOfCell(row.cell(), row.get(StoredColumn.LAMBDA), phase);
          numbers.accept(key, wait);
          numbers.accept(key, isSolved && !SortedWaits.isFinished(wait) ? 1 : 0);
        };
    if (row.find(StoredColumn.TO_HALF).isPresent()) {
      boolean hasCollapsed = row.get(StoredColumn.COLLAPSED);
      waits.accept(ProofPhase.TO_HALF, SortedWaits.pack(row.get(StoredColumn.TO_HALF), true));
      waits.accept(
          ProofPhase.DIVERSE, SortedWaits.pack(row.get(StoredColumn.DIVERSE), hasCollapsed));
    } else if (row.find(StoredColumn.ON_PLATEAU).isPresent()) {
      waits.accept(ProofPhase.TO_HALF, SortedWaits.pack(row.get(StoredColumn.ON_PLATEAU), false));
    }
  }

  private static PhaseTime of(PhaseOfCell key, List<long[]> pieces) {
    WaitProfile profile = new WaitProfile();
    for (long wait : ByCell.column(pieces, 0, 2)) {
      int ended = SortedWaits.isFinished(wait) ? 1 : 0;
      profile.add(SortedWaits.time(wait), ended, 1 - ended);
    }
    long cutByOptimum = Arrays.stream(ByCell.column(pieces, 1, 2)).sum();
    return new PhaseTime(key.phase, key.lambda, CellSummary.of(key.cell, profile), cutByOptimum);
  }

  public Cell cell() {
    return time.cell();
  }

  /** The time to half over Lemma 9's expression; null where that says nothing, or in doubt. */
  public @Nullable Interval lemma9Ratio() {
    return phase == ProofPhase.TO_HALF && cell().isAlgorithm1() && time.isUsable()
        ? time.ert().times(1 / Lemmas.lemma9Time(cell()))
        : null;
  }

  PhaseTime with(CellSummary judged) {
    return new PhaseTime(phase, lambda, judged, cutByOptimum);
  }

  /** The series along μ, or if there is none along n, of one time per cell. */
  public static List<Series> series(List<CellSummary> times) {
    List<Series> alongMu = Grouping.along(Axis.MU, times);
    return alongMu.isEmpty() ? Grouping.byRule(Axis.N, times, List.of()) : alongMu;
  }
}
