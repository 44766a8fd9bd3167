package org.jumpsweep.sql;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.files.TextFiles;
import org.jumpsweep.text.Terminal;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.text.failure.Failures;
import org.jumpsweep.text.print.RowPrinter;
import org.jumpsweep.text.print.RowPrinter.Format;

/** Runs statements in one session. A bad one is reported in a line, and the next is run. */
public final class SqlShell {
  private static final Pattern QUIT =
      Pattern.compile("(?i)\\s*(\\.?exit|\\.?quit|\\\\q)\\s*;?\\s*");
  private static final int LONGEST_MESSAGE = 500;

  private final SparkSession spark;
  private final SqlViews views;
  private final Format format;
  private final PrintWriter out;
  private final PrintWriter err;
  private final SqlSplitter splitter = new SqlSplitter();
  private int exitCode;
  private boolean printed;

  public SqlShell(
      SparkSession spark, ResultsFolder folder, Format format, PrintWriter out, PrintWriter err) {
    this.spark = spark;
    this.views = new SqlViews(spark, folder);
    this.format = format;
    this.out = out;
    this.err = err;
  }

  /** Runs all statements, and returns the exit code of the last that failed, or 0. */
  public int runScript(InputStream script) throws IOException {
    read(TextFiles.reader(script)::readLine);
    return exitCode;
  }

  /** Runs the statements on stdin, with a prompt if someone types them. */
  @SuppressWarnings("SystemConsoleNull") // See jdk.console in jvm.options.
  public int runStdin() throws IOException {
    if (System.console() == null) {
      return runScript(System.in);
    }
    err.println("Tables: " + String.join(", ", views.filled()) + ".");
    err.println("End a statement with ';'. Tab completes names. Leave with exit or Ctrl-D.");
    try (Prompt prompt =
        new Prompt(views, splitter::unfinished, spark.sparkContext()::cancelAllJobs)) {
      read(() -> prompt.readLine(splitter.isIdle() ? "sql> " : "...> ", splitter::discard));
    }
    return 0;
  }

  private interface LineSource {
    /** Null at the end. What was pasted may be several lines. */
    @Nullable String next() throws IOException;
  }

  private void read(LineSource lines) throws IOException {
    while (!out.checkError()) {
      String text = lines.next();
      if (text == null) {
        splitter.rest().ifPresent(this::run);
        return;
      }
      for (String line : text.split("\r?\n|\r", -1)) {
        if (QUIT.matcher(line).matches() && splitter.isIdle()) {
          return;
        }
        splitter.add(line).forEach(this::run);
      }
    }
  }

  private void run(String statement) {
    try {
      views.refreshFor(statement);
      Dataset<Row> result = ReadOnlySql.run(spark, statement);
      List<String> columns = List.of(result.columns());
      if (!columns.isEmpty()) {
        if (printed && format != Format.JSON) {
          out.println();
        }
        printed = true;
        RowPrinter printer = format.open(columns, out);
        SqlRows.stream(result, printer, out::checkError);
        printer.finish();
      }
    } catch (Exception e) { // Spark throws checked exceptions without declaring them.
      exitCode = report(e);
    } finally {
      out.flush();
    }
  }

  private int report(Exception failure) {
    if (failure instanceof AnalysisException analysis) {
      String message = analysis.getSimpleMessage();
      return Failures.report(
          views.explain(message).orElseGet(() -> badQuery(message, failure)), err);
    }
    for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
      if (cause instanceof SparkThrowable error && isQuerysFault(error)) {
        return Failures.report(badQuery(String.valueOf(cause.getMessage()), failure), err);
      }
    }
    return Failures.report(failure, err);
  }

  /** SQL's classes for cardinality, data and syntax errors, and for raise_error. */
  private static boolean isQuerysFault(SparkThrowable error) {
    String state = error.getSqlState();
    return state != null && state.matches("(21|22|42|P0).*");
  }

  private static RuntimeException badQuery(String message, Exception cause) {
    return new BadInputException(firstLine(message), cause);
  }

  /** What a user needs of Spark's message. */
  static String firstLine(String message) {
    String first = message.strip().lines().findFirst().orElse("the query failed");
    String line = first.replaceFirst(" ?SQLSTATE: \\w+", "").replaceFirst(";$", "");
    return Terminal.printable(Terminal.shortened(line, LONGEST_MESSAGE));
  }
}
