package org.jumpsweep.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.FileAppender;
import org.apache.logging.log4j.core.config.AbstractConfiguration;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.layout.PatternLayout;

/** Keeps the log of Spark and Hadoop off the console. */
final class Logs {
  private Logs() {}

  /** Appends the log to this file from now on. */
  static void to(Path file) {
    AbstractConfiguration configuration =
        new AbstractConfiguration(null, ConfigurationSource.NULL_SOURCE) {
          @Override
          protected void doConfigure() {
            Appender appender =
                FileAppender.newBuilder()
                    .setName("file")
                    .withFileName(file.toString())
                    .setLayout(
                        PatternLayout.newBuilder()
                            .withConfiguration(this)
                            .withPattern("%d{ISO8601} %p %c{1}: %m%n%ex")
                            .build())
                    .setConfiguration(this)
                    .build();
            addAppender(appender);
            getRootLogger().addAppender(appender, null, null);
            // Spark's INFO has several lines per task; these two say what started where.
            getRootLogger().setLevel(Level.WARN);
            for (String name : new String[] {"org.apache.spark.util.Utils", "org.jumpsweep"}) {
              LoggerConfig logger = new LoggerConfig(name, Level.INFO, true);
              logger.setParent(getRootLogger());
              addLogger(name, logger);
            }
          }
        };
    LoggerContext context = Configurator.initialize(configuration);
    if (context.getConfiguration() != configuration) {
      context.reconfigure(configuration);
    }
  }

  /** Logs to a new temporary file, for commands that must not write to a results folder. */
  static Path toTemporaryFile() {
    try {
      Path file = Files.createTempFile("jumpsweep-", ".log");
      to(file);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot create a log file: " + e.getMessage(), e);
    }
  }
}
