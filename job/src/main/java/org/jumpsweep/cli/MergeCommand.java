package org.jumpsweep.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.Merge;
import org.jumpsweep.sweep.Where;
import org.jumpsweep.sweep.launch.SparkSettings;
import org.jumpsweep.sweep.plugin.Makers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code jumpsweep merge}. It only reads its sources, and may be repeated at will. */
@Command(name = "merge", description = "Unite results folders in one, and rebuild its report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class MergeCommand implements Runnable {
  static final String WHERE =
      "Take only the cells that meet this SQL condition on n, k, mu, chi, p_c, start, function, algorithm and its parameters.";

  static final String UNCHANGED =
      "Your word that this plug-in gives the same results as the code that made its stored runs.";

  @Spec private CommandSpec spec;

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

  @Mixin private PluginOption plugins;
  @Mixin private SparkOptions options;

  @Override
  public void run() {
    plugins.load(spec);
    SparkSettings settings = options.settings();
    Configuration hadoop = settings.hadoop();
    List<ResultsFolder> sources =
        locations.stream().map(location -> ResultsFolder.open(location, hadoop)).toList();
    try (Workspace workspace = options.local(ResultsFolder.openOrNew(out, hadoop), settings)) {
      Reporting reporting = new Reporting(workspace.folder, workspace.out);
      Optional<Where> selection = Optional.ofNullable(where).map(workspace::where);
      Merge merge = new Merge(sources, workspace.folder, selection, workspace::notice);
      workspace.ticker.begin("Merging");
      merge.run(
          new Makers(Set.of(), unchanged),
          () -> reporting.rebuild(workspace.spark(), workspace.ticker));
    }
  }
}
