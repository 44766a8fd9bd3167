package org.jumpsweep.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Rebuilds all that is derived, without making a run. */
@Command(name = "report", description = "Rebuild cells, fits and the report from what is stored.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A results folder, as a path or a URL.")
  private String location;

  @Mixin private PluginOption plugins;
  @Mixin private SparkOptions options;

  @Override
  public void run() {
    plugins.load(spec);
    try (Workspace workspace = options.read(location)) {
      if (workspace.folder.activeSweep().isPresent()) {
        workspace.notice("A sweep is under way; the report covers what it has stored so far.");
      }
      new Reporting(workspace.folder, workspace.out).rebuild(workspace.spark(), workspace.ticker);
    }
  }
}
