package org.jumpsweep.sweep.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.util.Utils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.text.Terminal;
import org.jumpsweep.text.failure.BadInputException;

/**
 * One invocation of {@code run} that is handed to {@code spark-submit}.
 *
 * @param config where the config was read
 * @param jar the job jar as the cluster finds it; null for the launcher's
 */
public record Submission(RunRequest request, DeployMode mode, String config, @Nullable String jar) {

  /** Linux takes 128 KB in one argument, and cluster managers add to it. */
  private static final int LONGEST_ARGUMENT = 100_000;

  /** cmd.exe takes 8,191 characters in a whole line, of which Spark's script needs some 3,000. */
  private static final int LONGEST_BATCH_FILE_ARGUMENT = 4_000;

  static final String MAIN_CLASS = "org.jumpsweep.cli.Main";
  private static final String SUPERVISE = "spark.driver.supervise";

  /** Where the driver runs: on this machine, or inside the cluster. */
  public enum DeployMode {
    CLIENT,
    CLUSTER;

    /** The mode that is named, or else that of the settings. Refuses one that cannot be had. */
    public static DeployMode choose(
        @Nullable DeployMode named, String master, SparkSettings settings) {
      boolean isSet = "cluster".equals(settings.all().get("spark.submit.deployMode"));
      if (named == CLIENT || (named == null && !isSet)) {
        return CLIENT;
      } else if (Masters.isSubmitted()) {
        throw new BadInputException("give --deploy-mode to spark-submit, before the jar");
      } else if (Masters.isLocal(master)) {
        throw new BadInputException(
            "--deploy-mode cluster needs a cluster; name one with --master");
      }
      return CLUSTER;
    }

    /** Whether a standalone worker starts the driver, and so shows its settings and variables. */
    boolean hasWorkerStartDriver(String master) {
      return this == CLUSTER && Masters.isStandalone(master);
    }
  }

  /**
   * Submits, waits, and returns the exit code.
   *
   * @param onDone gets the folder of a finished sweep whose driver could not print here
   */
  public int run(PrintWriter err, Consumer<ResultsFolder> onDone)
      throws IOException, InterruptedException {
    String master = request.master();
    Map<String, String> settings = request.settings().submitted();
    SparkSubmit submit =
        SparkSubmit.forMaster(master, mode == DeployMode.CLIENT ? settings : Map.of());
    Secrets.check(request.settings(), master, mode)
        .map(Terminal::printable)
        .ifPresent(err::println);
    Masters.requireListening(master);
    OwnCluster.requireSecret(master, settings);
    if (mode == DeployMode.CLIENT) {
      Optional<String> plugins = request.plugins().map(path -> "--plugins-jar=" + path);
      return submit(submit, jobArguments(request.out(), submit, plugins), () -> {});
    }
    Configuration hadoop = request.settings().hadoop();
    ResultsFolder folder = ResultsFolder.openOrNew(request.out(), hadoop);
    folder.requireIdle();
    Optional<Parcel> parcel = Optional.empty();
    if (request.plugins().isPresent() && packedConfig(submit).isPresent()) {
      byte[] compiled = Files.readAllBytes(request.plugins().get());
      parcel = Optional.of(Parcel.send(request.id(), compiled, folder.location(), hadoop));
    }
    List<String> job =
        jobArguments(folder.location(), submit, parcel.map(its -> "--parcel=" + its));
    err.printf(
        "The driver runs in the cluster%s. `jumpsweep status` on %s tells how far it is.%n",
        Boolean.parseBoolean(settings.get(SUPERVISE)) ? ", without " + SUPERVISE : "",
        Terminal.printable(folder.location()));
    Runnable onSignal =
        () -> err.println("The sweep goes on in the cluster. Stop its driver there to end it.");
    String end = runInCluster(job, submit, onSignal);
    parcel.ifPresent(its -> its.discard(hadoop));
    requireDone(folder, end);
    onDone.accept(folder);
    return 0;
  }

  /** Waits for the driver, and returns what Spark says of its end. */
  private String runInCluster(List<String> job, SparkSubmit submit, Runnable onSignal)
      throws IOException, InterruptedException {
    String master = request.master();
    Map<String, String> all = SparkSettings.over(request.settings().submitted(), conf());
    boolean mayBeRest =
        Masters.isStandalone(master) && Boolean.parseBoolean(all.get(RestPort.ENABLED));
    if (!mayBeRest || !new RestPort(master).answers()) {
      return "spark-submit ended with " + submit(submit, job, onSignal);
    }
    String url = Utils.resolveURI(jobJar()).toString();
    all.merge(UserJars.KEY, url, (others, own) -> Utils.resolveURIs(others + "," + own));
    all.put("spark.master", master);
    all.put("spark.app.name", "jumpsweep");
    all.put("spark.submit.deployMode", "cluster");
    return new RestPort(master).run(url, job, all, onSignal);
  }

  private int submit(SparkSubmit submit, List<String> job, Runnable onSignal)
      throws IOException, InterruptedException {
    String master = request.master();
    return (mode.hasWorkerStartDriver(master) ? submit.withoutSiteVariables() : submit)
        .run(arguments(job), given -> SubmitEnvironment.adjust(given, master, mode), onSignal);
  }

  /** The settings that override those of the files. */
  private Map<String, String> conf() {
    Map<String, String> settings = new LinkedHashMap<>();
    if (mode == DeployMode.CLUSTER) {
      settings.put("spark.standalone.submit.waitAppCompletion", "true");
    }
    if (Masters.isOnLoopback(request.master())) {
      settings.putAll(Sessions.ON_LOOPBACK);
    }
    settings.keySet().removeAll(request.settings().all().keySet());
    settings.putAll(request.settings().fromConf());
    if (mode == DeployMode.CLUSTER) {
      // A worker would start a driver that fails again and again, and this command wait for ever.
      settings.put(SUPERVISE, "false");
    }
    String jars = UserJars.of(UserJars.CLASS_PATH);
    if (!jars.isEmpty()) {
      settings.put(UserJars.KEY, request.settings().extend(UserJars.KEY, jars));
    }
    return settings;
  }

  private String jobJar() {
    return jar != null
        ? jar
        : Path.of(SparkSubmit.fromLauncher("jumpsweep.jar")).toUri().toString();
  }

  /** Those of spark-submit, which end with the job's. */
  List<String> arguments(List<String> job) throws IOException {
    List<String> words = new ArrayList<>(List.of("--master", request.master()));
    words.addAll(List.of("--deploy-mode", mode.name().toLowerCase(Locale.ROOT)));
    words.addAll(List.of("--class", MAIN_CLASS, "--name", "jumpsweep"));
    if (!request.settings().fromFile().isEmpty()) {
      words.addAll(List.of("--properties-file", request.settings().writeFile().toString()));
    }
    conf().forEach((key, value) -> words.addAll(List.of("--conf", key + "=" + value)));
    words.add(jobJar());
    words.addAll(job);
    return words;
  }

  /** The plug-ins come compiled, unless the driver must read the config itself. */
  List<String> jobArguments(String out, SparkSubmit submit, Optional<String> plugins) {
    List<String> words =
        new ArrayList<>(List.of("run", "--out=" + out, "--invocation=" + request.id()));
    words.addAll(request.options());
    Optional<String> packed = packedConfig(submit);
    if (packed.isPresent()) {
      words.add(packed.get());
      plugins.ifPresent(words::add);
    } else if (mode == DeployMode.CLUSTER && !Storage.isUrl(config)) {
      throw new BadInputException(
          config
              + " is too large to send along. Put it where the cluster can read it, and give its URL.");
    }
    words.addAll(List.of("--", config));
    return words;
  }

  private Optional<String> packedConfig(SparkSubmit submit) {
    int longest = submit.isBatchFile() ? LONGEST_BATCH_FILE_ARGUMENT : LONGEST_ARGUMENT;
    return Optional.of("--packed-config=" + ConfigSource.pack(request.config()))
        .filter(word -> word.length() <= longest);
  }

  /** In cluster mode spark-submit may exit with 0 whatever became of the driver. */
  private void requireDone(ResultsFolder folder, String end) {
    Optional<Invocation> own =
        folder.invocations().stream()
            .filter(invocation -> invocation.id().equals(request.id()))
            .reduce((earlier, later) -> later);
    if (own.isEmpty()) {
      throw new IllegalStateException(
          "The job left no trace in %s (%s). The cluster must see that folder and the job jar; the driver's log there says more."
              .formatted(folder.location(), end));
    }
    switch (own.get().outcome()) {
      case DONE -> {}
      case REFUSED -> throw new BadInputException(own.get().message());
      case FAILED -> throw new IllegalStateException(own.get().message());
      case RUNNING, INTERRUPTED, KILLED ->
          throw new IllegalStateException(
              "The driver did not finish. What is stored is kept; run the same command again to go on.");
    }
  }
}
