package org.jumpsweep.text.failure;

import java.io.PrintWriter;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jumpsweep.text.Terminal;

/** Turns a failure into a message and an exit code. */
public final class Failures {
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int INTERRUPTED = 130;

  private Failures() {}

  /** Reports what a command threw. */
  public static int report(Throwable failure, PrintWriter err) {
    if (System.getenv("JUMPSWEEP_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
      if (cause instanceof BadInputException) {
        err.println("jumpsweep: " + Terminal.printableLines(String.valueOf(cause.getMessage())));
        return BAD_INPUT;
      }
      if (cause instanceof InterruptedException) {
        return INTERRUPTED;
      }
      if (cause instanceof OutOfMemoryError) {
        err.println(
            "jumpsweep: out of memory with a heap of %s MB; set %s or more"
                .formatted(
                    Runtime.getRuntime().maxMemory() >> 20,
                    // Only spark-submit sets this property.
                    System.getProperty("spark.master") == null
                        ? "JUMPSWEEP_JAVA_OPTS=-Xmx8g"
                        : "spark.driver.memory=8g"));
        return FAILED;
      }
    }
    err.println("jumpsweep: " + Terminal.printable(oneLine(failure)));
    return FAILED;
  }

  /** A failure's first line, and its root cause's if that says something else. */
  public static String oneLine(Throwable failure) {
    String line = firstLine(failure);
    String root = firstLine(ExceptionUtils.getRootCause(failure));
    return line.contains(root) ? line : line + ": " + root;
  }

  private static String firstLine(Throwable failure) {
    String message = failure.getMessage();
    if (message == null || message.isBlank() || failure instanceof Error) {
      message = failure.toString();
    }
    return message.strip().lines().findFirst().orElseThrow();
  }
}
