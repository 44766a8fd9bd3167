package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.failure.BadInputException;
import org.jumpsweep.launch.ConfigSource;
import org.jumpsweep.launch.Masters;
import org.jumpsweep.launch.RunRequest;
import org.jumpsweep.launch.Submission;
import org.jumpsweep.launch.Submission.DeployMode;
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
  private static final String MASTER = "spark.master";

  @Spec private CommandSpec spec;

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

  @Option(names = "--conf", paramLabel = "K=V", description = "A Spark setting; may be repeated.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--properties-file",
      paramLabel = "FILE",
      description = "A file of Spark settings.")
  private @Nullable Path propertiesFile;

  @Option(
      names = "--jar",
      paramLabel = "URL",
      description = "The job jar, for a cluster that cannot fetch it from this machine.")
  private @Nullable String jar;

  // The next two are how a submission speaks to its driver.
  @Option(names = "--invocation", hidden = true)
  private String id = UUID.randomUUID().toString();

  @Option(names = "--packed-config", hidden = true)
  private @Nullable String packedConfig;

  @Override
  public Integer call() throws InterruptedException {

    Map<String, String> all = new HashMap<>(fileSettings());
    all.putAll(settings);
    // Only spark-submit sets this property.
    String submittedTo = System.getProperty(MASTER);
    String chosen =
        master != null
            ? master
            : all.getOrDefault(MASTER, Objects.requireNonNullElse(submittedTo, Masters.ALL_CORES));
    if (submittedTo == null) {
      Masters.check(chosen);
    }
    DeployMode mode = mode(all);
    if (mode == DeployMode.CLUSTER && (Masters.isLocal(chosen) || submittedTo != null)) {
      throw new BadInputException(
          submittedTo != null
              ? "give --deploy-mode to spark-submit, before the jar"
              : "--deploy-mode cluster needs a cluster; name one with --master");
    }
    PrintWriter results = spec.commandLine().getOut();
    PrintWriter messages = spec.commandLine().getErr();
    if (Masters.isLocal(chosen) || submittedTo != null) {
      return new Driver(request(chosen, all), results, messages).run();
    }
    return new Submission(request(chosen, all), mode, location, jar, settings, propertiesFile)
        .run(results, messages);
  }

  private DeployMode mode(Map<String, String> all) {
    if (deployMode != null) {
      return deployMode;
    }
    return "cluster".equals(all.get("spark.submit.deployMode"))
        ? DeployMode.CLUSTER
        : DeployMode.CLIENT;
  }

  private RunRequest request(String chosen, Map<String, String> all) {
    if (out != null && out.isBlank()) {
      throw new BadInputException("--out is empty. Name a folder, or leave the option out.");
    }
    String fileName = ConfigSource.fileName(location);
    Config config =
        packedConfig != null
            ? ConfigSource.unpack(packedConfig, fileName)
            : ConfigSource.read(location, all);
    for (CellPlan plan : config.cells()) {
      plan.estimate().ifPresent(estimate -> Estimators.choose(plan.cell(), estimate));
    }
    String folder =
        out != null ? out : "results/" + fileName.replaceFirst("(?i)(?<=[^.])\\.json$", "");
    return new RunRequest(id, config, fileName, folder, chosen, all);
  }

  private Map<String, String> fileSettings() {
    Map<String, String> found = new HashMap<>();
    if (propertiesFile != null) {
      Properties properties = new Properties();
      try {
        properties.load(new StringReader(new String(Files.readAllBytes(propertiesFile), UTF_8)));
      } catch (IOException | IllegalArgumentException e) {
        throw new BadInputException(
            "cannot read %s as a file of Spark settings; check --properties-file"
                .formatted(propertiesFile),
            e);
      }
      properties.forEach((key, value) -> found.put(key.toString(), value.toString().strip()));
    }
    return found;
  }
}
