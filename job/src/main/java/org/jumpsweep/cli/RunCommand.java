package org.jumpsweep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.launch.ConfigSource;
import org.jumpsweep.sweep.launch.Masters;
import org.jumpsweep.sweep.launch.Parcel;
import org.jumpsweep.sweep.launch.RunRequest;
import org.jumpsweep.sweep.launch.SparkSettings;
import org.jumpsweep.sweep.launch.Submission;
import org.jumpsweep.sweep.launch.Submission.DeployMode;
import org.jumpsweep.sweep.plugin.Makers;
import org.jumpsweep.sweep.plugin.SourcePlugins;
import org.jumpsweep.text.failure.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jumpsweep run}: checks its arguments and decides where the driver runs. */
@Command(
    name = "run",
    description = "Make the runs and estimates that the folder lacks, then write the report.")
final class RunCommand extends FolderCommand implements Callable<Integer> {

  @Parameters(paramLabel = "CONFIG", description = "The sweep's JSON file: a path or a URL.")
  private String location;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder: a path or a URL. Default: results/<config's name>.")
  private @Nullable String out;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark's master. Default: local[*].")
  private @Nullable String master;

  @Option(
      names = "--deploy-mode",
      paramLabel = "client|cluster",
      description = "On a cluster, where the driver runs. Default: client, which is here.")
  private @Nullable DeployMode deployMode;

  @Option(
      names = "--jar",
      paramLabel = "URL",
      description = "The job jar, for a cluster that cannot fetch it from this machine.")
  private @Nullable String jar;

  @Option(
      names = "--remake",
      paramLabel = "NAME",
      description = "Set this algorithm's stored runs aside, and make them again.")
  private Set<String> remade = new TreeSet<>();

  @Option(names = "--unchanged", paramLabel = "NAME", description = UNCHANGED)
  private Set<String> unchanged = new TreeSet<>();

  // The rest is how a submission speaks to its driver.
  @Option(names = "--invocation", hidden = true)
  private String id = UUID.randomUUID().toString();

  @Option(names = "--packed-config", hidden = true)
  private @Nullable String packedConfig;

  @Option(names = "--plugins-jar", hidden = true)
  private @Nullable Path pluginsJar;

  @Option(names = "--parcel", hidden = true)
  private @Nullable Parcel parcel;

  @Override
  public Integer call() throws IOException, InterruptedException {

    String chosen = Masters.choose(master, settings());
    DeployMode mode = DeployMode.choose(deployMode, chosen, settings());
    RunRequest request = request(chosen, settings().withSecretOf(chosen));
    Makers makers = new Makers(remade, unchanged);
    makers.requireAmong(request.config().cells().stream().map(CellPlan::cell));
    if (!Masters.isLocal(chosen) && !Masters.isSubmitted()) {
      return new Submission(request, mode, location, jar)
          .run(err(), folder -> Reporting.repeat(folder, out()));
    }
    for (String key : List.of("spark.driver.memory", "spark.driver.extraJavaOptions")) {
      if (Masters.isLocal(chosen) && settings().fromConf().containsKey(key)) {
        err()
            .printf(
                "Warning: %s has no effect in local mode. Give Java's options, such as -Xmx8g, in JUMPSWEEP_JAVA_OPTS.%n",
                key);
      }
    }
    int code;
    Supplier<ResultsFolder> folder =
        () -> ResultsFolder.openOrNew(request.out(), request.settings().hadoop());
    try (Workspace workspace = new Workspace(folder, request::startSpark, out(), Screen.on(err()));
        FolderWriter writer = workspace.folder.lock(workspace.screen::notice)) {
      code = new Driver(workspace, writer).run(request, makers);
    }
    if (code == 0 && parcel != null) {
      // The submission may have stopped waiting.
      parcel.discard(settings().hadoop());
    }
    return code;
  }

  private RunRequest request(String chosen, SparkSettings settings) throws IOException {
    if (out != null && out.isBlank()) {
      throw new BadInputException("--out is empty. Name a folder, or leave the option out.");
    }
    SourcePlugins plugins = Main.plugins(spec);
    if (pluginsJar != null) {
      plugins.load(pluginsJar);
    } else if (parcel != null) {
      plugins.load(parcel.open(settings.hadoop()));
    }
    String fileName = ConfigSource.fileName(location);
    Config config;
    if (packedConfig != null) {
      config = ConfigSource.unpack(packedConfig, fileName);
    } else {
      config = ConfigSource.read(location, settings, plugins);
      config.notes().forEach(err()::println);
    }
    PlanCommand.requireEstimators(config);
    String folder =
        out != null ? out : "results/" + fileName.replaceFirst("(?i)(?<=[^.])\\.json$", "");
    List<String> forDriver =
        Stream.concat(
                remade.stream().map("--remake="::concat),
                unchanged.stream().map("--unchanged="::concat))
            .toList();
    return new RunRequest(id, config, fileName, plugins.jar(), folder, chosen, settings, forDriver);
  }
}
