package org.jumpsweep.cli;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.Merge;
import org.jumpsweep.sweep.plugin.Makers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jumpsweep merge}. It only reads its sources, and may be repeated at will. */
@Command(name = "merge", description = "Unite results folders in one, and rebuild its report.")
final class MergeCommand extends FolderCommand implements Runnable {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Results folders, as paths or URLs. They are only read.")
  private List<String> locations;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, or results to add to.")
  private String out;

  @Option(names = "--where", paramLabel = "CONDITION", description = WHERE)
  private @Nullable String where;

  @Option(names = "--unchanged", paramLabel = "NAME", description = UNCHANGED)
  private Set<String> unchanged = new TreeSet<>();

  @Mixin private PluginOption sources;

  @Override
  public void run() {
    sources.load(spec);
    Configuration hadoop = settings().hadoop();
    List<ResultsFolder> folders =
        locations.stream().map(location -> ResultsFolder.open(location, hadoop)).toList();
    try (Workspace workspace = local(ResultsFolder.openOrNew(out, hadoop))) {
      Merge merge =
          new Merge(folders, workspace.folder, workspace.where(where), workspace.screen::notice);
      workspace.screen.begin("Merging");
      merge.run(new Makers(Set.of(), unchanged), new Reporting(workspace)::rebuild);
    }
  }
}
