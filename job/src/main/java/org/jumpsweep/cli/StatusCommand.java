package org.jumpsweep.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.plugin.StandIns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code jumpsweep status}. It starts no Spark and writes nothing. */
@Command(name = "status", description = "Tell what is done, missing and censored in a folder.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StatusCommand implements Callable<Integer> {
  private static final int LISTED_CELLS = 20;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The results folder: a path or a URL.")
  private String dir;

  @Option(names = "--all", description = "List every cell, not only the first that lack something.")
  private boolean all;

  @Mixin private SparkOptions options;

  @Override
  public Integer call() {
    ResultsFolder folder = ResultsFolder.open(dir, options.settings().hadoop());
    Optional<String> active = folder.tell(spec.commandLine().getErr()::println).activeSweep();
    folder.readSteadily(
        snapshot ->
            spec.commandLine()
                .getOut()
                .print(new StandIns(snapshot).during(() -> text(new Status(snapshot, active)))));
    return 0;
  }

  private String text(Status status) {
    StringWriter text = new StringWriter();
    if (all) {
      status.print(new PrintWriter(text), cell -> true, Integer.MAX_VALUE);
    } else {
      status.print(new PrintWriter(text), Status::lacksSomething, LISTED_CELLS);
    }
    return text.toString();
  }
}
