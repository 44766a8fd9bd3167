package org.jumpsweep.store;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.estimate.KnownFault;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Maker.Attribution;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.FileCheck;

/**
 * One state of a folder: its manifest, and the files that count. Whatever happens to the folder
 * later, a call gives the rows of this state, each once and from a file that has been checked, or
 * else it throws.
 */
public final class Snapshot {
  final Storage storage;
  final FolderListing listing;
  final Manifest manifest;

  private final FileCheck check = new FileCheck();
  private final Map<Table, Map<StoredFile, BitSet>> counting = new EnumMap<>(Table.class);
  private final Map<Table, StoredFile> derivedCopies = new EnumMap<>(Table.class);
  private final Set<Inventory> scanned = new HashSet<>();
  private @Nullable Inventory inventory;

  /** Empty unless it is {@linkplain #narrowedTo narrowed}. */
  private Optional<Invocation.Filter> filter = Optional.empty();

  Predicate<Cell> isKept = cell -> true;

  Snapshot(Storage storage, FolderListing listing) {
    this.storage = storage;
    this.listing = listing;
    manifest =
        listing
            .document(Manifest.FILE)
            .map(bytes -> Manifest.decode(storage, bytes, listing.names()))
            .orElse(Manifest.EMPTY);
  }

  static Snapshot of(Storage storage) {
    return new Snapshot(storage, FolderListing.of(storage));
  }

  /** The same state, with these stored tables read from copies, which no sweep can take away. */
  public Snapshot copyTo(Storage scratch, Predicate<Table> tables) {
    Predicate<Table> stays = tables.negate().or(Table::isDerived);
    List<StoredFile> copies =
        listing.files().stream()
            .map(file -> stays.test(file.table()) ? file : file.copyTo(scratch))
            .toList();
    return new Snapshot(
        storage, new FolderListing(copies, listing.documents(), listing.names(), listing.marks()));
  }

  /** The same state for an analysis, as if the other cells had never been asked for or stored. */
  public Snapshot narrowedTo(Set<Cell> kept, Invocation.Filter condition) {
    Snapshot narrowed = new Snapshot(storage, listing);
    narrowed.inventory = inventory;
    narrowed.isKept = kept::contains;
    narrowed.filter = Optional.of(condition);
    return narrowed;
  }

  /** Whether a stored file has left the folder since. */
  boolean hasLostFiles() {
    return !new HashSet<>(of(storage).storedFiles()).containsAll(storedFiles());
  }

  /** The folder's absolute path or URL. */
  public String location() {
    return storage.describe("");
  }

  /** Tells the user something of the folder, once. */
  public void tell(String notice) {
    storage.tell(notice);
  }

  /** The calls of {@code run} so far, oldest first. */
  public List<Invocation> invocations() {
    List<Invocation> calls = manifest.invocations();
    return calls.stream().map(call -> filter.map(call::narrowedTo).orElse(call)).toList();
  }

  /** By the algorithms' names. A folder of an earlier format may lack any. */
  public Map<String, Maker> makers() {
    return manifest.makers();
  }

  /** The algorithms whose runs were set aside by a sweep that has not been done since. */
  public Set<String> remaking() {
    return manifest.remaking();
  }

  StoredReport report() {
    return new StoredReport(this);
  }

  public Verdicts verdicts() {
    return new Verdicts(this);
  }

  /** The folders whose merge into this one has begun and not ended. */
  public List<String> unmerged() {
    return listing.lines(FolderWriter.MERGE_NOTE);
  }

  /** What to tell of them. */
  public Optional<String> unfinishedMerge() {
    return unmerged().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "A merge of %s into this folder is unfinished, so their runs may be missing. Repeat it; to give it up, delete %s."
                .formatted(
                    String.join(", ", unmerged()), storage.describe(FolderWriter.MERGE_NOTE)));
  }

  List<StoredFile> files(Predicate<Table> tables) {
    return listing.files().stream().filter(file -> tables.test(file.table())).toList();
  }

  List<StoredFile> storedFiles() {
    return files(table -> !table.isDerived());
  }

  /** Whether the table has a file. */
  public boolean has(Table table) {
    return !files(table::equals).isEmpty();
  }

  /** Whether setting Spark up to share out the table takes longer than the work on it. */
  public boolean isSmall(Table table) {
    return bytes(table) <= Holdings.SMALL_BYTES;
  }

  public long bytes(Table table) {
    return files(table::equals).stream().mapToLong(StoredFile::bytes).sum();
  }

  synchronized Inventory inventory() {
    if (inventory == null) {
      inventory = new Inventory(storedFiles(), check, (file, cell) -> true);
    }
    return inventory;
  }

  /** The paths of the stored files that are damaged. */
  public List<String> damaged() {
    Set<StoredFile> damaged = inventory().check.damaged;
    return storedFiles().stream().filter(damaged::contains).map(StoredFile::path).toList();
  }

  /** The algorithms with files of several versions, as when files were copied in. */
  public Set<String> mixed() {
    Stream<Attribution> foreign = Maker.foreign(inventory().attributions, makers()).stream();
    return new TreeSet<>(foreign.map(Attribution::algorithm).toList());
  }

  private void requireUnmixed(Inventory rows) {
    for (Attribution mixed : Maker.foreign(rows.attributions, makers())) {
      throw new FolderException(
          "%s was made by another version of %s than the folder records, and runs of two versions must not be mixed. Move such files out, or let `jumpsweep run` with that algorithm's config replay them."
              .formatted(mixed.file(), mixed.algorithm()));
    }
  }

  /** Refuses a folder with a damaged file in a stored table, or with a {@link #mixed} algorithm. */
  public Snapshot requireWhole() {
    inventory().check.requireWhole(storedFiles());
    requireUnmixed(inventory());
    return this;
  }

  /** Passes on each run and estimate once, without Spark, but none of a {@link #damaged} file. */
  public void scan(Consumer<StoredRun> runs, Consumer<EstimateRecord> estimates) {
    announce(inventory());
    Stream.of(Table.values()).filter(Table::isDerived).forEach(report()::find);
    inventory().forEach(isKept, runs, estimates);
  }

  /** The cells that {@link #scan} meets. */
  public Set<Cell> cells() {
    Set<Cell> cells = new HashSet<>(inventory().estimates.counting.keySet());
    inventory().runs.stretches.forEach(stretch -> cells.add(stretch.cell()));
    cells.removeIf(isKept.negate());
    return cells;
  }

  /** A table. Without a file a stored table is empty, and a derived one refused. */
  public Dataset<Row> read(SparkSession spark, Table table) {
    if (!table.isDerived()) {
      Map<StoredFile, BitSet> files = counting(table);
      scanned.forEach(this::requireUnmixed);
      return SparkTables.stored(spark, table, files);
    }
    return SparkTables.derived(spark, derivedCopies.computeIfAbsent(table, report()::checkedCopy));
  }

  /** Passes on the rows that {@link #read} gives of a stored table, without Spark. */
  public void forEachRow(Table table, Consumer<StoredRow> action) {
    counting(table).forEach((file, repeated) -> file.forEachBut(repeated, action));
  }

  /** The same rows of runs or of a recording, file by file, for tasks with these settings. */
  public List<TaskFile> taskFiles(Table table, Configuration hadoop) {
    SerializableConfiguration settings = new SerializableConfiguration(hadoop);
    Map<String, StoredFile> runs = new HashMap<>();
    files(Table.RUNS::equals).forEach(file -> runs.put(file.name(), file));
    List<TaskFile> found = new ArrayList<>();
    for (Map.Entry<StoredFile, BitSet> file : counting(table).entrySet()) {
      StoredFile ofRuns = requireNonNull(runs.get(file.getKey().name()));
      found.add(new TaskFile(settings, file.getKey(), ofRuns, file.getValue()));
    }
    return found;
  }

  /** The names of a table's columns, without Spark. */
  public List<String> columns(Table table) {
    return (table.isDerived() ? report().require(table).reader().schema : table.schema())
        .getFields().stream().map(Type::getName).toList();
  }

  /** The files of a stored table that count, each with its rows that do not. */
  private synchronized Map<StoredFile, BitSet> counting(Table table) {
    return counting.computeIfAbsent(table, this::findCounting);
  }

  private Map<StoredFile, BitSet> findCounting(Table table) {
    boolean isVouched = table.isOfParts() && manifest.vouchesFor(files(Table::isOfParts));
    // Otherwise the runs tell which recordings count. Other recordings may be far larger.
    List<StoredFile> needed =
        files(each -> each == table || (each == Table.RUNS && table.isOfParts() && !isVouched));
    Map<StoredFile, BitSet> found = new LinkedHashMap<>();
    if (isVouched) {
      check.verify(needed);
      needed.forEach(file -> found.put(file, new BitSet()));
    } else {
      Inventory rows =
          inventory != null ? inventory : new Inventory(needed, check, (file, cell) -> true);
      announce(rows);
      scanned.add(rows);
      files(table::equals).forEach(file -> found.put(file, rows.leftOut.of(file)));
      rows.runs.strays.forEach(found::remove);
    }
    check.requireWhole(needed);
    if (filter.isPresent()) {
      found.replaceAll(this::withOtherCells);
    }
    return found;
  }

  private BitSet withOtherCells(StoredFile file, BitSet repeated) {
    BitSet rows = (BitSet) repeated.clone();
    file.forEachBut(repeated, row -> rows.set(row.index(), !isKept.test(row.cell())));
    return rows;
  }

  private void announce(Inventory rows) {
    rows.notices().forEach(storage::tell);
    if (!rows.notices().isEmpty()) {
      tell("The next `jumpsweep run` on this folder clears that up safely.");
    }
    Map<String, Integer> faults = new TreeMap<>();
    rows.estimates
        .records()
        .filter(each -> each.estimate().converged())
        .flatMap(each -> KnownFault.of(each.cell(), each.estimate()).stream())
        .forEach(fault -> faults.merge(fault.describe(), 1, Integer::sum));
    String notice =
        "Outdated, whatever `converged` says: %s by %s. `jumpsweep run` replaces such a value; until then `jumpsweep report` takes it as not converged.";
    faults.forEach((fault, count) -> tell(notice.formatted(counted(count, "estimate"), fault)));
  }
}
