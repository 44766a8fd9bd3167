package org.jumpsweep.analysis.plateau;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static org.jumpsweep.store.parquet.StoredColumn.DOWN;
import static org.jumpsweep.store.parquet.StoredColumn.EVENT;
import static org.jumpsweep.store.parquet.StoredColumn.ITERATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.SIZE;
import static org.jumpsweep.store.parquet.StoredColumn.UP;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.plateau.StepRates.StepCount;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Sums up the table {@code transitions} on the executors. */
public final class StepQuery {
  private record Step(int size, String event) implements Serializable {}

  /** Exact, so that they do not depend on the order of the rows. */
  private record StepSums(BigInteger iterations, BigInteger up, BigInteger down)
      implements Serializable {
    StepSums(StoredRow row) {
      this(
          BigInteger.valueOf(row.get(ITERATIONS)),
          BigInteger.valueOf(row.get(UP)),
          BigInteger.valueOf(row.get(DOWN)));
    }

    StepSums plus(StepSums more) {
      return new StepSums(iterations.add(more.iterations), up.add(more.up), down.add(more.down));
    }
  }

  /** One for each cell with transitions. */
  public final List<StepSummary> summaries;

  private final ByCell.Gathered<Cell, Map<Step, StepSums>> steps;

  StepQuery(ByCell tables) {
    steps =
        tables.pieces(
            Table.TRANSITIONS, (file, to) -> file.forEach(row -> add(row, to)), cell -> cell);
    Stream<StepSummary> all = steps.map((cell, pieces) -> StepSummary.of(steps(cell, pieces)));
    summaries = all.sorted(comparing(StepSummary::cell)).toList();
  }

  private static void add(StoredRow row, Map<Cell, Map<Step, StepSums>> sums) {
    sums.computeIfAbsent(row.cell(), cell -> new HashMap<>())
        .merge(new Step(row.get(SIZE), row.get(EVENT)), new StepSums(row), StepSums::plus);
  }

  private static CellSteps steps(Cell cell, List<Map<Step, StepSums>> pieces) {
    Map<Step, StepSums> all = new TreeMap<>(comparingInt(Step::size).thenComparing(Step::event));
    pieces.forEach(piece -> piece.forEach((step, sums) -> all.merge(step, sums, StepSums::plus)));
    List<StepCount> counts = new ArrayList<>();
    all.forEach((step, sums) -> counts.add(count(step, sums)));
    return new CellSteps(cell, new StepRates(counts));
  }

  private static StepCount count(Step step, StepSums sums) {
    Event event = Event.valueOf(step.event.toUpperCase(Locale.ROOT));
    return new StepCount(
        event,
        step.size,
        sums.iterations.doubleValue(),
        sums.up.doubleValue(),
        sums.down.doubleValue());
  }

  /** The steps of the largest species in a few of the cells, in the order given. */
  public List<CellSteps> of(List<Cell> cells) {
    return steps
        .only(cells)
        .map(StepQuery::steps)
        .sorted(comparingInt(one -> cells.indexOf(one.cell())))
        .toList();
  }
}
