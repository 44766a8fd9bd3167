package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jumpsweep.text.failure.Failures;

/** Runs the usual commands on a tiny sweep, so that Java can cache the classes that they load. */
public final class Rehearsal {
  private static final String CONFIG =
      """
      {"grid": [
        {"n": {"from": 8, "to": 32, "factor": 2}, "k": 2, "mu": "ceil(ln(n))", "p_c": [0, 1], "runs": 10},
        {"n": 8, "k": 2, "mu": 4, "runs": 2, "record": ["diversity"]},
        {"n": 8, "k": 2, "mu": 2, "start": "plateau", "estimate": true}]}
      """;

  private static final String QUERIES =
      """
      SELECT count(*) FROM runs;
      SELECT n, round(avg(evaluations)) FROM runs WHERE solved GROUP BY n ORDER BY n;
      SELECT * FROM cells ORDER BY ert LIMIT 3
      """;

  private Rehearsal() {}

  /** Takes a folder to write in. */
  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.US);
    String config = Files.writeString(Path.of(args[0], "sweep.json"), CONFIG).toString();
    String results = Path.of(args[0], "results").toString();
    PrintWriter out = new PrintWriter(Writer.nullWriter());
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    boolean isDone =
        Main.execute(out, err, "run", config, "--out", results) == 0
            && Main.execute(out, err, "status", results) == 0
            && Main.execute(out, err, "sql", results, QUERIES) == 0;
    System.exit(isDone ? 0 : Failures.FAILED);
  }
}
