package org.jumpsweep.sql;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;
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
  private static final int ATTEMPTS = 5;

  private final SparkSession spark;
  private final SqlViews views;
  private final Format format;
  private final PrintWriter out;
  private final PrintWriter err;
  private final SqlSplitter splitter = new SqlSplitter();
  private int exitCode;
  private boolean printed;
  private volatile boolean cancelled;

  /** That of the present statement, from its first row on. */
  private volatile @Nullable RowPrinter printer;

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
    try (Prompt prompt = new Prompt(views, splitter::unfinished, this::cancel)) {
      read(() -> prompt.readLine(splitter.isIdle() ? "sql> " : "...> ", splitter::discard));
    }
    return 0;
  }

  private void cancel() {
    cancelled = true;
    spark.sparkContext().cancelAllJobs();
  }

  /** The source gives null at its end. What was pasted may be several lines. */
  private void read(IOSupplier<@Nullable String> lines) throws IOException {
    while (!out.checkError()) {
      String text = lines.get();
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
    printer = null;
    cancelled = false;
    try {
      answer(statement, ATTEMPTS);
    } catch (Exception e) { // Spark throws checked exceptions without declaring them.
      exitCode = Failures.report(explain(e), err);
    } finally {
      out.flush();
    }
  }

  /** Until its first row, a statement begins again if a sweep or a report replaces its files. */
  private void answer(String statement, int attempts) throws ParseException {
    try {
      views.refreshFor(statement);
      Dataset<Row> result = ReadOnlySql.run(spark, statement);
      if (result.columns().length > 0) {
        SqlRows.stream(result, row -> printerOf(result).print(row), out::checkError);
        printerOf(result).finish();
      }
    } catch (Exception e) {
      boolean isBadQuery = explain(e).getClass() == BadInputException.class;
      if (attempts == 1 || printer != null || cancelled || isBadQuery || !views.areOutdated()) {
        throw e;
      }
      answer(statement, attempts - 1);
    }
  }

  private RowPrinter printerOf(Dataset<Row> result) {
    if (printer == null) {
      if (printed && format != Format.JSON) {
        out.println();
      }
      printed = true;
      printer = format.open(List.of(result.columns()), out);
    }
    return printer;
  }

  private Exception explain(Exception failure) {
    if (failure instanceof AnalysisException analysis) {
      String message = analysis.getSimpleMessage();
      return views.explain(message).orElse(new BadInputException(firstLine(message), failure));
    }
    for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
      // SQL's classes for cardinality, data and syntax errors, and for raise_error.
      if (cause instanceof SparkThrowable error
          && String.valueOf(error.getSqlState()).matches("(21|22|42|P0).*")) {
        return new BadInputException(firstLine(String.valueOf(cause.getMessage())), failure);
      }
    }
    return failure;
  }

  /** What a user needs of Spark's message. */
  static String firstLine(String message) {
    String first = message.strip().lines().findFirst().orElse("the query failed");
    String line = first.replaceFirst(" ?SQLSTATE: \\w+", "").replaceFirst(";$", "");
    return Terminal.printable(Terminal.shortened(line, LONGEST_MESSAGE));
  }
}
