package org.jumpsweep.cli;

import java.io.PrintWriter;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.report.Report;
import org.jumpsweep.report.Summary;
import org.jumpsweep.store.ResultsFolder;

/** The last step of {@code run}, and all of {@code report}. */
final class Reporting {
  private Reporting() {}

  /** Rebuilds the derived tables and the report from all that is stored, and prints the summary. */
  static void rebuild(SparkSession spark, ResultsFolder folder, PrintWriter out) {
    Analysis analysis = new Analysis(spark, folder);
    analysis.writeTables(folder);
    Summary.of(analysis).lines().forEach(out::println);
    out.flush();
    Report.write(spark, folder, analysis);
    out.println();
    out.println("Report: " + folder.location(Report.FILE));
    out.flush();
  }
}
