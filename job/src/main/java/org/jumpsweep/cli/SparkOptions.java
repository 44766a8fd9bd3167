package org.jumpsweep.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.sweep.launch.SparkSettings;
import picocli.CommandLine.Option;

/** The options of every command that opens a results folder. */
final class SparkOptions {
  @Option(names = "--conf", paramLabel = "K=V", description = "A Spark setting; may be repeated.")
  private Map<String, String> conf = new LinkedHashMap<>();

  @Option(
      names = "--properties-file",
      paramLabel = "FILE",
      description = "A file of Spark settings.")
  private @Nullable Path file;

  SparkSettings settings() {
    return SparkSettings.of(file, conf);
  }
}
