package org.jumpsweep.store.part;

import static java.util.stream.Collectors.groupingBy;
import static org.jumpsweep.store.parquet.StoredColumn.BUDGET;
import static org.jumpsweep.store.parquet.StoredColumn.KERNEL;
import static org.jumpsweep.store.parquet.StoredColumn.SEED;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.StoredColumn;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;

/** Which runs the parts of one or more folders hold. It changes nothing. */
public final class PartScan {
  private static final List<String> COLUMNS =
      Stream.of(SEED, SOLVED, BUDGET, KERNEL).map(StoredColumn::name).toList();

  /** In the listing's order, which decides between equal copies of a run. */
  public final List<Part> parts = new ArrayList<>();

  public final List<Stretch> stretches = new ArrayList<>();

  /** The files of recordings that belong to no part, and so do not count. */
  public final Set<StoredFile> strays = new LinkedHashSet<>();

  private final Map<Cell, Cell> cells = new ConcurrentHashMap<>();

  /** What runs share that differ only in seed and result. */
  public record Shared(Cell cell, boolean solved, long budget, int kernelVersion) {}

  /** Consecutive rows of a part, at eight bytes a run. */
  @SuppressWarnings("ArrayRecordComponent") // Stretches are never compared.
  public record Stretch(Part part, int firstRow, long[] seeds, Shared shared) {
    public Cell cell() {
      return shared.cell;
    }
  }

  /** Reads the files of runs among these, and checks the recordings. */
  public PartScan(List<StoredFile> listing, FileCheck check) {
    listing.stream().filter(file -> file.table() != Table.RUNS).forEach(strays::add);
    check.verify(List.copyOf(strays));
    strays.removeAll(check.damaged);
    Map<List<?>, List<StoredFile>> recordings =
        strays.stream().collect(groupingBy(PartScan::partOf));
    List<StoredFile> ofRuns = listing.stream().filter(file -> file.table() == Table.RUNS).toList();
    for (var found : check.readAll(ofRuns, reader -> read(reader, recordings)).values()) {
      parts.add(found.getKey());
      stretches.addAll(found.getValue());
      found.getKey().recordings.values().forEach(strays::remove);
    }
  }

  private static List<?> partOf(StoredFile file) {
    return List.of(file.storage(), file.name());
  }

  private Map.Entry<Part, List<Stretch>> read(
      RowReader reader, Map<List<?>, List<StoredFile>> recordings) {
    List<Shared> shared = new ArrayList<>();
    List<LongStream.Builder> seeds = new ArrayList<>();
    reader.forEach(
        column -> COLUMNS.contains(column) || StoredColumn.isAxis(column),
        row -> {
          if (row.changedBesidesSeed()) {
            Cell cell = cells.computeIfAbsent(row.cell(), same -> same);
            shared.add(new Shared(cell, row.get(SOLVED), row.get(BUDGET), row.get(KERNEL)));
            seeds.add(LongStream.builder());
          }
          seeds.get(seeds.size() - 1).add(row.seed());
        });
    List<StoredFile> atHand = recordings.getOrDefault(partOf(reader.file), List.of());
    Part part = Part.of(reader, shared.stream().allMatch(Shared::solved), atHand);
    List<Stretch> found = new ArrayList<>();
    for (int i = 0, row = 0; i < shared.size(); row += found.get(i++).seeds.length) {
      found.add(new Stretch(part, row, seeds.get(i).build().toArray(), shared.get(i)));
    }
    return Map.entry(part, found);
  }
}
