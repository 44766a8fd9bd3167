package org.jumpsweep.cli;

import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Terminal.printable;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.failure.BadInputException;
import org.jumpsweep.launch.Sessions;
import org.jumpsweep.launch.SparkSettings;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.ResultsFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code jumpsweep merge}. It only reads its sources, and may be repeated at will. */
@Command(name = "merge", description = "Unite results folders in one, and rebuild its report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class MergeCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Results folders, as paths or URLs. They are only read.")
  private List<String> locations;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, or results to add to.")
  private String out;

  @Mixin private SparkOptions options;

  @Override
  public void run() {
    Version.noteBuild();
    PrintWriter err = spec.commandLine().getErr();
    SparkSettings settings = options.settings();
    Configuration hadoop = settings.hadoop();
    Map<String, ResultsFolder> sources = new LinkedHashMap<>();
    for (String location : locations) {
      ResultsFolder source = ResultsFolder.open(location, hadoop);
      sources.putIfAbsent(source.location(), source);
    }
    ResultsFolder folder = ResultsFolder.openOrNew(out, hadoop);
    sources.remove(folder.location());
    for (ResultsFolder source : sources.values()) {
      if (folder.isInside(source)) {
        throw new BadInputException(
            "%s lies inside %s, which a merge only reads. Choose a folder outside it with --out."
                .formatted(printable(folder.location()), printable(source.location())));
      }
      if (source.activeSweep().isPresent()) {
        err.println(
            "A sweep is under way in %s; the merge covers what it has stored so far."
                .formatted(printable(source.location())));
      }
    }
    try (FolderWriter writer = folder.lock(err::println)) {
      writer.unite(List.copyOf(sources.values()));
      long[] runs = {0};
      long[] estimates = {0};
      writer.scan(
          run -> {
            runs[0]++;
            return false;
          },
          estimate -> estimates[0]++);
      writer.mergeSmallFiles(() -> false);
      writer.vouch();
      err.println(
          "%s holds %s and %s."
              .formatted(
                  printable(folder.location()),
                  counted(runs[0], "run"),
                  counted(estimates[0], "estimate")));
      boolean borrowed =
          SparkSession.getDefaultSession().exists(session -> !session.sparkContext().isStopped());
      SparkSession spark = Sessions.local(settings);
      try {
        Reporting.rebuild(spark, folder, spec.commandLine().getOut());
      } finally {
        if (!borrowed) {
          spark.stop();
        }
      }
    }
  }
}
