package org.jumpsweep.cli;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;
import static org.jumpsweep.text.Terminal.printable;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.sql.CellCondition;
import org.jumpsweep.store.FolderMerge;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.Invocation.Filter;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.sweep.launch.SparkSettings;
import org.jumpsweep.sweep.ledger.History;
import org.jumpsweep.sweep.plugin.Makers;
import org.jumpsweep.sweep.plugin.StandIns;
import org.jumpsweep.text.failure.BadInputException;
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

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description =
          "Take only the cells that meet this SQL condition on n, k, mu, chi, p_c, start, algorithm and its parameters.")
  private @Nullable String where;

  @Option(names = "--unchanged", paramLabel = "NAME", description = UNCHANGED)
  private Set<String> unchanged = new TreeSet<>();

  @Mixin private SparkOptions options;

  @Override
  public void run() {
    Version.noteBuild();
    PrintWriter err = spec.commandLine().getErr();
    SparkSettings settings = options.settings();
    Configuration hadoop = settings.hadoop();
    Map<String, ResultsFolder> sources = new LinkedHashMap<>();
    for (String location : locations) {
      ResultsFolder source = ResultsFolder.open(location, hadoop);
      sources.putIfAbsent(source.location(), source);
    }
    ResultsFolder folder = ResultsFolder.openOrNew(out, hadoop);
    if (sources.remove(folder.location()) != null && where != null) {
      throw new BadInputException(
          "--where removes nothing from %s. Choose a new folder with --out."
              .formatted(printable(folder.location())));
    }
    for (ResultsFolder source : sources.values()) {
      if (folder.isInside(source)) {
        throw new BadInputException(
            "%s lies inside %s, which a merge only reads. Choose a folder outside it with --out."
                .formatted(printable(folder.location()), printable(source.location())));
      }
      if (source.activeSweep().isPresent()) {
        err.println(
            "A sweep is under way in %s; the merge covers what it has stored so far."
                .formatted(printable(source.location())));
      }
    }
    ProgressDisplay display = ProgressDisplay.on(err);
    Ticker ticker = new Ticker(display);
    sources.values().forEach(source -> source.tellReader(display::notice));
    try (FolderWriter writer = folder.lock(display::notice)) {
      FolderMerge merge = new FolderMerge(writer, List.copyOf(sources.keySet()));
      try (LocalSpark spark = new LocalSpark(settings)) {
        ticker.begin("Merging");
        try {
          ResultsFolder.readSteadily(
              List.copyOf(sources.values()),
              snapshots -> unite(spark.session, snapshots, writer, merge, display));
        } catch (BadInputException refusal) {
          merge.withdraw();
          throw refusal;
        }
        tidy(writer, folder, display);
        Reporting.rebuild(spark.session, folder, spec.commandLine().getOut(), ticker);
        merge.end();
      }
    } finally {
      ticker.end();
    }
  }

  private void unite(
      SparkSession spark,
      List<Snapshot> sources,
      FolderWriter writer,
      FolderMerge merge,
      ProgressDisplay display) {
    Map<Snapshot, Set<Cell>> taken = new LinkedHashMap<>();
    for (Snapshot source : sources) {
      if (!source.damaged().isEmpty()) {
        throw new BadInputException(
            "%s/%s is damaged. Copy it again, or move it out of its folder, and merge again."
                .formatted(source.location(), source.damaged().get(0)));
      }
      taken.put(source, source.cells());
    }
    Optional<Filter> filter =
        Optional.ofNullable(where)
            .map(
                condition ->
                    new StandIns(sources).during(() -> select(spark, condition, taken, display)));
    Set<Cell> cells = taken.values().stream().flatMap(Set::stream).collect(toSet());
    Snapshot own = writer.scan(run -> false, estimate -> {});
    taken.put(own, own.cells());
    merge.unite(
        sources,
        cell -> filter.isEmpty() || cells.contains(cell),
        call -> filter.map(call::narrowedTo).orElse(call),
        new Makers(Set.of(), unchanged).forMerge(taken));
  }

  private static void tidy(FolderWriter writer, ResultsFolder folder, ProgressDisplay display) {
    long[] runs = {0};
    long[] estimates = {0};
    writer.scan(
        run -> {
          runs[0]++;
          return false;
        },
        estimate -> estimates[0]++);
    writer.record(Map.of());
    writer.mergeSmallFiles(() -> false);
    writer.vouch();
    display.notice(
        "%s holds %s and %s."
            .formatted(
                printable(folder.location()),
                counted(runs[0], "run"),
                counted(estimates[0], "estimate")));
  }

  /** Narrows the folders' stored cells. Cells that their configs still lack are judged too. */
  private static Filter select(
      SparkSession spark,
      String condition,
      Map<Snapshot, Set<Cell>> stored,
      ProgressDisplay display) {
    Set<Cell> all = new HashSet<>();
    stored.values().forEach(all::addAll);
    Set<Cell> known = new HashSet<>(all);
    stored.keySet().forEach(folder -> known.addAll(new History(folder.invocations()).cells()));
    Set<Cell> kept = CellCondition.select(spark, condition, known);
    long count = all.stream().filter(kept::contains).count();
    if (count == 0) {
      throw new BadInputException(
          "no stored cell meets --where, so nothing is merged. `jumpsweep status DIR --all` lists the cells.");
    }
    display.notice("Taking %s of %s.".formatted(grouped(count), counted(all.size(), "cell")));
    stored.values().forEach(cells -> cells.retainAll(kept));
    known.removeAll(kept);
    return new Filter(
        condition, known.stream().map(Cell::toString).collect(toCollection(TreeSet::new)));
  }
}
