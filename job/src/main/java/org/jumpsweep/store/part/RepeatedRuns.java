package org.jumpsweep.store.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.part.PartScan.Stretch;

/** The runs that occur more than once among parts, by cell and seed. */
final class RepeatedRuns {
  /** Each cell's, in order of seed. Arrays, since a map takes several times the memory. */
  private final Map<Cell, RepeatedRun[]> runs = new HashMap<>();

  private final Map<Cell, long[]> seeds = new HashMap<>();

  RepeatedRuns(List<Stretch> stretches) {
    Map<Cell, List<long[]>> all = new HashMap<>();
    for (Stretch stretch : stretches) {
      all.computeIfAbsent(stretch.cell(), cell -> new ArrayList<>(1)).add(stretch.seeds());
    }
    all.forEach(
        (cell, lists) -> {
          long[] repeated = repeatedAmong(lists);
          if (repeated.length > 0) {
            seeds.put(cell, repeated);
            runs.put(
                cell,
                LongStream.of(repeated).mapToObj(RepeatedRun::new).toArray(RepeatedRun[]::new));
          }
        });
  }

  private static long[] repeatedAmong(List<long[]> lists) {
    long[] sorted = lists.stream().flatMapToLong(LongStream::of).toArray();
    Arrays.sort(sorted);
    return IntStream.range(1, sorted.length)
        .filter(i -> sorted[i] == sorted[i - 1] && (i == 1 || sorted[i] != sorted[i - 2]))
        .mapToLong(i -> sorted[i])
        .toArray();
  }

  boolean isEmpty() {
    return seeds.isEmpty();
  }

  @Nullable RepeatedRun find(StoredRow row) {
    return isEmpty() ? null : find(row.cell(), row.seed());
  }

  @Nullable RepeatedRun find(Cell cell, long seed) {
    long[] sorted = seeds.get(cell);
    RepeatedRun[] ofCell = runs.get(cell);
    int index = sorted == null ? -1 : Arrays.binarySearch(sorted, seed);
    return index < 0 || ofCell == null ? null : ofCell[index];
  }
}
