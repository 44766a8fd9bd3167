package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.sql.SqlShell;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.text.print.RowPrinter.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Spark SQL on a results folder. */
@Command(
    name = "sql",
    description = "Query a results folder with Spark SQL; every table is a view.")
final class SqlCommand extends FolderCommand implements Callable<Integer> {

  @Parameters(index = "0", paramLabel = "DIR", description = DIR)
  private String directory;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "QUERY",
      description =
          "Statements, parted by semicolons. Without it, they are read from stdin or a prompt.")
  private @Nullable String query;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  private Format format = Format.TABLE;

  @Override
  public Integer call() throws IOException {
    if (query != null && query.isBlank()) {
      throw new BadInputException("the query is empty; try \"SELECT * FROM cells\"");
    }
    try (Workspace workspace = read(directory)) {
      SqlShell shell =
          new SqlShell(workspace.spark().newSession(), workspace.folder, format, out(), err());
      return query != null
          ? shell.runScript(IOUtils.toInputStream(query, UTF_8))
          : shell.runStdin();
    }
  }
}
