package org.jumpsweep.print;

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
}
