package org.jumpsweep.sql;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.text.Terminal;
import org.jumpsweep.text.failure.BadInputException;

/**
 * A folder's tables as views. Each is made just before a statement that names it: a query then sees
 * one state, with what a running sweep has stored so far, and neither waits for nor fails on
 * another table.
 */
final class SqlViews {
  private final SparkSession spark;
  private final ResultsFolder folder;
  private Snapshot snapshot;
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
    return Pattern.compile("(?i)\\b(show|" + table.label() + ")\\b").matcher(statement).find();
  }

  void refreshFor(String statement) {
    refusals.clear();
    snapshot = folder.snapshotAfter(snapshot);
    for (Table table : Table.values()) {
      if (mayUse(statement, table) && !isUsersOwn(table)) {
        try {
          read(table).createOrReplaceTempView(table.label());
          definition(table).ifPresent(view -> definitions.put(table, view));
        } catch (FolderException e) {
          // The word may be a column's name, so this counts only if the table is missed.
          spark.catalog().dropTempView(table.label());
          refusals.put(table, e);
        }
      }
    }
  }

  /** A small table is one partition, so that grouping and sorting it take no shuffle. */
  private Dataset<Row> read(Table table) {
    Dataset<Row> rows = snapshot.read(spark, table);
    return snapshot.isSmall(table) ? rows.coalesce(1) : rows;
  }

  /** A better account than Spark's of a table that it did not find. */
  Optional<RuntimeException> explain(String sparkMessage) {
    Matcher missing =
        Pattern.compile("TABLE_OR_VIEW_NOT_FOUND.*?`([^`]*)` cannot").matcher(sparkMessage);
    if (!missing.find()) {
      return Optional.empty();
    }
    String name = missing.group(1);
    return Optional.of(
        refusals.entrySet().stream()
            .filter(refusal -> refusal.getKey().label().equalsIgnoreCase(name))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseGet(
                () ->
                    new BadInputException(
                        "there is no table `%s`; this folder has %s"
                            .formatted(Terminal.printable(name), String.join(", ", filled())))));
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
