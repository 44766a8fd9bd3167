package org.jumpsweep.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.cli.Main;
import org.jumpsweep.cli.Reporting;
import org.jumpsweep.failure.BadInputException;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.ResultsFolder;

/**
 * One invocation of {@code run} that is handed to {@code spark-submit}.
 *
 * @param config where the config was read
 * @param jar the job jar as the cluster finds it; null for the launcher's
 * @param given the settings from {@code --conf}
 * @param properties the file of the others, which may be secret and so stay off the command line
 */
public record Submission(
    RunRequest request,
    DeployMode mode,
    String config,
    @Nullable String jar,
    Map<String, String> given,
    @Nullable Path properties) {

  /** Linux takes 128 KB in one argument, and cluster managers add to it. */
  private static final int LONGEST_ARGUMENT = 100_000;

  private static final String JAVA_OPTIONS = "JDK_JAVA_OPTIONS";

  /** Where the driver runs: on this machine, or inside the cluster. */
  public enum DeployMode {
    CLIENT,
    CLUSTER
  }

  /** Submits, waits, and returns the exit code. */
  public int run(PrintWriter out, PrintWriter err) throws InterruptedException {
    SparkSubmit submit = SparkSubmit.forMaster(request.master());
    Masters.requireListening(request.master());
    Map<String, String> environment = environment();
    if (mode == DeployMode.CLIENT) {
      return submit.run(arguments(request.out()), environment, () -> {});
    }
    Logs.off();
    ResultsFolder folder =
        ResultsFolder.openOrNew(request.out(), Sessions.hadoop(request.settings()));
    folder.requireIdle();
    List<String> arguments = arguments(folder.location());
    err.printf(
        "The driver runs in the cluster. `jumpsweep status` on %s tells how far it is.%n",
        folder.location());
    int code =
        submit.run(
            arguments,
            environment,
            () ->
                err.println("The sweep goes on in the cluster. Stop its driver there to end it."));
    return outcome(folder, code, out);
  }

  private Map<String, String> environment() {
    Map<String, String> environment = new LinkedHashMap<>();
    if (Masters.isOnLoopback(request.master())) {
      environment.put("SPARK_LOCAL_IP", Sessions.LOOPBACK);
      environment.put("SPARK_LOCAL_HOSTNAME", Sessions.LOOPBACK);
    }
    // Here Spark 3.5 forgets its own JVM options. The driver inherits this variable, which unlike a
    // Spark setting overrides none of the site's.
    if (mode == DeployMode.CLUSTER && Masters.isStandalone(request.master())) {
      environment.put(
          JAVA_OPTIONS,
          System.getenv().getOrDefault(JAVA_OPTIONS, "")
              + " "
              + String.join(" ", SparkSubmit.moduleOptions()));
    }
    return environment;
  }

  private List<String> arguments(String out) {
    Map<String, String> settings = new LinkedHashMap<>();
    if (mode == DeployMode.CLUSTER) {
      settings.put("spark.standalone.submit.waitAppCompletion", "true");
    }
    if (Masters.isOnLoopback(request.master())) {
      settings.putAll(Sessions.ON_LOOPBACK);
    }
    settings.keySet().removeAll(request.settings().keySet());
    settings.putAll(given);
    List<String> words = new ArrayList<>(List.of("--master", request.master()));
    words.addAll(List.of("--deploy-mode", mode.name().toLowerCase(Locale.ROOT)));
    words.addAll(List.of("--class", Main.class.getName(), "--name", "jumpsweep"));
    if (properties != null) {
      words.addAll(List.of("--properties-file", properties.toString()));
    }
    settings.forEach((key, value) -> words.addAll(List.of("--conf", key + "=" + value)));
    words.add(
        jar != null ? jar : Path.of(SparkSubmit.fromLauncher("jumpsweep.jar")).toUri().toString());
    words.addAll(List.of("run", "--out=" + out, "--invocation=" + request.id()));
    String packed = ConfigSource.pack(request.config());
    if (packed.length() <= LONGEST_ARGUMENT) {
      words.add("--packed-config=" + packed);
    } else if (mode == DeployMode.CLUSTER && !ResultsFolder.isUrl(config)) {
      throw new BadInputException(
          "%s is too large to send along. Put it where the cluster can read it, and give its URL."
              .formatted(config));
    }
    words.addAll(List.of("--", config));
    return words;
  }

  /** In cluster mode spark-submit may exit with 0 whatever became of the driver. */
  private int outcome(ResultsFolder folder, int code, PrintWriter out) {
    Optional<Invocation> own =
        folder.invocations().stream()
            .filter(invocation -> invocation.id().equals(request.id()))
            .reduce((earlier, later) -> later);
    if (own.isEmpty()) {
      throw new IllegalStateException(
          "The job left no trace in %s (spark-submit ended with %s). The cluster must see that folder and the job jar; the driver's log there says more."
              .formatted(folder.location(), code));
    }
    return switch (own.get().outcome()) {
      case DONE -> {
        folder.readFile(Reporting.SUMMARY).ifPresent(text -> out.print(new String(text, UTF_8)));
        Reporting.printLocation(folder, out);
        yield 0;
      }
      case REFUSED -> throw new BadInputException(own.get().message());
      case FAILED -> throw new IllegalStateException(own.get().message());
      case RUNNING, INTERRUPTED, KILLED ->
          throw new IllegalStateException(
              "The driver did not finish. What is stored is kept; run the same command again to go on.");
    };
  }
}
