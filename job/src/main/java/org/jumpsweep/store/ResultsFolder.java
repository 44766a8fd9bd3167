package org.jumpsweep.store;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Lease;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.Schemas;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.text.Terminal;

/**
 * A folder of results, on any Hadoop file system. Opening one writes nothing. A folder that is
 * refused throws {@link FolderException}; a failing file system, {@link UncheckedIOException}.
 */
public final class ResultsFolder {
  private static final String FIGURES = "figures";
  private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

  /** What file managers leave in a folder that its owner thinks empty. */
  private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

  private final Storage storage;
  private final FolderReader reader;

  private ResultsFolder(Storage storage) {
    this.storage = storage;
    reader = new FolderReader(storage);
  }

  /** Opens existing results, at a local path or a URL, with Hadoop's default settings. */
  public static ResultsFolder open(String location) {
    return open(location, new Configuration());
  }

  /** Opens existing results, at a local path or a URL. */
  public static ResultsFolder open(String location, Configuration hadoop) {
    Storage storage = Storage.at(location, hadoop);
    if (!isResults(storage)) {
      throw new FolderException(
          storage.describe("")
              + (storage.exists("")
                  ? " is not a results folder: it has no " + Manifest.FILE + "."
                  : " does not exist.")
              + " Name the folder that `jumpsweep run` wrote.");
    }
    return new ResultsFolder(storage);
  }

  /** Opens a place to sweep into: existing results, an empty folder, or none yet. */
  public static ResultsFolder openOrNew(String location, Configuration hadoop) {
    Storage storage = Storage.at(location, hadoop);
    if (!isResults(storage)) {
      // A sweep that starts at the same moment creates its work folder before anything else.
      List<String> names = storage.list("").stream().filter(n -> !LITTER.contains(n)).toList();
      if (!names.isEmpty() && !names.contains(Storage.WORK)) {
        throw new FolderException(
            "%s holds something else (%s) and no %s. Choose a new or empty folder with --out."
                .formatted(storage.describe(""), names.get(0), Manifest.FILE));
      }
    }
    return new ResultsFolder(storage);
  }

  /** Whether a local folder holds results of any version. */
  public static boolean isAt(Path folder) {
    Path manifest = folder.resolve(Manifest.FILE);
    return Files.isDirectory(folder.resolve(Storage.WORK))
        || (Files.isRegularFile(manifest) && Manifest.isOurs(manifest));
  }

  private static boolean isResults(Storage storage) {
    if (storage.status("").filter(FileStatus::isFile).isPresent()) {
      throw new FolderException(storage.describe("") + " is a file. Name a folder.");
    }
    return Manifest.read(storage).isPresent() || storage.exists(Storage.WORK);
  }

  /** Sends what readers must be told, such as of duplicates, to the user. Each is said once. */
  public ResultsFolder tell(Consumer<String> notices) {
    reader.tell(notices);
    return this;
  }

  public Snapshot snapshot() {
    return new Snapshot(this);
  }

  Storage storage() {
    return storage;
  }

  /** The folder's absolute path or URL, as {@link #open} takes it. */
  public String location() {
    return storage.describe("");
  }

  /** The absolute path or URL of a file in the folder. */
  public String location(String relativePath) {
    return storage.describe(relativePath);
  }

  /** Whether this folder lies somewhere below the other. */
  public boolean isInside(ResultsFolder other) {
    return storage.path("").toString().startsWith(other.storage.path("") + "/");
  }

  /** The folder's path, if it is on the local file system. */
  public Optional<Path> localPath() {
    return storage.localRoot();
  }

  /** The calls of {@code run} so far, oldest first. */
  public List<Invocation> invocations() {
    return Manifest.read(storage).orElse(Manifest.EMPTY).invocations();
  }

  /** The process that is sweeping into this folder now, if any. */
  public Optional<String> activeSweep() {
    return Lease.holder(storage, Lease.TERM);
  }

  /** Refuses the folder if a sweep is plainly under way in it. Only {@link #lock} is sure. */
  public void requireIdle() {
    Optional<String> holder = activeSweep();
    if (holder.isPresent()) {
      throw Lease.inUse(storage, holder.get());
    }
  }

  /** Becomes the folder's only publisher, creating it if need be. Notices are for the user. */
  public FolderWriter lock(Consumer<String> notices) {
    try {
      return lock(notices, Lease.TERM, RETRY_PAUSE);
    } catch (UncheckedIOException e) {
      if (storage.exists(Storage.WORK)) {
        throw e;
      }
      throw new FolderException(
          "Cannot write to %s (%s). Choose another folder with --out."
              .formatted(location(), String.valueOf(e.getCause()).replaceFirst("^\\S+: ", "")));
    }
  }

  FolderWriter lock(Consumer<String> notices, Duration term, Duration retryPause) {
    tell(notices);
    return new FolderWriter(
        storage, term, retryPause, notice -> notices.accept(Terminal.printable(notice)));
  }

  /** Passes on each stored run and estimate once, without Spark, and names the damaged files. */
  public List<String> scan(Consumer<StoredRun> runs, Consumer<EstimateRecord> estimates) {
    return reader.scan(runs, estimates);
  }

  /** Makes the next {@link #scan} find damage inside recordings too, and tell of all copies. */
  public void verify() {
    reader.verify();
  }

  /** Whether the table has a file. */
  public boolean has(Table table) {
    return !StoredFile.list(storage, table).isEmpty();
  }

  /**
   * A table as it is now, with each run and estimate once. Without a file a stored table is empty,
   * and a derived one refused.
   */
  public Dataset<Row> read(SparkSession spark, Table table) {
    return table.isDerived()
        ? SparkTables.derived(spark, reader.derivedFile(table))
        : SparkTables.stored(spark, storage, table, reader.leftOut(table));
  }

  /** Passes on the rows that {@link #read} gives of a stored table, without Spark. */
  public void forEachRow(Table table, Consumer<StoredRow> action) {
    reader.forEachRow(table, action);
  }

  /** Whether setting Spark up to share out the table takes longer than the work on it. */
  public boolean isSmall(Table table) {
    return StoredFile.list(storage, table).stream().mapToLong(StoredFile::bytes).sum()
        <= StoredTables.SMALL_BYTES;
  }

  /** The names of a table's columns, without Spark. */
  public List<String> columns(Table table) {
    return table.isDerived()
        ? RowReader.columnNames(reader.derivedFile(table))
        : Schemas.of(table).getFields().stream().map(Type::getName).toList();
  }

  /** Runs an action that reads the folder, and again if it failed as a sweep replaced files. */
  public void readSteadily(Runnable action) {
    reader.steadily(action);
  }

  /** Refuses a folder that a crash has left with rows out of sight. */
  void requireSettled() {
    if (!reader.settles()) {
      throw new FolderException(reader.unsettled());
    }
  }

  /** Replaces a derived table. Columns are ints, longs, doubles, booleans or strings. */
  public void replace(Table table, StructType schema, Iterator<Row> rows) {
    if (!table.isDerived()) {
      throw new IllegalArgumentException(table.label() + " is not a derived table");
    }
    String file = table.label() + ".parquet";
    publish(
        table.label() + "/" + file,
        staged -> {
          try (RowWriter out = new RowWriter(storage, staged, Schemas.fromSpark(schema))) {
            while (rows.hasNext()) {
              Row row = rows.next();
              Object[] values = new Object[row.size()];
              Arrays.setAll(values, row::get);
              out.write(values);
            }
            out.finish(Map.of());
          }
        });
    for (StoredFile other : StoredFile.list(storage, table)) {
      if (!other.name().equals(file)) {
        storage.delete(other.path());
        reader.notice(
            "%s stood beside %s, and is removed, since the table is rebuilt."
                .formatted(other, location(table.label() + "/" + file)));
      }
    }
  }

  /** Writes or replaces a file such as {@code report.html}; no reader sees a part of it. */
  public void writeFile(String relativePath, byte[] bytes) {
    publish(relativePath, staged -> storage.write(staged, bytes));
  }

  /** Deletes what {@link #writeFile} wrote, if anything. */
  public void deleteFile(String relativePath) {
    storage.delete(relativePath);
  }

  /** What {@link #writeFile} wrote, if anything. */
  public Optional<byte[]> readFile(String relativePath) {
    return storage.read(relativePath);
  }

  private void publish(String target, Consumer<String> writing) {
    String staged = Storage.WORK + "/" + UUID.randomUUID() + Transaction.STAGED;
    try {
      writing.accept(staged);
      storage.move(staged, target);
    } finally {
      storage.delete(staged);
    }
  }

  /** Deletes the SVG and CSV files in {@code figures/}, before a report writes them anew. */
  public void clearFigures() {
    storage.list(FIGURES).stream()
        .filter(name -> name.endsWith(".svg") || name.endsWith(".csv"))
        .forEach(name -> storage.delete(FIGURES + "/" + name));
  }
}
