package org.jumpsweep.cli;

import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Terminal.printable;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.fit.NamesByRule;
import org.jumpsweep.analysis.progress.Trajectories;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.export.Destination;
import org.jumpsweep.report.export.IohFormat;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.sweep.ledger.History;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.Stock;
import org.jumpsweep.sweep.plugin.StandIns;
import org.jumpsweep.text.failure.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jumpsweep export}. It only reads the results folder. */
@Command(
    name = "export",
    description = "Write the recorded progress for IOHanalyzer and IOHinspector.")
final class ExportCommand extends FolderCommand implements Runnable {
  private static final String IOH = "ioh";

  @Parameters(paramLabel = "DIR", description = DIR)
  private String location;

  @Option(
      names = "--format",
      paramLabel = IOH,
      description = "IOHprofiler's format, which is the default.")
  private String format = IOH;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty local folder, outside any results folder.")
  private String out;

  @Override
  public void run() {
    if (!format.equalsIgnoreCase(IOH)) {
      throw new BadInputException(
          "there is no format '%s'; use --format ioh. For a table as CSV or JSON, use `jumpsweep sql`."
              .formatted(printable(format)));
    }
    try (Workspace workspace = read(location)) {
      Destination destination = Destination.ofExport(out);
      workspace.folder.readSteadily(
          snapshot ->
              new StandIns(snapshot.requireWhole())
                  .during(() -> export(snapshot, workspace, destination)));
    }
  }

  private static IohFormat export(Snapshot snapshot, Workspace workspace, Destination destination) {
    Trajectories found = new Trajectories(snapshot);
    if (found.recorded().isEmpty()) {
      throw new BadInputException(
          "no run in %s has its progress recorded. Add \"record\": [\"progress\"] to its config, and call `jumpsweep run` again; that makes the same runs anew."
              .formatted(printable(snapshot.location())));
    }
    requireFairSamples(snapshot, found);
    long unrecorded = found.unrecorded().values().stream().mapToLong(count -> count).sum();
    if (unrecorded > 0) {
      workspace.screen.notice(
          "Left out: %s without progress. \"record\": [\"progress\"] at the top of a config covers all its grids."
              .formatted(counted(unrecorded, "run")));
    }
    NamesByRule names = new NamesByRule(found.recorded().keySet(), snapshot.invocations());
    String source = "jumpsweep " + Version.product();
    SparkSession spark = workspace.spark();
    workspace.screen.begin("Exporting");
    IohFormat written =
        destination.write(stage -> IohFormat.write(found.inOrder(spark), names, source, stage));
    workspace.screen.end();
    written.notices().forEach(workspace.screen::notice);
    workspace.out.printf(
        "Exported %s in %s to %s%n",
        counted(written.runs(), "run"),
        counted(written.cells(), "cell"),
        printable(destination.toString()));
    return written;
  }

  /** The readers of an export know nothing of doubt. */
  private static void requireFairSamples(Snapshot snapshot, Trajectories found) {
    Set<Cell> exported = found.recorded().keySet();
    History history = new History(snapshot.invocations());
    List<Ledger> ledgers = history.latest().stream().map(history::ledger).toList();
    Stock.of(snapshot).follow(ledgers, snapshot, snapshot.verdicts());
    Set<Cell> incomplete = new HashSet<>(history.hasUnknownGaps() ? exported : Set.of());
    ledgers.stream()
        .flatMap(ledger -> ledger.cells().stream())
        .filter(cell -> cell.runs().missing() > 0)
        .forEach(cell -> incomplete.add(cell.cell()));
    refuse(
        exported.stream().filter(found.unrecorded()::containsKey).toList(),
        "only some runs have their progress, and these may be the fastest. Record \"progress\" for all seeds of such a cell, and call `jumpsweep run` on this folder");
    refuse(
        exported.stream().filter(incomplete::contains).toList(),
        "the sweep is incomplete, and long runs are the last to arrive. Let `jumpsweep run` finish it");
  }

  private static void refuse(List<Cell> biased, String causeAndCure) {
    if (!biased.isEmpty()) {
      String first = printable(biased.get(0).toString());
      throw new BadInputException(
          "exported times could be far off in %s, such as %s: %s. Or copy the other cells with `jumpsweep merge --where`, and export those."
              .formatted(counted(biased.size(), "cell"), first, causeAndCure));
    }
  }
}
