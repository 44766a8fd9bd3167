package org.jumpsweep.store;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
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
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Lease;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.Schemas;
import org.jumpsweep.store.parquet.Table;

/**
 * A folder of results, on any Hadoop file system. Opening one writes nothing. A folder that is
 * refused throws {@link FolderException}; a failing file system, {@link UncheckedIOException}.
 */
public final class ResultsFolder {
  private static final String FIGURES = "figures";
  private static final Duration RETRY_PAUSE = Duration.ofMillis(500);
  private static final byte[] PARQUET_MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

  /** What file managers leave in a folder that its owner thinks empty. */
  private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

  private final Storage storage;

  private ResultsFolder(Storage storage) {
    this.storage = storage;
  }

  /** Whether a location names its file system. */
  public static boolean isUrl(String location) {
    return Storage.isUrl(location);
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

  private static boolean isResults(Storage storage) {
    if (storage.status("").filter(FileStatus::isFile).isPresent()) {
      throw new FolderException(storage.describe("") + " is a file. Name a folder.");
    }
    return Manifest.read(storage).isPresent() || storage.exists(Storage.WORK);
  }

  /** The folder's absolute path or URL, as {@link #open} takes it. */
  public String location() {
    return storage.describe("");
  }

  /** The absolute path or URL of a file in the folder. */
  public String location(String relativePath) {
    return storage.describe(relativePath);
  }

  /** The folder's path, if it is on the local file system. */
  public Optional<Path> localPath() {
    return storage.localRoot();
  }

  /** The calls of {@code run} so far, oldest first. */
  public List<Invocation> invocations() {
    return Manifest.read(storage).orElse(List.of());
  }

  /** The process that is sweeping into this folder now, if any. */
  public Optional<String> activeSweep() {
    return Lease.holder(storage);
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
    return new FolderWriter(storage, term, retryPause, notices);
  }

  /** Passes on all that is stored, without Spark, and returns the names of damaged files. */
  public List<String> scan(Consumer<StoredRun> runs, Consumer<EstimateRecord> estimates) {
    return new Inventory(storage, runs, estimates).damaged;
  }

  /** Whether the table has a file. */
  public boolean has(Table table) {
    return !storage.files(table.label()).isEmpty();
  }

  /** A table as it is now. Without a file a stored table is empty, and a derived one refused. */
  public Dataset<Row> read(SparkSession spark, Table table) {
    List<String> files = storage.files(table.label());
    files.forEach(file -> requireWhole(table, table.label() + "/" + file));
    DataFrameReader reader =
        spark
            .read()
            .option("pathGlobFilter", "*.parquet")
            // Brackets and stars in the folder's name are no pattern.
            .option("__globPaths__", "false");
    String path = storage.path(table.label()).toString();
    if (table.isDerived()) {
      if (files.isEmpty()) {
        throw new FolderException(
            "%s has no %s table yet. `jumpsweep report` builds it."
                .formatted(location(), table.label()));
      }
      return reader.parquet(path);
    }
    StructType schema = Schemas.toSpark(Schemas.of(table));
    Dataset<Row> rows =
        files.isEmpty()
            ? spark.createDataFrame(List.<Row>of(), schema)
            : reader.schema(schema).parquet(path);
    for (Axis axis : Schemas.ADDED_AXES) {
      rows =
          rows.withColumn(
              axis.name(), coalesce(col(axis.name()), lit(axis.defaultValue().orElseThrow())));
    }
    return rows;
  }

  /** Spark would fail later, without saying what to do. */
  private void requireWhole(Table table, String name) {
    long length = storage.status(name).map(FileStatus::getLen).orElse(-1L);
    if (length >= 0 && (length < 2L * PARQUET_MAGIC.length || !endsWithMagic(name, length))) {
      throw new FolderException(
          "%s is cut short. `jumpsweep %s` makes it again."
              .formatted(location(name), table.isDerived() ? "report" : "run"));
    }
  }

  private boolean endsWithMagic(String name, long length) {
    return storage.attempt(
        "read",
        name,
        () -> {
          try (FSDataInputStream in = storage.open(name)) {
            byte[] tail = new byte[PARQUET_MAGIC.length];
            in.readFully(length - tail.length, tail);
            return Arrays.equals(tail, PARQUET_MAGIC);
          }
        });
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
    storage.files(table.label()).stream()
        .filter(other -> !other.equals(file))
        .forEach(other -> storage.delete(table.label() + "/" + other));
  }

  /** Writes or replaces a file such as {@code report.html}; no reader sees a part of it. */
  public void writeFile(String relativePath, byte[] bytes) {
    publish(relativePath, staged -> storage.write(staged, bytes));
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
