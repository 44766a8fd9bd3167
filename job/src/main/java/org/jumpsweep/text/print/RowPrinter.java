package org.jumpsweep.text.print;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints one result as its rows arrive, in bounded memory. */
public interface RowPrinter {
  /** A list, map or struct, as JSON text. */
  record Nested(String json) {
    @Override
    public String toString() {
      return json;
    }
  }

  /** Values are numbers, booleans, strings, {@link Nested} or null. */
  void print(List<? extends @Nullable Object> row);

  void finish();

  /** How rows are printed. */
  public enum Format {
    TABLE,
    CSV,
    JSON;

    /** Starts a result with these columns. Nothing is printed before its first row or its end. */
    public RowPrinter open(List<String> columns, PrintWriter out) {
      return switch (this) {
        case TABLE -> new TablePrinter(columns, out);
        case CSV -> new CsvPrinter(columns, out);
        case JSON -> new JsonPrinter(columns, out);
      };
    }
  }
}
