package org.jumpsweep.sweep.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.ConfigurationFactory;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.slf4j.LoggerFactory;

/** Keeps the log of Spark and Hadoop off the console. */
public final class Logs {
  private static boolean isOff;

  private Logs() {}

  /** Drops the log until there is a place for it, unless a cluster collects it. */
  public static synchronized void off() {
    if (!isOff && !Masters.isInsideCluster()) {
      install("log-off.properties");
      isOff = true;
    }
  }

  /** Appends the log to this file from now on. */
  public static synchronized void to(Path file) {
    isOff = false;
    System.setProperty("jumpsweep.log", file.toString());
    install("log-to-file.properties");
  }

  /** Logs to a new temporary file, for when the results folder is no place for the log. */
  public static Path toTemporaryFile() {
    try {
      Path file = Files.createTempFile("jumpsweep-", ".log");
      to(file);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot create a log file: " + e.getMessage(), e);
    }
  }

  private static void install(String file) {
    // Log4j's own hook would close the file while a stopping sweep still writes to it.
    System.setProperty("log4j2.shutdownHookEnabled", "false");
    if (Masters.isSubmitted()) {
      // After spark-submit, Spark's first message installs its own setup over any other.
      new SparkConf(false).initializeLogIfNecessary(/* isInterpreter= */ false, /* silent= */ true);
    }
    URI uri = URI.create(String.valueOf(Logs.class.getResource("/META-INF/jumpsweep/" + file)));
    Configuration setup =
        ConfigurationFactory.getInstance().getConfiguration(/* loggerContext= */ null, file, uri);
    // Log4j would look up this host's name, and print a stack trace if that fails.
    setup
        .<Map<String, String>>getComponent(Configuration.CONTEXT_PROPERTIES)
        .put("hostName", Sessions.LOOPBACK);
    // Log4j has a context for each class loader, and under spark-submit ours is not Spark's.
    LoggerContext context = Configurator.initialize(SparkConf.class.getClassLoader(), setup);
    if (!setup.equals(context.getConfiguration())) {
      context.reconfigure(setup);
    }
    // SLF4J complains on the console if one thread logs while another sets it up.
    var unused = LoggerFactory.getILoggerFactory();
  }
}
