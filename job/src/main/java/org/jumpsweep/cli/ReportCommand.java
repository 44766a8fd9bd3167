package org.jumpsweep.cli;

import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.launch.SparkSettings;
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

  @Mixin private SparkOptions options;

  @Override
  public void run() {
    Version.noteBuild();
    SparkSettings settings = options.settings();
    ProgressDisplay display = ProgressDisplay.on(spec.commandLine().getErr());
    ResultsFolder folder =
        ResultsFolder.open(location, settings.hadoop()).tellReader(display::notice);
    if (folder.activeSweep().isPresent()) {
      display.notice("A sweep is under way; the report covers what it has stored so far.");
    }

    try (LocalSpark spark = new LocalSpark(settings)) {
      Reporting.rebuild(spark.session, folder, spec.commandLine().getOut(), new Ticker(display));
    }
  }
}
