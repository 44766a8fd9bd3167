package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.failure.BadInputException;
import org.jumpsweep.launch.Logs;
import org.jumpsweep.launch.Sessions;
import org.jumpsweep.print.Format;
import org.jumpsweep.sql.SqlShell;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Spark SQL on a results folder. */
@Command(
    name = "sql",
    description = "Query a results folder with Spark SQL; every table is a view.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SqlCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder that run wrote.")
  private String directory;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "QUERY",
      description =
          "Statements, parted by semicolons. Without it, they are read from stdin or a prompt.")
  private @Nullable String query;

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      converter = Format.Converter.class,
      description = "Default: table.")
  private Format format = Format.TABLE;

  @Override
  public Integer call() throws IOException {
    if (query != null && query.isBlank()) {
      throw new BadInputException("the query is empty; try \"SELECT * FROM cells\"");
    }
    Logs.off();
    ResultsFolder folder = ResultsFolder.open(directory, Sessions.hadoop(Map.of()));
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    SparkSession spark = Sessions.local().newSession();
    SqlShell shell = new SqlShell(spark, folder, format, out, err);
    if (query != null) {
      return shell.runScript(new BufferedReader(new StringReader(query)));
    }
    BufferedReader stdin = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    return Terminal.isInteractive() ? shell.runPrompt(stdin) : shell.runScript(stdin);
  }
}
