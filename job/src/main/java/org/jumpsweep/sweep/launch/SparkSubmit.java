package org.jumpsweep.sweep.launch;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.util.Utils;
import org.jumpsweep.text.failure.BadInputException;
import scala.jdk.javaapi.CollectionConverters;

/** The {@code spark-submit} of the user's SPARK_HOME, or else embedded Spark's. */
record SparkSubmit(List<String> command) {
  /** The variable whose words the launcher puts on Java's command line. */
  static final String JAVA_OPTIONS = "JUMPSWEEP_JAVA_OPTS";

  private static final int PARTING_SECONDS = 60;

  static Optional<Path> home() {
    return Optional.ofNullable(System.getenv("SPARK_HOME")).filter(s -> !s.isBlank()).map(Path::of);
  }

  /**
   * The one that can submit to this master.
   *
   * @param driver the driver's settings if it is to run in spark-submit's own JVM, or else none
   */
  static SparkSubmit forMaster(String master, Map<String, String> driver) {
    Optional<Path> home = home();
    if (home.isEmpty()) {
      if (!Masters.isStandalone(master)) {
        throw new BadInputException(
            "embedded Spark cannot submit to %s. Set SPARK_HOME to the cluster's Spark."
                .formatted(master));
      }
      return fromJars(Path.of(fromLauncher("jumpsweep.spark.jars")), driver);
    }
    Path script =
        home.get().resolve(File.separatorChar == '/' ? "bin/spark-submit" : "bin/spark-submit.cmd");
    if (Files.exists(script)) {
      return new SparkSubmit(List.of(script.toString()));
    }
    if (!Files.isDirectory(home.get().resolve("jars"))) {
      throw new BadInputException(
          "SPARK_HOME is %s, which has neither bin/spark-submit nor jars. Correct it, or unset it to use embedded Spark."
              .formatted(home.get()));
    }
    return fromJars(home.get().resolve("jars"), driver);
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
    String value = System.getProperty(key);
    if (value == null) {
      throw new BadInputException(
          "to use a cluster, start jumpsweep with its launcher or with spark-submit");
    }
    return value;
  }

  /** What Spark needs of the JVM, less the incubator module, which only earns a warning. */
  static List<String> moduleOptions() {
    return Stream.of(JavaModuleOptions.defaultModuleOptions().split(" ", -1))
        .filter(option -> !option.contains("jdk.incubator"))
        .toList();
  }

  private static SparkSubmit fromJars(Path jars, Map<String, String> driver) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(moduleOptions());
    String options = System.getenv().getOrDefault(JAVA_OPTIONS, "").strip();
    if (!options.isEmpty()) {
      command.addAll(List.of(options.split("\\s+", -1)));
    }
    command.addAll(javaOptions(driver));
    // A plug-in among the extras would not see a job jar that only Spark loads.
    String classPath =
        Stream.of(
                driver.getOrDefault("spark.driver.extraClassPath", ""),
                jars + File.separator + "*",
                System.getProperty("jumpsweep.jar", ""),
                System.getProperty("jumpsweep.classpath", ""))
            .filter(part -> !part.isEmpty())
            .collect(joining(File.pathSeparator));
    command.addAll(List.of("-cp", classPath, "org.apache.spark.deploy.SparkSubmit"));
    return new SparkSubmit(command);
  }

  /** Spark's script would apply these settings, since a JVM that has started cannot. */
  static List<String> javaOptions(Map<String, String> driver) {
    List<String> options = new ArrayList<>();
    String memory = driver.get("spark.driver.memory");
    if (memory != null) {
      try {
        options.add("-Xmx" + JavaUtils.byteStringAsMb(memory) + "m");
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            "spark.driver.memory is '%s'. Give a size such as 700m or 4g.".formatted(memory), e);
      }
    }
    for (String key : List.of("spark.driver.defaultJavaOptions", "spark.driver.extraJavaOptions")) {
      if (driver.containsKey(key)) {
        options.addAll(CollectionConverters.asJava(Utils.splitCommandString(driver.get(key))));
      }
    }
    return options;
  }

  /**
   * Runs it on this terminal and returns its exit code. A signal to this JVM is passed on.
   *
   * @param environment changes the variables that it would inherit
   */
  int run(List<String> arguments, Consumer<Map<String, String>> environment, Runnable onSignal)
      throws InterruptedException {
    List<String> words = new ArrayList<>(command);
    words.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(words).inheritIO();
    environment.accept(builder.environment());
    try {
      Process process = builder.start();
      Thread hook = new Thread(() -> stop(process, onSignal));
      Runtime.getRuntime().addShutdownHook(hook);
      try {
        int code = process.waitFor();
        // After a signal, its end tells nothing of a driver in the cluster.
        if (hook.getState() != Thread.State.NEW) {
          throw new InterruptedException();
        }
        return code;
      } finally {
        stop(process, onSignal);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot start " + command.get(0), e);
    }
  }

  private static void stop(Process process, Runnable onSignal) {
    if (process.isAlive()) {
      process.destroy();
      try {
        process.waitFor(PARTING_SECONDS, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      onSignal.run();
    }
  }
}
