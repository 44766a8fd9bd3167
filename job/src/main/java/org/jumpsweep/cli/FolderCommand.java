package org.jumpsweep.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.launch.Sessions;
import org.jumpsweep.sweep.launch.SparkSettings;
import picocli.CommandLine.Option;

/** A command that opens a results folder. */
abstract class FolderCommand extends Subcommand {
  static final String DIR = "A results folder, as a path or a URL.";
  static final String WHERE =
      "Take only the cells that meet this SQL condition on n, k, mu, chi, p_c, start, function, algorithm and its parameters.";
  static final String UNCHANGED =
      "Your word that this plug-in gives the same results as the code that made its stored runs.";

  @Option(
      names = "--conf",
      order = 1,
      paramLabel = "K=V",
      description = "A Spark setting; may be repeated.")
  private Map<String, String> conf = new LinkedHashMap<>();

  @Option(
      names = "--properties-file",
      order = 2,
      paramLabel = "FILE",
      description = "A file of Spark settings.")
  private @Nullable Path file;

  private @Nullable SparkSettings settings;

  final SparkSettings settings() {
    // The file may be a pipe, which can be read only once.
    settings = settings != null ? settings : SparkSettings.of(file, conf);
    return settings;
  }

  /** Existing results, for a command that makes no runs. */
  final Workspace read(String location) {
    Workspace workspace = local(ResultsFolder.open(location, settings().hadoop()));
    workspace.folder.tellReader(workspace.screen::notice);
    return workspace;
  }

  /** This folder, with embedded Spark. */
  final Workspace local(ResultsFolder folder) {
    return new Workspace(() -> folder, () -> Sessions.local(settings()), out(), Screen.on(err()));
  }
}
