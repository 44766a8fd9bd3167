package org.jumpsweep.cli;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.report.export.Destination;
import org.jumpsweep.text.failure.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Rebuilds all that is derived, without making a run. */
@Command(name = "report", description = "Rebuild cells, fits and the report from what is stored.")
final class ReportCommand extends FolderCommand implements Runnable {

  @Parameters(paramLabel = "DIR", description = DIR)
  private String location;

  @Option(names = "--where", paramLabel = "CONDITION", description = WHERE)
  private @Nullable String where;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write into this new or empty local folder, and change nothing in the results.")
  private @Nullable String out;

  @Mixin private PluginOption sources;

  @Override
  public void run() {
    if (where != null && out == null) {
      throw new BadInputException(
          "--where needs --out with a new folder, since the report of a results folder covers all that it holds.");
    }
    sources.load(spec);
    try (Workspace workspace = read(location)) {
      if (workspace.folder.activeSweep().isPresent()) {
        workspace.screen.notice(
            "A sweep is under way; the report covers what it has stored so far.");
      }
      if (out == null) {
        new Reporting(workspace).rebuild();
      } else {
        new Reporting(workspace).writeApart(Destination.ofReport(out), workspace.where(where));
      }
    }
  }
}
