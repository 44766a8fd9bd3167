package org.jumpsweep.analysis.plateau;

import static java.util.Comparator.comparing;
import static org.jumpsweep.store.parquet.StoredColumn.COLLAPSED;
import static org.jumpsweep.store.parquet.StoredColumn.DIVERSE;
import static org.jumpsweep.store.parquet.StoredColumn.LAMBDA;
import static org.jumpsweep.store.parquet.StoredColumn.ON_PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.TO_HALF;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.TailFindings;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.stats.doubt.WaitProfile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Sums up the table {@code phases} on the executors. */
final class PhaseQuery {
  private record PhaseOfCell(Cell cell, double lambda, ProofPhase phase) implements Serializable {}

  private PhaseQuery() {}

  static List<PhaseTime> times(ByCell tables, Collection<Cell> incomplete, TailFindings tails) {
    ByCell.Cutter<ObjLongConsumer<PhaseOfCell>> cutter =
        (file, to) -> file.forEachWithOutcome((row, outcome) -> add(row, outcome, to));
    Comparator<PhaseTime> order =
        comparing(PhaseTime::cell).thenComparing(PhaseTime::lambda).thenComparing(PhaseTime::phase);
    List<PhaseTime> all =
        tables
            .numbers(Table.PHASES, cutter, PhaseOfCell::cell)
            .map(PhaseQuery::time)
            .sorted(order)
            .toList();
    UnaryOperator<CellSummary> checked =
        one -> incomplete.contains(one.cell()) ? one.inDoubt(Doubt.INCOMPLETE) : one;
    List<CellSummary> judged =
        tails.judged(all.stream().map(PhaseTime::time).map(checked).toList());
    return IntStream.range(0, all.size()).mapToObj(i -> all.get(i).with(judged.get(i))).toList();
  }

  /** Each phase is its packed wait, and then 1 if the optimum, and not the budget, cut it off. */
  private static void add(StoredRow row, Outcome run, ObjLongConsumer<PhaseOfCell> numbers) {
    ObjLongConsumer<ProofPhase> waits =
        (phase, wait) -> {
          PhaseOfCell key = new PhaseOfCell(row.cell(), row.get(LAMBDA), phase);
          numbers.accept(key, wait);
          numbers.accept(key, run.solved() && !SortedWaits.isFinished(wait) ? 1 : 0);
        };
    if (row.find(TO_HALF).isPresent()) {
      waits.accept(ProofPhase.TO_HALF, SortedWaits.pack(row.get(TO_HALF), true));
      waits.accept(ProofPhase.DIVERSE, SortedWaits.pack(row.get(DIVERSE), row.get(COLLAPSED)));
    } else if (row.find(ON_PLATEAU).isPresent()) {
      waits.accept(ProofPhase.TO_HALF, SortedWaits.pack(row.get(ON_PLATEAU), false));
    }
  }

  private static PhaseTime time(PhaseOfCell key, List<long[]> pieces) {
    long[] numbers = ByCell.joined(pieces);
    WaitProfile profile = new WaitProfile();
    long cutByOptimum = 0;
    for (int i = 0; i < numbers.length; i += 2) {
      int ended = SortedWaits.isFinished(numbers[i]) ? 1 : 0;
      profile.add(SortedWaits.time(numbers[i]), ended, 1 - ended);
      cutByOptimum += numbers[i + 1];
    }
    return new PhaseTime(key.phase, key.lambda, CellSummary.of(key.cell, profile), cutByOptimum);
  }
}
