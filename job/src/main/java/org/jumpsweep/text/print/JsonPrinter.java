package org.jumpsweep.text.print;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.Terminal;

/** One JSON array, with an object for each row on a line of its own. */
final class JsonPrinter implements RowPrinter {
  private final List<String> keys = new ArrayList<>();
  private final PrintWriter out;
  private boolean started;

  JsonPrinter(List<String> columns, PrintWriter out) {
    this.out = out;
    // A join may name two columns alike, and a JSON reader would keep only one of them.
    Set<String> taken = new HashSet<>();
    for (String column : columns) {
      String key = column;
      for (int i = 2; !taken.add(key); i++) {
        key = column + "_" + i;
      }
      keys.add(quoted(key) + ":");
    }
  }

  @Override
  public void print(List<? extends @Nullable Object> row) {
    StringJoiner object = new StringJoiner(",", "{", "}");
    for (int i = 0; i < row.size(); i++) {
      object.add(keys.get(i) + json(row.get(i)));
    }
    // Such characters stand only inside strings, where a JSON reader undoes their escapes.
    out.print((started ? ",\n" : "[\n") + Terminal.printable(object.toString()));
    started = true;
  }

  @Override
  public void finish() {
    out.print(started ? "\n]\n" : "[]\n");
  }

  private static String json(@Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return Numbers.exact(number);
    }
    return value == null || value instanceof Boolean || value instanceof Nested
        ? String.valueOf(value)
        : quoted(value.toString());
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
