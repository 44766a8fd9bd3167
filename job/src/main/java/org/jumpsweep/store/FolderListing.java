package org.jumpsweep.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jumpsweep.store.files.Disk.FileInfo;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Journal;
import org.jumpsweep.store.journal.Leases;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredFile.FilePlace;
import org.jumpsweep.store.parquet.Table;

/**
 * A folder's files at one moment. A change that has its journal counts as made, so a staged file
 * may be listed for its table.
 *
 * @param files by table and name, but those named as jumpsweep names them before any copy
 * @param documents the content of the small files that describe the others
 * @param names those in the folder itself
 * @param marked the tables in which a {@link Journal#MARK} stands
 */
record FolderListing(
    List<StoredFile> files,
    Map<String, ByteBuffer> documents,
    Set<String> names,
    Set<Table> marked) {

  private static final List<String> DOCUMENTS =
      List.of(Manifest.FILE, ReportStamp.FILE, Verdicts.FILE, FolderMerge.NOTE);

  private static final Pattern OWN_NAME = Pattern.compile("part-[0-9a-f-]{36}\\.parquet");
  private static final int MOST_LOOKS = 100;

  private record ListedFile(String path, long bytes) {}

  /** A look takes several calls, between which a writer may act. So two in a row must agree. */
  static FolderListing of(Storage storage) {
    FolderListing last = look(storage);
    for (int looks = 1; looks < MOST_LOOKS; looks++) {
      FolderListing next = look(storage);
      if (next.agreesWith(last)) {
        return next;
      }
      last = next;
    }
    throw new StoredFile.GoneException("A file of " + storage.describe(""));
  }

  /** Whether both show the same, wherever its files lie. */
  boolean agreesWith(FolderListing other) {
    return documents.equals(other.documents)
        && Manifest.fingerprint(files).equals(Manifest.fingerprint(other.files));
  }

  List<String> marks(Predicate<Table> tables) {
    return marked.stream().filter(tables).map(FolderListing::markIn).toList();
  }

  private static String markIn(Table table) {
    return table.label() + "/" + Journal.MARK;
  }

  Optional<byte[]> document(String name) {
    return Optional.ofNullable(documents.get(name)).map(ByteBuffer::array);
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
    Set<Table> marked = EnumSet.noneOf(Table.class);
    for (Table table : Table.values()) {
      if (names.contains(table.label())
          && list(storage, table.label(), found).contains(Journal.MARK)) {
        marked.add(table);
        found.remove(markIn(table));
      }
    }
    journals.forEach(journal -> journal.takeIn(found, storage));
    Map<String, ByteBuffer> documents = new HashMap<>();
    for (String name : DOCUMENTS) {
      Optional.ofNullable(found.get(name))
          .flatMap(file -> storage.read(file.path).or(() -> storage.read(name)))
          .ifPresent(bytes -> documents.put(name, ByteBuffer.wrap(bytes)));
    }
    return new FolderListing(tables(storage, found), documents, Set.copyOf(names), marked);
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

  /** A table's files are those that Spark would take for them. */
  private static List<StoredFile> tables(Storage storage, SortedMap<String, ListedFile> found) {
    List<StoredFile> files = new ArrayList<>();
    for (Table table : Table.values()) {
      String prefix = table.label() + "/";
      found
          .subMap(prefix, prefix + Character.MAX_VALUE)
          .forEach(
              (path, file) -> {
                String name = path.substring(prefix.length());
                if (name.endsWith(".parquet") && !name.startsWith(".") && !name.startsWith("_")) {
                  FilePlace place = new FilePlace(storage, file.path);
                  files.add(new StoredFile(storage, table, name, file.bytes, place));
                }
              });
    }
    files.sort(Comparator.comparing(StoredFile::table).thenComparing(FolderListing::isCopy));
    return List.copyOf(files);
  }

  private static boolean isCopy(StoredFile file) {
    return file.table().isDerived()
        ? !file.path().equals(ReportDraft.pathOf(file.table()))
        : !OWN_NAME.matcher(file.name()).matches();
  }
}
