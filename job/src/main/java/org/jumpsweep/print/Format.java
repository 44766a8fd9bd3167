package org.jumpsweep.print;

import java.io.PrintWriter;
import java.util.List;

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
