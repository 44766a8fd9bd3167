package org.jumpsweep.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.estimate.Estimators;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code jumpsweep run}: checks its arguments and decides where the driver runs. */
@Command(
    name = "run",
    description = "Make the runs and estimates that the folder lacks, then write the report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CONFIG", description = "The sweep's JSON file.")
  private Path configFile;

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

  @Option(names = "--conf", paramLabel = "K=V", description = "A Spark setting; may be repeated.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Override
  public Integer call() {
    RunRequest request = request();
    if (!Sparks.isLocal(request.master()) && submittedMaster() == null) {
      throw new BadInputException(
          "Start the job jar with spark-submit to use the master " + request.master() + ".");
    }
    return new Driver(request, spec.commandLine().getOut(), spec.commandLine().getErr()).run();
  }

  private RunRequest request() {
    Config config = Config.read(configFile);
    for (CellPlan plan : config.cells()) {
      plan.estimate().ifPresent(estimate -> Estimators.choose(plan.cell(), estimate));
    }
    String fileName = String.valueOf(configFile.getFileName());
    if (out != null && out.isBlank()) {
      throw new BadInputException("--out is empty. Name a folder, or leave the option out.");
    }
    String fallback =
        settings.getOrDefault(
            "spark.master", Objects.requireNonNullElse(submittedMaster(), Sparks.ALL_CORES));
    return new RunRequest(
        UUID.randomUUID().toString(),
        config,
        fileName,
        out != null ? out : "results/" + fileName.replaceFirst("(?i)(?<=[^.])\\.json$", ""),
        master != null ? master : fallback,
        settings);
  }

  /** The master that spark-submit was given, if it started this JVM. */
  private static @Nullable String submittedMaster() {
    return System.getProperty("spark.master");
  }
}
