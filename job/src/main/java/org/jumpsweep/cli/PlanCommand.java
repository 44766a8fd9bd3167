package org.jumpsweep.cli;

import java.nio.file.Path;
import org.jumpsweep.config.Config;
import org.jumpsweep.sweep.launch.ConfigSource;
import org.jumpsweep.sweep.pilot.Pilot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a config and shows what {@code run} would do. */
@Command(name = "plan", description = "Check a config and list its cells and runs, without Spark.")
final class PlanCommand extends Subcommand implements Runnable {

  @Parameters(paramLabel = "CONFIG", description = "The sweep's JSON file.")
  private Path file;

  @Option(
      names = "--pilot",
      description = "Estimate core-hours and memory from a few seconds of pilot runs.")
  private boolean pilot;

  @Option(names = "--all", description = "List every cell, however many there are.")
  private boolean all;

  @Override
  public void run() {
    Config config = ConfigSource.read(file, Main.plugins(spec));
    new PlanListing(config, all).print(out());
    config.notes().forEach(err()::println);
    if (pilot) {
      out().println();
      out().flush();
      new Pilot(config.cells(), Pilot.SECONDS).print(out());
    }
  }
}
