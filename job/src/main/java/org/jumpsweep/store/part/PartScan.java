package org.jumpsweep.store.part;

import static org.jumpsweep.store.parquet.StoredColumn.BUDGET;
import static org.jumpsweep.store.parquet.StoredColumn.KERNEL;
import static org.jumpsweep.store.parquet.StoredColumn.SEED;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.Schemas;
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
  public final List<StoredFile> strays;

  private final Map<Cell, Cell> cells = new ConcurrentHashMap<>();
  private final Map<PartName, Map<Probe, StoredFile>> recordings = new HashMap<>();

  /** Consecutive rows of a part that differ only in seed and result, at eight bytes a run. */
  @SuppressWarnings("ArrayRecordComponent") // Stretches are never compared.
  public record Stretch(
      Part part,
      int firstRow,
      long[] seeds,
      Cell cell,
      boolean solved,
      long budget,
      int kernelVersion) {}

  /** What the rows of a stretch share. */
  private record Shared(Cell cell, boolean solved, long budget, int kernelVersion) {}

  private record PartName(Storage storage, String name) {
    PartName(StoredFile file) {
      this(file.storage(), file.name());
    }
  }

  /** Reads the files of runs among these, and checks the recordings. */
  public PartScan(List<StoredFile> listing, FileCheck check) {
    check.verify(listing.stream().filter(file -> file.table() != Table.RUNS).toList());
    List<StoredFile> intact = new ArrayList<>();
    for (Probe probe : Probe.values()) {
      for (StoredFile file : listing) {
        if (file.table() == Table.of(probe) && !check.damaged.contains(file)) {
          recordings
              .computeIfAbsent(new PartName(file), name -> new EnumMap<>(Probe.class))
              .put(probe, file);
          intact.add(file);
        }
      }
    }
    List<StoredFile> ofRuns = listing.stream().filter(file -> file.table() == Table.RUNS).toList();
    Set<StoredFile> inParts = new HashSet<>();
    for (Map.Entry<Part, List<Stretch>> found : check.readAll(ofRuns, this::read)) {
      parts.add(found.getKey());
      stretches.addAll(found.getValue());
      inParts.addAll(found.getKey().recordings.values());
    }
    strays = intact.stream().filter(file -> !inParts.contains(file)).toList();
  }

  private Map.Entry<Part, List<Stretch>> read(RowReader reader) {
    List<Shared> shared = new ArrayList<>();
    List<LongStream.Builder> seeds = new ArrayList<>();
    reader.forEach(
        column -> COLUMNS.contains(column) || Schemas.isAxis(column),
        row -> {
          if (row.changedBesidesSeed()) {
            shared.add(
                new Shared(
                    cells.computeIfAbsent(row.cell(), same -> same),
                    row.get(SOLVED),
                    row.get(BUDGET),
                    row.get(KERNEL)));
            seeds.add(LongStream.builder());
          }
          seeds.get(seeds.size() - 1).add(row.seed());
        });
    Part part =
        Part.of(
            reader.file(),
            reader.footer(),
            shared.stream().allMatch(Shared::solved),
            recordings.getOrDefault(new PartName(reader.file()), Map.of()));
    List<Stretch> found = new ArrayList<>();
    for (int i = 0, row = 0; i < shared.size(); i++) {
      Shared its = shared.get(i);
      long[] itsSeeds = seeds.get(i).build().toArray();
      found.add(
          new Stretch(part, row, itsSeeds, its.cell, its.solved, its.budget, its.kernelVersion));
      row += itsSeeds.length;
    }
    return Map.entry(part, found);
  }
}
