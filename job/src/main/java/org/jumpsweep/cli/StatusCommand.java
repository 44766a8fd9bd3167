package org.jumpsweep.cli;

import java.util.Optional;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.ledger.Status;
import org.jumpsweep.sweep.plugin.StandIns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jumpsweep status}. It starts no Spark and writes nothing. */
@Command(name = "status", description = "Tell what is done, missing and censored in a folder.")
final class StatusCommand extends FolderCommand implements Runnable {

  @Parameters(paramLabel = "DIR", description = DIR)
  private String dir;

  @Option(names = "--all", description = "List every cell, not only the first that lack something.")
  private boolean all;

  @Override
  public void run() {
    ResultsFolder folder = ResultsFolder.open(dir, settings().hadoop());
    Optional<String> active = folder.tell(err()::println).activeSweep();
    folder.readSteadily(
        snapshot ->
            new StandIns(snapshot)
                .during(() -> new Status(snapshot, active, all))
                .lines()
                .forEach(out()::println));
  }
}
