package org.jumpsweep.sql;

import static org.jumpsweep.text.Terminal.printable;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.text.failure.BadInputException;

/**
 * A folder's tables as views. Each is made just before a statement that names it: a query then sees
 * one state, with what a running sweep has stored so far, and neither waits for nor fails on
 * another table.
 */
final class SqlViews {
  private static final Pattern NOT_FOUND =
      Pattern.compile("TABLE_OR_VIEW_NOT_FOUND.*?`([^`]*)` cannot");

  private final SparkSession spark;
  private final ResultsFolder folder;
  private Snapshot snapshot;
  private @Nullable Storage scratch;
  private final Map<Table, Object> definitions = new EnumMap<>(Table.class);
  private final Map<String, RuntimeException> refusals =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  SqlViews(SparkSession spark, ResultsFolder folder) {
    this.spark = spark;
    this.folder = folder;
    snapshot = folder.snapshot();
  }

  /** The tables that have a file. */
  List<String> filled() {
    return tables(snapshot::has).stream().map(Table::label).toList();
  }

  /** The columns of the tables that a statement names, or of all if it names none. */
  List<String> columnsFor(String statement) {
    List<Table> named = tables(table -> snapshot.has(table) && hasWord(statement, table.label()));
    List<String> columns = new ArrayList<>();
    for (Table table : named.isEmpty() ? tables(snapshot::has) : named) {
      try {
        columns.addAll(snapshot.columns(table));
      } catch (RuntimeException e) {
        // A query on the table will say what is wrong with it.
      }
    }
    return columns;
  }

  private static List<Table> tables(Predicate<Table> test) {
    return Stream.of(Table.values()).filter(test).toList();
  }

  private static boolean hasWord(String statement, String word) {
    return Pattern.compile("(?i)\\b" + word + "\\b").matcher(statement).find();
  }

  /** Makes the views that a statement may use, of the folder as it is now. */
  void refreshFor(String statement) {
    snapshot = folder.snapshotAfter(snapshot);
    refusals.clear();
    List<Table> read = tables(table -> hasWord(statement, table.label()) && !isUsersOwn(table));
    Snapshot state = folder.activeSweep().isPresent() ? outOfReach(read) : snapshot;
    // SHOW needs all views, but reads no row.
    for (Table table : hasWord(statement, "show") ? tables(one -> !isUsersOwn(one)) : read) {
      try {
        Dataset<Row> rows = state.read(spark, table);
        // A small table is one partition, so that grouping and sorting it take no shuffle.
        (state.isSmall(table) ? rows.coalesce(1) : rows).createOrReplaceTempView(table.label());
        definitions.put(table, definition(table).get());
      } catch (FolderException e) {
        // The word may be a column's name, so this counts only if the table is missed.
        spark.catalog().dropTempView(table.label());
        refusals.put(table.label(), e);
      }
    }
  }

  /** Whether the folder has changed since the last refresh. */
  @SuppressWarnings("ReferenceEquality") // A folder that has not changed keeps its snapshot.
  boolean areOutdated() {
    return folder.snapshotAfter(snapshot) != snapshot;
  }

  /** A query that has printed rows cannot begin again, so beside a sweep it reads copies. */
  private Snapshot outOfReach(List<Table> named) {
    scratch = scratch == null ? Storage.temporary() : scratch;
    // The runs tell which recordings count.
    boolean needsRuns = named.stream().anyMatch(Table::isOfParts);
    return snapshot.copyTo(scratch, one -> named.contains(one) || (needsRuns && one == Table.RUNS));
  }

  /** A better account than Spark's of a table that it did not find. */
  Optional<RuntimeException> explain(String sparkMessage) {
    return NOT_FOUND.matcher(sparkMessage).results().findFirst().map(one -> missing(one.group(1)));
  }

  private RuntimeException missing(String name) {
    String message =
        "there is no table `%s`; this folder has %s"
            .formatted(printable(name), String.join(", ", filled()));
    return refusals.getOrDefault(name, new BadInputException(message));
  }

  /** Whether the user has put another view in the table's place for this session. */
  @SuppressWarnings("ReferenceEquality") // Two views that read alike are still two.
  private boolean isUsersOwn(Table table) {
    return definition(table).isDefined() && definition(table).get() != definitions.get(table);
  }

  private scala.Option<?> definition(Table table) {
    return spark.sessionState().catalog().getRawTempView(table.label());
  }
}
