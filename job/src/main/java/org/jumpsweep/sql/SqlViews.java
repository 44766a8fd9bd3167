package org.jumpsweep.sql;

import static org.jumpsweep.text.Terminal.printable;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private static final int ATTEMPTS = 5;
  private static final Pattern NOT_FOUND =
      Pattern.compile("TABLE_OR_VIEW_NOT_FOUND.*?`([^`]*)` cannot");

  private final SparkSession spark;
  private final ResultsFolder folder;
  private Snapshot snapshot;
  private @Nullable Storage scratch;
  private final Map<Table, Object> definitions = new EnumMap<>(Table.class);
  private final Map<Table, RuntimeException> refusals = new EnumMap<>(Table.class);

  SqlViews(SparkSession spark, ResultsFolder folder) {
    this.spark = spark;
    this.folder = folder;
    snapshot = folder.snapshot();
  }

  /** The tables that have a file. */
  List<String> filled() {
    return Arrays.stream(Table.values()).filter(snapshot::has).map(Table::label).toList();
  }

  /** The columns of the tables that a statement names, or of all if it names none. */
  List<String> columnsFor(String statement) {
    List<Table> all = Arrays.stream(Table.values()).filter(snapshot::has).toList();
    List<Table> named = all.stream().filter(table -> mayUse(statement, table)).toList();
    return (named.isEmpty() ? all : named).stream().flatMap(this::columns).toList();
  }

  private Stream<String> columns(Table table) {
    try {
      return snapshot.columns(table).stream();
    } catch (RuntimeException e) {
      // A query on the table will say what is wrong with it.
      return Stream.empty();
    }
  }

  private static boolean mayUse(String statement, Table table) {
    return hasWord(statement, "show") || hasWord(statement, table.label());
  }

  private static boolean hasWord(String statement, String word) {
    return Pattern.compile("(?i)\\b" + word + "\\b").matcher(statement).find();
  }

  /** It begins again if a sweep or a report replaces a file meanwhile. */
  @SuppressWarnings("ReferenceEquality") // A folder that has not changed keeps its snapshot.
  void refreshFor(String statement) {
    List<Table> named =
        Stream.of(Table.values())
            .filter(one -> mayUse(statement, one) && !isUsersOwn(one))
            .toList();
    // SHOW reads no row.
    List<Table> read = named.stream().filter(one -> hasWord(statement, one.label())).toList();
    for (int attempt = 1; ; attempt++) {
      snapshot = folder.snapshotAfter(snapshot);
      try {
        define(named, folder.activeSweep().isPresent() ? outOfReach(read) : snapshot);
        if (refusals.isEmpty()
            || attempt == ATTEMPTS
            || folder.snapshotAfter(snapshot) == snapshot) {
          return;
        }
      } catch (Exception e) { // Spark throws checked exceptions without declaring them.
        if (attempt == ATTEMPTS || folder.snapshotAfter(snapshot) == snapshot) {
          throw e;
        }
      }
    }
  }

  /** A query that has printed rows cannot begin again, so beside a sweep it reads copies. */
  private Snapshot outOfReach(List<Table> named) {
    scratch = scratch == null ? Storage.temporary() : scratch;
    // The runs tell which recordings count.
    boolean needsRuns = named.stream().anyMatch(Table::isOfParts);
    return snapshot.copyTo(scratch, one -> named.contains(one) || (needsRuns && one == Table.RUNS));
  }

  private void define(List<Table> named, Snapshot state) {
    refusals.clear();
    for (Table table : named) {
      try {
        Dataset<Row> rows = state.read(spark, table);
        // A small table is one partition, so that grouping and sorting it take no shuffle.
        (state.isSmall(table) ? rows.coalesce(1) : rows).createOrReplaceTempView(table.label());
        definition(table).ifPresent(view -> definitions.put(table, view));
      } catch (FolderException e) {
        // The word may be a column's name, so this counts only if the table is missed.
        spark.catalog().dropTempView(table.label());
        refusals.put(table, e);
      }
    }
  }

  /** A better account than Spark's of a table that it did not find. */
  Optional<RuntimeException> explain(String sparkMessage) {
    return NOT_FOUND.matcher(sparkMessage).results().findFirst().map(one -> missing(one.group(1)));
  }

  private RuntimeException missing(String name) {
    Optional<Table> refused =
        refusals.keySet().stream().filter(one -> one.label().equalsIgnoreCase(name)).findFirst();
    String message =
        "there is no table `%s`; this folder has %s"
            .formatted(printable(name), String.join(", ", filled()));
    return refused.map(refusals::get).orElseGet(() -> new BadInputException(message));
  }

  /** Whether the user has put another view in the table's place for this session. */
  @SuppressWarnings("ReferenceEquality") // Two views that read alike are still two.
  private boolean isUsersOwn(Table table) {
    return definition(table).filter(view -> view != definitions.get(table)).isPresent();
  }

  private Optional<Object> definition(Table table) {
    scala.Option<?> view = spark.sessionState().catalog().getRawTempView(table.label());
    return view.isDefined() ? Optional.of(view.get()) : Optional.empty();
  }
}
