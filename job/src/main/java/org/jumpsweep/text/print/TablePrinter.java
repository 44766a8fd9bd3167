package org.jumpsweep.text.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.Terminal;

/** Aligned columns for people. The first rows set the widths, and a later one may widen them. */
final class TablePrinter implements RowPrinter {
  private static final int ROWS_HELD = 1000;

  /** A longer value is printed whole, but the other rows are not padded to it. */
  private static final int WIDEST = 80;

  private final PrintWriter out;
  private final int[] widths;
  private final boolean[] numeric;
  private final List<List<String>> held = new ArrayList<>();
  private boolean streaming;

  TablePrinter(List<String> columns, PrintWriter out) {
    this.out = out;
    this.widths = new int[columns.size()];
    this.numeric = new boolean[columns.size()];
    held.add(texts(columns));
  }

  @Override
  public void print(List<? extends @Nullable Object> row) {
    held.add(texts(row));
    if (streaming || held.size() > ROWS_HELD) {
      finish();
    }
  }

  @Override
  public void finish() {
    if (!streaming) {
      List<String> rule = new ArrayList<>();
      for (int width : widths) {
        rule.add("-".repeat(width));
      }
      held.add(1, rule);
      streaming = true;
    }
    held.forEach(this::write);
    held.clear();
  }

  private List<String> texts(List<? extends @Nullable Object> row) {
    List<String> texts = new ArrayList<>(row.size());
    for (int i = 0; i < row.size(); i++) {
      Object value = row.get(i);
      String text = value == null ? "NULL" : Terminal.printable(value.toString());
      if (value instanceof Number number) {
        text = Numbers.exact(number);
        numeric[i] = true;
      }
      widths[i] = Math.max(widths[i], Math.min(WIDEST, width(text)));
      texts.add(text);
    }
    return texts;
  }

  private void write(List<String> texts) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      String padding = " ".repeat(Math.max(0, widths[i] - width(text)));
      line.append(numeric[i] ? padding + text : text + padding).append("  ");
    }
    out.print(line.toString().stripTrailing() + "\n");
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
