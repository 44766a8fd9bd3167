package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.report.Report;
import org.jumpsweep.report.Summary;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.sweep.plugin.StandIns;
import org.jumpsweep.text.Terminal;

/** The last step of {@code run}, and all of {@code report}. */
final class Reporting {
  /** A copy of what is printed, for a driver far from any terminal and a run with nothing to do. */
  private static final String SUMMARY = "summary.txt";

  private Reporting() {}

  /** Rebuilds the derived tables and the report from all that is stored, and prints the summary. */
  static void rebuild(SparkSession spark, ResultsFolder folder, PrintWriter out, Ticker ticker) {
    folder.readSteadily(
        snapshot -> {
          String summary;
          try {
            ticker.begin("Analysing", spark);
            summary =
                new StandIns(snapshot)
                    .afterReplays()
                    .during(() -> publish(spark, snapshot, ticker));
          } finally {
            ticker.end();
          }
          summary.lines().forEach(out::println);
        });
    printLocation(folder, out);
  }

  private static String publish(SparkSession spark, Snapshot snapshot, Ticker ticker) {
    Analysis analysis = new Analysis(spark, snapshot);
    ticker.begin("Fitting and writing the tables", spark);
    ReportDraft draft = new ReportDraft(snapshot, Version.build());
    analysis.writeTables(draft);
    String summary = Summary.of(analysis);
    draft.file(SUMMARY, summary);
    ticker.begin("Drawing the report", spark);
    Report.files(analysis).forEach(draft::file);
    draft.publish();
    return summary;
  }

  /** Whether {@link #rebuild} would only write again what the folder has. */
  static boolean isCurrent(ResultsFolder folder) {
    return ReportDraft.isCurrent(folder.snapshot(), Version.build());
  }

  /** Prints what the last {@link #rebuild} printed. */
  static void repeat(ResultsFolder folder, PrintWriter out) {
    folder
        .readFile(SUMMARY)
        .ifPresent(text -> new String(text, UTF_8).lines().forEach(out::println));
    printLocation(folder, out);
  }

  private static void printLocation(ResultsFolder folder, PrintWriter out) {
    out.println();
    out.println("Report: " + Terminal.printable(folder.location(Report.FILE)));
    out.flush();
  }
}
