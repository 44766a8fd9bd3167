package org.jumpsweep.analysis.plateau;

import static java.util.Comparator.comparing;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.tuple.Pair;
import org.jumpsweep.analysis.cell.ByCell;
import org.jumpsweep.analysis.plateau.StepRates.StepCount;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.store.parquet.StoredColumn;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Sums up the table {@code transitions} on the executors. */
public final class StepQuery {
  /** One for each cell with transitions. */
  public final List<StepSummary> summaries;

  /** By size and event. */
  private final ByCell.Gathered<Cell, Map<Pair<Integer, String>, StepCount>> counts;

  StepQuery(ByCell tables) {
    counts = tables.sums(Table.TRANSITIONS, StepQuery::add);
    Stream<StepSummary> all = counts.map((cell, pieces) -> StepSummary.of(steps(cell, pieces)));
    summaries = all.sorted(comparing(StepSummary::cell)).toList();
  }

  private static void add(StoredRow row, Map<Pair<Integer, String>, StepCount> sums) {
    StepCount count =
        new StepCount(
            Event.valueOf(row.get(StoredColumn.EVENT).toUpperCase(Locale.ROOT)),
            row.get(StoredColumn.SIZE),
            BigInteger.valueOf(row.get(StoredColumn.ITERATIONS)),
            BigInteger.valueOf(row.get(StoredColumn.UP)),
            BigInteger.valueOf(row.get(StoredColumn.DOWN)));
    sums.merge(Pair.of(count.size(), row.get(StoredColumn.EVENT)), count, StepCount::plus);
  }

  private static CellSteps steps(Cell cell, List<Map<Pair<Integer, String>, StepCount>> pieces) {
    var ascending = new TreeMap<>(ByCell.merged(pieces, StepCount::plus));
    return new CellSteps(cell, new StepRates(List.copyOf(ascending.values())));
  }

  /** The steps of the largest species in a few of the cells, in the order given. */
  public List<CellSteps> of(List<Cell> cells) {
    return cells.stream()
        .map(counts.of(cells, StepQuery::steps)::get)
        .filter(Objects::nonNull)
        .toList();
  }
}
