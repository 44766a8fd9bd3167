package org.jumpsweep.cli;

import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Terminal.printable;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.progress.Trajectories;
import org.jumpsweep.export.Destination;
import org.jumpsweep.export.IohFormat;
import org.jumpsweep.failure.BadInputException;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.launch.Sessions;
import org.jumpsweep.launch.SparkSettings;
import org.jumpsweep.store.ResultsFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code jumpsweep export}. It only reads the results folder. */
@Command(name = "export", description = "Write the recorded progress as IOHanalyzer reads it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportCommand implements Runnable {
  private static final String IOH = "ioh";

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A results folder, as a path or a URL.")
  private String location;

  @Option(
      names = "--format",
      paramLabel = IOH,
      description = "IOHprofiler's format, which is the default.")
  private String format = IOH;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty local folder, outside any results folder.")
  private String out;

  @Mixin private SparkOptions options;

  @Override
  public void run() {
    if (!format.equalsIgnoreCase(IOH)) {
      throw new BadInputException(
          "there is no format '%s'; use --format ioh. For a table as CSV or JSON, use `jumpsweep sql`."
              .formatted(printable(format)));
    }
    SparkSettings settings = options.settings();
    ProgressDisplay display = ProgressDisplay.on(spec.commandLine().getErr());
    ResultsFolder folder = ResultsFolder.open(location, settings.hadoop()).tell(display::notice);
    Destination destination = new Destination(out);
    Trajectories found = new Trajectories(folder.snapshot());
    if (found.recorded().isEmpty()) {
      throw new BadInputException(
          "no run in %s has its progress recorded. Add \"record\": [\"progress\"] to its config, and call `jumpsweep run` again; that makes the same runs anew."
              .formatted(printable(folder.location())));
    }
    if (new Status(folder).lacksRuns()) {
      display.notice(
          "The sweep is incomplete, and long runs are the last to arrive, so exported times may be too short. `jumpsweep status` tells what is missing.");
    }
    tellUnrecorded(found, display);
    boolean borrowed =
        SparkSession.getDefaultSession().exists(session -> !session.sparkContext().isStopped());
    SparkSession spark = Sessions.local(settings);
    Ticker ticker = new Ticker(display);
    String source = "jumpsweep " + Version.product();
    try {
      folder.readSteadily(
          () -> {
            ticker.begin("Exporting");
            IohFormat written =
                destination.write(stage -> IohFormat.write(found.inOrder(spark), source, stage));
            ticker.end();
            tell(written, destination, display);
          });
    } finally {
      ticker.end();
      if (!borrowed) {
        spark.stop();
      }
    }
  }

  private static void tellUnrecorded(Trajectories found, ProgressDisplay display) {
    long runs = found.unrecorded().values().stream().mapToLong(count -> count).sum();
    if (runs > 0) {
      display.notice(
          "Left out: %s without progress. \"record\": [\"progress\"] at the top of a config covers all its grids."
              .formatted(counted(runs, "run")));
    }
    List<Cell> partly =
        found.recorded().keySet().stream().filter(found.unrecorded()::containsKey).toList();
    if (!partly.isEmpty()) {
      display.notice(
          "Exported times may be far off in %s, such as %s: only some runs have their progress, and these may be a biased sample, such as the fastest. Record \"progress\" for all seeds of such a cell, call `jumpsweep run` on this folder, and export again."
              .formatted(counted(partly.size(), "cell"), printable(partly.get(0).toString())));
    }
  }

  private void tell(IohFormat written, Destination destination, ProgressDisplay display) {
    List<Cell> instant = written.leftOut();
    if (!instant.isEmpty()) {
      display.notice(
          "Left out: %s whose runs all end at their first evaluation, such as %s. IOHanalyzer would refuse the whole export."
              .formatted(counted(instant.size(), "cell"), printable(instant.get(0).toString())));
    }
    List<Cell> unequal = written.withUnequalBudgets();
    if (!unequal.isEmpty()) {
      display.notice(
          "Budgets differ within %s, such as %s. IOHanalyzer charges each unfinished run as much as the longest run, so its expected times exceed those in targets."
              .formatted(counted(unequal.size(), "cell"), printable(unequal.get(0).toString())));
    }
    spec.commandLine()
        .getOut()
        .println(
            "Exported %s in %s to %s"
                .formatted(
                    counted(written.runs(), "run"),
                    counted(written.cells(), "cell"),
                    printable(destination.toString())));
  }
}
