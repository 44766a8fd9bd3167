package org.jumpsweep.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.sql.SqlShell;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.launch.Sessions;
import org.jumpsweep.sweep.launch.SparkSettings;
import org.jumpsweep.text.failure.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

  @Mixin private FormatOption format;
  @Mixin private SparkOptions options;

  @Override
  public Integer call() throws IOException {
    if (query != null && query.isBlank()) {
      throw new BadInputException("the query is empty; try \"SELECT * FROM cells\"");
    }
    SparkSettings settings = options.settings();
    ResultsFolder folder =
        ResultsFolder.open(directory, settings.hadoop())
            .tellReader(spec.commandLine().getErr()::println);
    SqlShell shell =
        new SqlShell(
            Sessions.local(settings).newSession(),
            folder,
            format.value,
            spec.commandLine().getOut(),
            spec.commandLine().getErr());
    return query != null
        ? shell.runScript(new BufferedReader(new StringReader(query)))
        : shell.runStdin();
  }
}
