package org.jumpsweep.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jumpsweep.store.parquet.Table;

/** A results folder as DuckDB sees it: a reader that shares no code with the writer. */
public final class StoredRows {
  private static Connection connection;

  private StoredRows() {}

  /** The rows of all stored tables, sorted, without the time they took. */
  public static Map<Table, List<String>> of(Path dir) {
    Map<Table, List<String>> tables = new EnumMap<>(Table.class);
    for (Table table : Table.values()) {
      if (!table.isDerived()) {
        tables.put(
            table,
            query(dir, table, "SELECT COLUMNS(lambda c: c != 'seconds') FROM t ORDER BY ALL"));
      }
    }
    return tables;
  }

  /** Queries one table, named t, and joins each row's values by spaces. No file gives no rows. */
  public static List<String> query(Path dir, Table table, String sql) {
    return files(dir, table).isEmpty()
        ? List.of()
        : rows("WITH t AS (" + from(dir, table) + ") " + sql);
  }

  /** Queries a folder that has all tables, under their names. */
  public static List<String> query(Path dir, String sql) {
    StringJoiner tables = new StringJoiner(", ", "WITH ", " ");
    for (Table table : Table.values()) {
      tables.add(table.label() + " AS (" + from(dir, table) + ")");
    }
    return rows(tables + "FROM (" + sql.strip().replaceFirst(";$", "") + ")");
  }

  private static String from(Path dir, Table table) {
    return "FROM read_parquet('"
        + dir.resolve(table.label()).toString().replace("'", "''")
        + "/*.parquet')";
  }

  private static synchronized List<String> rows(String sql) {
    List<String> rows = new ArrayList<>();
    try (Statement statement = connection().createStatement();
        ResultSet result = statement.executeQuery(sql)) {
      int columns = result.getMetaData().getColumnCount();
      while (result.next()) {
        StringJoiner row = new StringJoiner(" ");
        for (int column = 1; column <= columns; column++) {
          row.add(String.valueOf(result.getObject(column)));
        }
        rows.add(row.toString());
      }
    } catch (SQLException e) {
      throw new AssertionError("DuckDB cannot run " + sql, e);
    }
    return rows;
  }

  private static Connection connection() throws SQLException {
    if (connection == null) {
      connection = DriverManager.getConnection("jdbc:duckdb:");
      try (Statement statement = connection.createStatement()) {
        // Tests replace files faster than modification times tell.
        statement.execute("SET enable_external_file_cache = false; SET threads = 1");
      }
    }
    return connection;
  }

  /** All files in a table's folder, sorted. */
  public static List<Path> files(Path dir, Table table) {
    return below(dir.resolve(table.label())).stream().filter(Files::isRegularFile).toList();
  }

  /** Every name below a folder with its time and content, to show that nothing was touched. */
  public static Map<String, String> snapshot(Path dir) throws IOException {
    Map<String, String> entries = new TreeMap<>();
    for (Path path : below(dir)) {
      byte[] content = Files.isRegularFile(path) ? Files.readAllBytes(path) : new byte[0];
      entries.put(
          dir.relativize(path).toString(),
          Files.getLastModifiedTime(path) + " " + Arrays.hashCode(content));
    }
    return entries;
  }

  /** Copies a folder with all in it. */
  public static Path copy(Path from, Path to) throws IOException {
    for (Path path : below(from)) {
      Files.copy(path, to.resolve(from.relativize(path)));
    }
    return to;
  }

  private static List<Path> below(Path dir) {
    if (!Files.exists(dir)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(dir)) {
      return paths.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
