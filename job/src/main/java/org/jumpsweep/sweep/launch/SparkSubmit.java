package org.jumpsweep.sweep.launch;

import static scala.jdk.javaapi.CollectionConverters.asJava;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.util.Utils;
import org.jumpsweep.text.failure.BadInputException;

/** The {@code spark-submit} of the user's SPARK_HOME, or else embedded Spark's. */
record SparkSubmit(List<String> command) {
  /** The variable whose words the launcher puts on Java's command line. */
  static final String JAVA_OPTIONS = "JUMPSWEEP_JAVA_OPTS";

  private static final int PARTING_SECONDS = 60;

  static String ownJavaOptions() {
    return System.getenv().getOrDefault(JAVA_OPTIONS, "");
  }

  /** The folder that a variable names, if any. */
  static Optional<Path> folder(String variable) {
    return Optional.ofNullable(System.getenv(variable)).filter(s -> !s.isBlank()).map(Path::of);
  }

  /**
   * The one that can submit to this master.
   *
   * @param driver the driver's settings if it is to run in spark-submit's own JVM, or else none
   */
  static SparkSubmit forMaster(String master, Map<String, String> driver) {
    Path home = folder("SPARK_HOME").orElse(null);
    if (home == null && Masters.isStandalone(master)) {
      return fromJars(Path.of(fromLauncher("jumpsweep.spark.jars")), driver);
    } else if (home == null) {
      throw new BadInputException(
          "embedded Spark cannot submit to " + master + ". Set SPARK_HOME to the cluster's Spark.");
    }
    Path script =
        home.resolve(File.separatorChar == '/' ? "bin/spark-submit" : "bin/spark-submit.cmd");
    if (Files.exists(script)) {
      return new SparkSubmit(List.of(script.toString()));
    } else if (Files.isDirectory(home.resolve("jars"))) {
      return fromJars(home.resolve("jars"), driver);
    }
    throw new BadInputException(
        "SPARK_HOME is %s, which has neither bin/spark-submit nor jars. Correct it, or unset it to use embedded Spark."
            .formatted(home));
  }

  /** Whether cmd.exe will read the command line. */
  boolean isBatchFile() {
    return command.get(0).endsWith(".cmd");
  }

  /** The same, but the site's {@code spark-env.sh} adds only the variables that are needed. */
  SparkSubmit withoutSiteVariables() {
    return command.size() > 1 || isBatchFile()
        ? this
        : new SparkSubmit(List.of("bash", "-c", SubmitEnvironment.SIEVE, command.get(0)));
  }

  /** A system property that the launcher sets. */
  static String fromLauncher(String key) {
    String fix = "to use a cluster, start jumpsweep with its launcher or with spark-submit";
    return Optional.ofNullable(System.getProperty(key))
        .orElseThrow(() -> new BadInputException(fix));
  }

  /** What Spark needs of the JVM, less the incubator module, which only earns a warning. */
  static List<String> moduleOptions() {
    return Stream.of(JavaModuleOptions.defaultModuleOptions().split(" ", -1))
        .filter(option -> !option.contains("jdk.incubator"))
        .toList();
  }

  private static SparkSubmit fromJars(Path jars, Map<String, String> driver) {
    // A plug-in among the extras would not see a job jar that only Spark loads.
    String classPath =
        UserJars.join(
            File.pathSeparator,
            driver.get("spark.driver.extraClassPath"),
            jars + File.separator + "*",
            System.getProperty("jumpsweep.jar"),
            System.getProperty("jumpsweep.classpath"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(moduleOptions());
    command.addAll(List.of(StringUtils.split(ownJavaOptions())));
    command.addAll(javaOptions(driver));
    command.addAll(List.of("-cp", classPath, "org.apache.spark.deploy.SparkSubmit"));
    return new SparkSubmit(command);
  }

  /** Spark's script would apply these settings, since a JVM that has started cannot. */
  static List<String> javaOptions(Map<String, String> driver) {
    List<String> options = new ArrayList<>();
    String memory = driver.get("spark.driver.memory");
    try {
      if (memory != null) {
        options.add("-Xmx" + JavaUtils.byteStringAsMb(memory) + "m");
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "spark.driver.memory is '%s'. Give a size such as 700m or 4g.".formatted(memory), e);
    }
    for (String key : List.of("spark.driver.defaultJavaOptions", "spark.driver.extraJavaOptions")) {
      options.addAll(asJava(Utils.splitCommandString(driver.getOrDefault(key, ""))));
    }
    return options;
  }

  /**
   * Runs it on this terminal and returns its exit code. A signal to this JVM is passed on.
   *
   * @param environment changes the variables that it would inherit
   */
  int run(List<String> arguments, Consumer<Map<String, String>> environment, Runnable onSignal)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(ListUtils.union(command, arguments)).inheritIO();
    environment.accept(builder.environment());
    Process process = builder.start();
    Thread hook = new Thread(() -> stop(process, onSignal));
    Runtime.getRuntime().addShutdownHook(hook);
    int code = process.waitFor();
    // After a signal, its end tells nothing of a driver in the cluster.
    if (hook.getState() != Thread.State.NEW) {
      throw new InterruptedException();
    }
    return code;
  }

  private static void stop(Process process, Runnable onSignal) {
    if (process.isAlive()) {
      process.destroy();
      process.onExit().completeOnTimeout(process, PARTING_SECONDS, TimeUnit.SECONDS).join();
      onSignal.run();
    }
  }
}
