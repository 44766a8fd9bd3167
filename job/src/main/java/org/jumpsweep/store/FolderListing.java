package org.jumpsweep.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jumpsweep.store.files.Disk.FileInfo;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Journal;
import org.jumpsweep.store.journal.Leases;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;

/**
 * A folder's files at one moment. A change that has its journal counts as made, so a staged file
 * may be listed for its table.
 *
 * @param files by table and name, but those named as jumpsweep names them before any copy
 * @param documents the content of the small files that describe the others
 * @param names those in the folder itself
 * @param marks each {@link Journal#MARK} that stands in a table
 */
record FolderListing(
    List<StoredFile> files,
    Map<String, ByteBuffer> documents,
    Set<String> names,
    List<StoredFile> marks) {
  private static final List<String> DOCUMENTS =
      List.of(Manifest.FILE, StoredReport.STAMP, Verdicts.FILE, FolderWriter.MERGE_NOTE);

  private static final Pattern OWN_NAME = Pattern.compile("part-[0-9a-f-]{36}\\.parquet");
  private static final int MOST_LOOKS = 100;

  private record ListedFile(String path, long bytes) {}

  /** A look takes several calls, between which a writer may act. So two in a row must agree. */
  static FolderListing of(Storage storage) {
    FolderListing last = look(storage);
    for (int looks = 1; looks < MOST_LOOKS; looks++) {
      FolderListing next = look(storage);
      if (next.documents.equals(last.documents)
          && Manifest.fingerprint(next.files).equals(Manifest.fingerprint(last.files))) {
        return next;
      }
      last = next;
    }
    throw new StoredFile.GoneException("A file of " + storage.describe(""));
  }

  void removeMarks(Predicate<Table> tables) {
    marks.stream()
        .filter(mark -> tables.test(mark.table()))
        .forEach(mark -> mark.storage().delete(mark.path()));
  }

  Optional<byte[]> document(String name) {
    return Optional.ofNullable(documents.get(name)).map(ByteBuffer::array);
  }

  /** None if the document is absent. */
  List<String> lines(String name) {
    return new String(document(name).orElse(new byte[0]), UTF_8).lines().toList();
  }

  /** Staged files are listed before their tables, so one that moves meanwhile is seen. */
  private static FolderListing look(Storage storage) {
    SortedMap<String, ListedFile> found = new TreeMap<>();
    List<Journal> journals = new ArrayList<>();
    for (Leases leases :
        List.of(Leases.ofSweeps(storage, Leases.TERM), Leases.ofReports(storage, Leases.TERM))) {
      journals.addAll(leases.journals(list(storage, leases.folder(), found)));
    }
    Set<String> names = list(storage, "", found);
    Stream.of(Table.values())
        .map(Table::label)
        .filter(names::contains)
        .forEach(table -> list(storage, table, found));
    journals.forEach(journal -> journal.takeIn(found, storage));
    Map<String, ByteBuffer> documents = new HashMap<>();
    for (String name : DOCUMENTS) {
      Optional.ofNullable(found.get(name))
          .flatMap(file -> storage.read(file.path).or(() -> storage.read(name)))
          .ifPresent(bytes -> documents.put(name, ByteBuffer.wrap(bytes)));
    }
    List<StoredFile> files = new ArrayList<>();
    List<StoredFile> marks = new ArrayList<>();
    for (Table table : Table.values()) {
      String prefix = table.label() + "/";
      for (var entry : found.subMap(prefix, prefix + Character.MAX_VALUE).entrySet()) {
        String name = entry.getKey().substring(prefix.length());
        ListedFile at = entry.getValue();
        // A table's files are those that Spark would take for them.
        if (name.endsWith(".parquet") && !name.startsWith(".") && !name.startsWith("_")) {
          (name.equals(Journal.MARK) ? marks : files)
              .add(new StoredFile(storage, table, name, at.bytes, storage, at.path));
        }
      }
    }
    files.sort(Comparator.comparing(StoredFile::table).thenComparing(FolderListing::isCopy));
    return new FolderListing(files, documents, Set.copyOf(names), marks);
  }

  private static Set<String> list(Storage storage, String folder, Map<String, ListedFile> found) {
    Map<String, FileInfo> entries = storage.entries(folder);
    entries.forEach(
        (name, info) -> {
          String path = folder.isEmpty() ? name : folder + "/" + name;
          if (!info.isFolder()) {
            found.put(path, new ListedFile(path, info.bytes()));
          }
        });
    return entries.keySet();
  }

  private static boolean isCopy(StoredFile file) {
    return file.table().isDerived()
        ? !file.path().equals(ReportDraft.pathOf(file.table()))
        : !OWN_NAME.matcher(file.name()).matches();
  }
}
