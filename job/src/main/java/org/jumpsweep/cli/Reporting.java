package org.jumpsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.report.Report;
import org.jumpsweep.report.Summary;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.text.Terminal;

/** The last step of {@code run}, and all of {@code report}. */
public final class Reporting {
  /** A copy of what is printed, for when the driver is far from any terminal. */
  public static final String SUMMARY = "summary.txt";

  private Reporting() {}

  /** Rebuilds the derived tables and the report from all that is stored, and prints the summary. */
  static void rebuild(SparkSession spark, ResultsFolder folder, PrintWriter out) {
    Analysis analysis = new Analysis(spark, folder);
    analysis.writeTables(folder);
    String summary = Summary.of(analysis);
    folder.writeFile(SUMMARY, summary.getBytes(UTF_8));
    summary.lines().forEach(out::println);
    out.flush();
    Map<String, String> files = Report.files(analysis);
    folder.clearFigures();
    files.forEach((path, text) -> folder.writeFile(path, text.getBytes(UTF_8)));
    printLocation(folder, out);
  }

  public static void printLocation(ResultsFolder folder, PrintWriter out) {
    out.println();
    out.println("Report: " + Terminal.printable(folder.location(Report.FILE)));
    out.flush();
  }
}
