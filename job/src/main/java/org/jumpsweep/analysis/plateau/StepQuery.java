package org.jumpsweep.analysis.plateau;

import static org.jumpsweep.store.parquet.StoredColumn.DOWN;
import static org.jumpsweep.store.parquet.StoredColumn.EVENT;
import static org.jumpsweep.store.parquet.StoredColumn.ITERATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.SIZE;
import static org.jumpsweep.store.parquet.StoredColumn.UP;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.plateau.StepRates.StepCount;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Sums up the table {@code transitions} on the executors. */
final class StepQuery {
  private record Step(Cell cell, int size, String event) implements Serializable {}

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

  private final JavaRDD<CellSteps> steps;

  StepQuery(ByCell tables) {
    steps =
        tables
            .<Step, StepSums>pieces(
                Table.TRANSITIONS,
                (file, sums) ->
                    file.forEach(
                        row ->
                            sums.merge(
                                new Step(row.cell(), row.get(SIZE), row.get(EVENT)),
                                new StepSums(row),
                                StepSums::plus)),
                Step::cell)
            .flatMap(StepQuery::byCell);
  }

  private static Iterator<CellSteps> byCell(Map<Step, List<StepSums>> pieces) {
    Map<Cell, List<StepCount>> counts = new HashMap<>();
    pieces.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(Step::size).thenComparing(Step::event)))
        .forEach(
            its ->
                counts
                    .computeIfAbsent(its.getKey().cell, cell -> new ArrayList<>())
                    .add(count(its.getKey(), its.getValue())));
    return counts.entrySet().stream()
        .map(its -> new CellSteps(its.getKey(), new StepRates(its.getValue())))
        .iterator();
  }

  private static StepCount count(Step step, List<StepSums> pieces) {
    StepSums sums = pieces.stream().reduce(StepSums::plus).orElseThrow();
    return new StepCount(
        Event.valueOf(step.event.toUpperCase(Locale.ROOT)),
        step.size,
        sums.iterations.doubleValue(),
        sums.up.doubleValue(),
        sums.down.doubleValue());
  }

  List<StepSummary> summaries() {
    return steps.map(StepSummary::of).collect().stream()
        .sorted(Comparator.comparing(StepSummary::cell))
        .toList();
  }

  List<CellSteps> of(List<Cell> cells) {
    Set<Cell> wanted = Set.copyOf(cells);
    return steps.filter(its -> wanted.contains(its.cell())).collect().stream()
        .sorted(Comparator.comparing(CellSteps::cell))
        .toList();
  }
}
