package org.jumpsweep.text.print;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.text.Csv;

/** A header line, and a line for each row. */
final class CsvPrinter implements RowPrinter {
  private final PrintWriter out;
  private String pendingHeader;

  CsvPrinter(List<String> columns, PrintWriter out) {
    this.out = out;
    this.pendingHeader = Csv.line(columns);
  }

  @Override
  public void print(List<? extends @Nullable Object> row) {
    finish();
    out.print(Csv.line(row));
  }

  @Override
  public void finish() {
    out.print(pendingHeader);
    pendingHeader = "";
  }
}
