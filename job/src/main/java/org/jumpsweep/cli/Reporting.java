package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.report.Report;
import org.jumpsweep.report.Summary;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.ReportStamp;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.text.Terminal;

/** The last step of {@code run}, and all of {@code report}. */
final class Reporting {
  /** A copy of what is printed, for a driver far from any terminal and a run with nothing to do. */
  private static final String SUMMARY = "summary.txt";

  private Reporting() {}

  /** Rebuilds the derived tables and the report from all that is stored, and prints the summary. */
  static void rebuild(SparkSession spark, ResultsFolder folder, PrintWriter out, Ticker ticker) {
    try {
      write(spark, folder, out, ticker);
    } finally {
      ticker.end();
    }
    printLocation(folder, out);
  }

  private static void write(
      SparkSession spark, ResultsFolder folder, PrintWriter out, Ticker ticker) {
    ticker.begin("Analysing", spark);
    ReportStamp stamp = new ReportStamp(folder, Version.build());
    Analysis analysis = new Analysis(spark, folder.snapshot());
    ticker.begin("Fitting and writing the tables", spark);
    analysis.writeTables(new ReportDraft(folder));
    String summary = Summary.of(analysis);
    folder.writeFile(SUMMARY, summary.getBytes(UTF_8));
    ticker.end();
    summary.lines().forEach(out::println);
    out.flush();
    ticker.begin("Drawing the report", spark);
    Map<String, String> files = Report.files(analysis);
    folder.clearFigures();
    files.forEach((path, text) -> folder.writeFile(path, text.getBytes(UTF_8)));
    stamp.write(Stream.concat(Stream.of(SUMMARY), files.keySet().stream()).toList());
  }

  /** Whether {@link #rebuild} would only write again what the folder has. */
  static boolean isCurrent(ResultsFolder folder) {
    return new ReportStamp(folder, Version.build()).isCurrent();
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
