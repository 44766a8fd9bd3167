package org.jumpsweep.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code --plugin}, for the commands that use an algorithm's code and have no config. */
final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description = "A plug-in's source file; may be repeated.")
  private List<String> files = new ArrayList<>();

  void load(CommandSpec command) {
    Main.plugins(command).compile(files);
  }
}
