package org.jumpsweep.sweep.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.FileAppender;
import org.apache.logging.log4j.core.appender.NullAppender;
import org.apache.logging.log4j.core.config.AbstractConfiguration;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.apache.spark.SparkConf;
import org.slf4j.LoggerFactory;

/** Keeps the log of Spark and Hadoop off the console. */
public final class Logs {
  private static final List<String> INFORMATIVE =
      List.of("org.apache.spark.util.Utils", "org.apache.spark.scheduler.cluster");

  private static boolean isOff;

  private Logs() {}

  /** Drops the log until there is a place for it, unless a cluster collects it. */
  public static synchronized void off() {
    if (!isOff && !Masters.isInsideCluster()) {
      install(configuration -> NullAppender.createAppender("none"));
      isOff = true;
    }
  }

  /** Appends the log to this file from now on. */
  public static synchronized void to(Path file) {
    isOff = false;
    install(
        configuration ->
            FileAppender.newBuilder()
                .setName("file")
                .withFileName(file.toString())
                .setLayout(
                    PatternLayout.newBuilder()
                        .withConfiguration(configuration)
                        .withPattern("%d{ISO8601} %p %c{1}: %m%n%ex")
                        .build())
                .setConfiguration(configuration)
                .build());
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

  private static void install(Function<Configuration, Appender> destination) {
    AbstractConfiguration configuration =
        new AbstractConfiguration(null, ConfigurationSource.NULL_SOURCE) {
          @Override
          protected void doConfigure() {
            Appender appender = destination.apply(this);
            addAppender(appender);
            getRootLogger().addAppender(appender, null, null);
            // Spark's INFO has several lines per task. These loggers say what started where.
            getRootLogger().setLevel(Level.WARN);
            for (String name : INFORMATIVE) {
              addLogger(name, new LoggerConfig(name, Level.INFO, true));
            }
          }
        };
    // Log4j's own hook would close the file while a stopping sweep still writes to it.
    System.setProperty("log4j2.shutdownHookEnabled", "false");
    if (Masters.isSubmitted()) {
      // After spark-submit, Spark's first message installs its own setup over any other.
      new SparkConf(false).initializeLogIfNecessary(/* isInterpreter= */ false, /* silent= */ true);
    }
    LoggerContext context = Configurator.initialize(configuration);
    if (!configuration.equals(context.getConfiguration())) {
      context.reconfigure(configuration);
    }
    // SLF4J complains on the console if one thread logs while another sets it up.
    var unused = LoggerFactory.getILoggerFactory();
  }
}
