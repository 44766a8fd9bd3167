package org.jumpsweep.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.launch.Sessions;
import org.jumpsweep.sweep.launch.SparkSettings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that opens a results folder. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SparkOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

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

  /** Existing results, for a command that makes no runs. */
  Workspace read(String location) {
    SparkSettings settings = settings();
    Workspace workspace = local(ResultsFolder.open(location, settings.hadoop()), settings);
    workspace.folder.tellReader(workspace::notice);
    return workspace;
  }

  /** This folder, with embedded Spark. */
  Workspace local(ResultsFolder folder, SparkSettings settings) {
    return new Workspace(() -> folder, () -> Sessions.local(settings), command.commandLine());
  }
}
