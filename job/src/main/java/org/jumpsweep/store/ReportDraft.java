package org.jumpsweep.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.collections4.SetUtils;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Lease;
import org.jumpsweep.store.journal.Leases;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.StoredColumn;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.text.Numbers;

/** The derived tables and the report of one snapshot, which enter the folder together. */
public final class ReportDraft {
  private static final String EDITED = "edited";

  private final Snapshot snapshot;
  private final Storage storage;
  private final String build;
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /**
   * An empty draft.
   *
   * @param build differs between any two builds that might write different reports
   */
  public ReportDraft(Snapshot snapshot, String build) {
    this.snapshot = snapshot;
    this.build = build;
    storage = snapshot.storage;
  }

  /** Whether the folder already has what this build would make of the snapshot. */
  public static boolean isCurrent(Snapshot snapshot, String build) {
    return snapshot.report().isCurrent(build);
  }

  static String pathOf(Table table) {
    return table.label() + "/" + table.label() + ".parquet";
  }

  /** Adds a derived table. Columns are ints, longs, doubles, booleans or strings. */
  public void table(Table table, List<StoredColumn<?>> columns, Stream<@Nullable Object[]> rows) {
    if (!table.isDerived()) {
      throw new IllegalArgumentException(table.label() + " is not a derived table");
    }
    RowWriter out = new RowWriter(StoredColumn.schema(columns.stream()));
    rows.forEachOrdered(out::add);
    files.put(pathOf(table), out.finish(Map.of()));
  }

  /** Adds a file such as {@code report.html}. */
  public void file(String path, String text) {
    files.put(path, text.getBytes(UTF_8));
  }

  public void keep(Verdicts verdicts) {
    if (!verdicts.kept.isEmpty()) {
      files.put(Verdicts.FILE, Verdicts.encode(verdicts.kept));
    }
  }

  /** Writes the files into another, empty folder, and leaves the snapshot's as it is. */
  public Path writeInto(Path folder) throws IOException {
    files.remove(Verdicts.FILE);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      FileUtils.writeByteArrayToFile(folder.resolve(file.getKey()).toFile(), file.getValue());
    }
    return folder;
  }

  /**
   * Replaces the folder's report. Of what is in its way, all that jumpsweep did not write just so
   * is set aside; other files stay.
   *
   * @throws StoredFile.GoneException if a report that may be of a later state has come first
   */
  public void publish() {
    publish(Leases.TERM);
  }

  void publish(Duration term) {
    try (Lease lease = Leases.ofReports(storage, term).await();
        Transaction transaction = new Transaction(lease)) {
      Snapshot now = Snapshot.of(storage);
      List<String> stamp = now.listing.lines(StoredReport.STAMP);
      boolean isOvertaken = !stamp.equals(snapshot.listing.lines(StoredReport.STAMP));
      if (isOvertaken && !snapshot.report().state().equals(now.report().state())) {
        throw new StoredFile.GoneException("The report of " + now.location());
      }
      List<String> setAside = stage(transaction, now);
      transaction.put(StoredReport.STAMP, snapshot.report().nextStamp(build, files));
      transaction.commit();
      now.listing.removeMarks(Table::isDerived);
      if (!setAside.isEmpty()) {
        storage.tell(
            "Set aside in %s: %s that jumpsweep is not known to have written just so (%s%s). To keep an edit in use, copy the file under a name of your own."
                .formatted(
                    storage.describe(EDITED),
                    Numbers.counted(setAside.size(), "file"),
                    String.join(", ", setAside.subList(0, Math.min(3, setAside.size()))),
                    setAside.size() > 3 ? ", ..." : ""));
      }
    }
  }

  /** Returns the paths of the files that are set aside. */
  private List<String> stage(Transaction transaction, Snapshot now) {
    Map<String, String> written = now.report().written();
    Set<String> inTheWay = new LinkedHashSet<>(files.keySet());
    now.files(Table::isDerived).forEach(file -> inTheWay.add(file.path()));
    List<String> setAside = new ArrayList<>();
    for (String path : SetUtils.union(inTheWay, written.keySet())) {
      byte[] old = storage.read(path).orElse(null);
      byte[] next = files.get(path);
      // A merge adds to the verdicts.
      boolean isEdited =
          old != null
              && !JsonFiles.hash(old).equals(written.get(path))
              && !path.equals(Verdicts.FILE);
      if (Arrays.equals(old, next) || (isEdited && !inTheWay.contains(path))) {
        continue;
      } else if (old != null && isEdited) {
        transaction.copyAside(path, old, EDITED);
        setAside.add(path);
      }
      if (next == null) {
        transaction.delete(path);
      } else {
        transaction.put(path, next);
      }
    }
    return setAside;
  }
}
