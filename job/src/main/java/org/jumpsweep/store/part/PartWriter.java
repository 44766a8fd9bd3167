package org.jumpsweep.store.part;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Makes new parts, one for all the runs that share their traits. */
public final class PartWriter {
  private final Map<Part.Traits, Map<Table, RowWriter>> parts = new LinkedHashMap<>();

  /** Takes the rows of runs with these traits, and of their recordings. */
  public Consumer<StoredRow> rowsOf(Part.Traits traits) {
    var tables = parts.computeIfAbsent(traits, any -> new EnumMap<>(Table.class));
    return row -> tables.computeIfAbsent(row.table(), its -> new RowWriter(its.schema())).add(row);
  }

  /**
   * Copies the runs that count in a part, each with the recordings that count, wherever those lie.
   *
   * @param wanted whether a run is copied, by any of its rows
   */
  public void copy(Part part, Duplicates duplicates, Predicate<StoredRow> wanted) {
    Consumer<StoredRow> usual = rowsOf(part.traits);
    Map<RepeatedRun, Consumer<StoredRow>> repeated = new HashMap<>();
    Function<RepeatedRun, Consumer<StoredRow>> byTraits =
        run -> rowsOf(new Part.Traits(run.probes(), part.traits.solved()));
    for (StoredFile file : duplicates.filesFor(part)) {
      boolean isOwn = part.files().contains(file);
      file.forEachBut(
          duplicates.leftOut.of(file),
          row -> {
            RepeatedRun run = duplicates.find(row.cell(), row.seed());
            if (run == null && isOwn && wanted.test(row)) {
              usual.accept(row);
            } else if (run != null && run.counting().part().equals(part)) {
              repeated.computeIfAbsent(run, byTraits).accept(row);
            }
          });
    }
  }

  /**
   * Adds the parts that have a run.
   *
   * @param notes for the footers of their runs
   */
  public List<Part> finish(Transaction transaction, Map<String, String> notes) {
    List<Part> added = new ArrayList<>();
    parts.forEach(
        (traits, tables) -> {
          RowWriter runs = tables.remove(Table.RUNS);
          if (runs != null) {
            Map<String, String> footer = Part.footer(traits.probes(), tables.keySet());
            footer.putAll(notes);
            added.add(
                add(
                    transaction,
                    traits,
                    runs.finish(footer),
                    tables,
                    rows -> rows.finish(Map.of())));
          }
        });
    return added;
  }

  /** Adds the bytes of another folder's part, under a new name. They are checked once more. */
  public static Part addAsItIs(Transaction transaction, Part part) {
    Function<StoredFile, byte[]> checked = file -> file.reader().bytes;
    return add(transaction, part.traits, checked.apply(part.runs), part.recordings, checked);
  }

  /** The recordings go first, since they do not count without the runs. */
  private static <T> Part add(
      Transaction transaction,
      Part.Traits traits,
      byte[] runs,
      Map<Table, T> recordings,
      Function<T, byte[]> bytes) {
    String name = StoredFile.newName();
    Map<Table, StoredFile> files = new EnumMap<>(Table.class);
    recordings.forEach(
        (table, its) -> files.put(table, add(transaction, table, name, bytes.apply(its))));
    return new Part(add(transaction, Table.RUNS, name, runs), traits, files);
  }

  /** Adds one file to a stored table. */
  public static StoredFile add(Transaction transaction, Table table, String name, byte[] bytes) {
    StoredFile file = StoredFile.at(transaction.storage, table, name, bytes.length);
    transaction.add(file.path(), bytes);
    return file;
  }
}
