package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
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

  private final ResultsFolder folder;
  private final PrintWriter out;

  Reporting(ResultsFolder folder, PrintWriter out) {
    this.folder = folder;
    this.out = out;
  }

  /** Rebuilds the derived tables and the report from all that is stored, and prints the summary. */
  void rebuild(SparkSession spark, Ticker ticker) {
    make(spark, ticker, Optional.empty(), ReportDraft::publish);
    printLocation(folder.location(Report.FILE));
  }

  /** The same in another folder, for all cells or for some. */
  void writeApart(SparkSession spark, Ticker ticker, Optional<Where> where, Destination place) {
    make(spark, ticker, where, draft -> place.write(draft::writeInto));
    printLocation(Path.of(place.toString(), Report.FILE).toString());
  }

  private void make(
      SparkSession spark, Ticker ticker, Optional<Where> where, Consumer<ReportDraft> write) {
    folder.readSteadily(
        snapshot -> {
          String summary;
          try {
            ticker.begin("Analysing", spark);
            summary =
                new StandIns(snapshot)
                    .afterReplays()
                    .during(
                        () ->
                            draw(
                                spark,
                                where.map(given -> given.narrow(snapshot)).orElse(snapshot),
                                ticker,
                                write));
          } finally {
            ticker.end();
          }
          summary.lines().forEach(out::println);
        });
  }

  private String draw(
      SparkSession spark, Snapshot snapshot, Ticker ticker, Consumer<ReportDraft> write) {
    Analysis analysis = new Analysis(spark, snapshot);
    ticker.begin("Fitting and writing the tables", spark);
    ReportDraft draft = new ReportDraft(snapshot, build);
    analysis.writeTables(draft);
    String summary = Summary.of(analysis);
    draft.file(SUMMARY, summary);
    ticker.begin("Drawing the report", spark);
    Report.files(analysis).forEach(draft::file);
    write.accept(draft);
    return summary;
  }

  /** Whether {@link #rebuild} would only write again what the folder has. */
  boolean isCurrent() {
    return ReportDraft.isCurrent(folder.snapshot(), build);
  }

  /** Prints what the last {@link #rebuild} printed. */
  void repeat() {
    folder
        .readFile(SUMMARY)
        .ifPresent(text -> new String(text, UTF_8).lines().forEach(out::println));
    printLocation(folder.location(Report.FILE));
  }

  private void printLocation(String page) {
    out.println();
    out.println("Report: " + Terminal.printable(page));
    out.flush();
  }
}
