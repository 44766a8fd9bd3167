package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.report.Report;
import org.jumpsweep.report.Summary;
import org.jumpsweep.report.export.Destination;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.sweep.Where;
import org.jumpsweep.sweep.plugin.StandIns;
import org.jumpsweep.text.Terminal;

/** The last step of {@code run}, and all of {@code report}. */
final class Reporting {
  /** A copy of what is printed, for a driver far from any terminal and a run with nothing to do. */
  private static final String SUMMARY = "summary.txt";

  /** Fixed at once, since the jars may be replaced while a long command runs. */
  private final String build = Version.build();

  private final Workspace workspace;

  Reporting(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Rebuilds the derived tables and the report from all that is stored, and prints the summary. */
  void rebuild() {
    make(Optional.empty(), ReportDraft::publish, workspace.folder.location(Report.FILE));
  }

  /** The same in another folder, for all cells or for some. */
  void writeApart(Destination place, Optional<Where> where) {
    String page = Path.of(place.toString(), Report.FILE).toString();
    make(where, draft -> place.write(draft::writeInto), page);
  }

  private void make(Optional<Where> where, Consumer<ReportDraft> write, String page) {
    SparkSession spark = workspace.spark();
    workspace.folder.readSteadily(
        all -> {
          workspace.screen.begin("Analysing", spark);
          Supplier<String> summary =
              () -> draw(spark, where.map(given -> given.narrow(all)).orElse(all), write);
          print(new StandIns(all).afterReplays().during(summary), page, workspace.out);
        });
  }

  private String draw(SparkSession spark, Snapshot snapshot, Consumer<ReportDraft> write) {
    Analysis analysis = new Analysis(spark, snapshot);
    workspace.screen.begin("Fitting and writing the tables", spark);
    ReportDraft draft = new ReportDraft(snapshot, build);
    analysis.writeTables(draft);
    String summary = Summary.of(analysis);
    draft.file(SUMMARY, summary);
    workspace.screen.begin("Drawing the report", spark);
    Report.files(analysis).forEach(draft::file);
    write.accept(draft);
    workspace.screen.end();
    return summary;
  }

  /** Whether {@link #rebuild} would only write again what the folder has. */
  boolean isCurrent() {
    return ReportDraft.isCurrent(workspace.folder.snapshot(), build);
  }

  /** Prints what the last {@link #rebuild} printed. */
  static void repeat(ResultsFolder folder, PrintWriter out) {
    String summary = new String(folder.readFile(SUMMARY).orElse(new byte[0]), UTF_8);
    print(summary, folder.location(Report.FILE), out);
  }

  private static void print(String summary, String page, PrintWriter out) {
    summary.lines().forEach(out::println);
    out.printf("%nReport: %s%n", Terminal.printable(page)).flush();
  }
}
