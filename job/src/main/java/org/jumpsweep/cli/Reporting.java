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

  private final ResultsFolder folder;
  private final Supplier<SparkSession> session;
  private final Ticker ticker;
  private final PrintWriter out;

  Reporting(ResultsFolder folder, Supplier<SparkSession> session, Ticker ticker, PrintWriter out) {
    this.folder = folder;
    this.session = session;
    this.ticker = ticker;
    this.out = out;
  }

  /** Rebuilds the derived tables and the report from all that is stored, and prints the summary. */
  void rebuild() {
    make(Optional.empty(), ReportDraft::publish);
    printLocation(folder.location(Report.FILE), out);
  }

  /** The same in another folder, for all cells or for some. */
  void writeApart(Destination place, Optional<Where> where) {
    make(where, draft -> place.write(draft::writeInto));
    printLocation(Path.of(place.toString(), Report.FILE).toString(), out);
  }

  private void make(Optional<Where> where, Consumer<ReportDraft> write) {
    SparkSession spark = session.get();
    folder.readSteadily(
        all -> {
          ticker.begin("Analysing", spark);
          new StandIns(all)
              .afterReplays()
              .during(() -> draw(spark, where.map(given -> given.narrow(all)).orElse(all), write))
              .lines()
              .forEach(out::println);
        });
  }

  private String draw(SparkSession spark, Snapshot snapshot, Consumer<ReportDraft> write) {
    Analysis analysis = new Analysis(spark, snapshot);
    ticker.begin("Fitting and writing the tables", spark);
    ReportDraft draft = new ReportDraft(snapshot, build);
    analysis.writeTables(draft);
    String summary = Summary.of(analysis);
    draft.file(SUMMARY, summary);
    ticker.begin("Drawing the report", spark);
    Report.files(analysis).forEach(draft::file);
    write.accept(draft);
    ticker.end();
    return summary;
  }

  /** Whether {@link #rebuild} would only write again what the folder has. */
  boolean isCurrent() {
    return ReportDraft.isCurrent(folder.snapshot(), build);
  }

  /** Prints what the last {@link #rebuild} printed. */
  static void repeat(ResultsFolder folder, PrintWriter out) {
    folder
        .readFile(SUMMARY)
        .ifPresent(text -> new String(text, UTF_8).lines().forEach(out::println));
    printLocation(folder.location(Report.FILE), out);
  }

  private static void printLocation(String page, PrintWriter out) {
    out.println();
    out.println("Report: " + Terminal.printable(page));
    out.flush();
  }
}
