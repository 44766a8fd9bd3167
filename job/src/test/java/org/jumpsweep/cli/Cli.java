package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestSpark;
import org.jumpsweep.text.failure.Failures;

/** The command line in the tests' JVM, on their shared Spark. */
final class Cli {
  private Cli() {}

  static Printed call(Object... words) {
    String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
    if (args.length > 0 && Set.of("run", "sql").contains(args[0])) {
      TestSpark.session();
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Printed(code, out.toString(), err.toString());
  }

  /** The stdout of a command that must succeed. */
  static String ok(Object... words) {
    Printed printed = call(words);
    assertThat(printed.code()).as(printed.err()).isZero();
    return printed.out();
  }

  /** The message of a command that must be refused as bad input. */
  static String refusal(Object... words) {
    Printed printed = call(words);
    assertThat(printed.code()).as(printed.err()).isEqualTo(Failures.BAD_INPUT);
    assertThat(printed.err()).doesNotContain("\tat ", "Exception");
    return printed.err();
  }

  static Path config(Path dir, String text) throws IOException {
    return Files.writeString(dir.resolve("sweep.json"), text);
  }

  /** The folder holds exactly the rows of a sweep of this config that nothing disturbed. */
  static void assertUndisturbed(Path out, Path config) throws IOException {
    Path clean = Files.createTempDirectory(config.getParent(), "undisturbed");
    ok("run", config, "--out", clean);
    assertThat(StoredRows.of(out)).isEqualTo(StoredRows.of(clean));
    assertThat(StoredRows.of(out).get(Table.RUNS)).isNotEmpty();
    for (Table table : List.of(Table.CELLS, Table.FITS)) {
      String all = "FROM t ORDER BY ALL";
      assertThat(StoredRows.query(out, table, all)).isEqualTo(StoredRows.query(clean, table, all));
    }
  }
}
