package org.jumpsweep.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.sql.CellCondition;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.sweep.Where;
import org.jumpsweep.sweep.launch.Masters;

/** What a command works with: a results folder, Spark once it is needed, and the user's screen. */
final class Workspace implements AutoCloseable {
  final ResultsFolder folder;
  final PrintWriter out;
  final Screen screen;

  private final Supplier<SparkSession> start;
  private @Nullable SparkSession spark;
  private boolean isBorrowed;

  Workspace(
      Supplier<ResultsFolder> open, Supplier<SparkSession> start, PrintWriter out, Screen screen) {
    this.out = out;
    this.screen = screen;
    this.start = start;
    try {
      if (Masters.isInsideCluster()) {
        // YARN ends a driver that is slow to start Spark, and a large folder is slow to list.
        spark();
      }
      folder = open.get().tell(screen::notice);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Starts it at the first call. A session that this JVM had before goes on after the command. */
  SparkSession spark() {
    if (spark == null) {
      isBorrowed = SparkSession.getDefaultSession().exists(old -> !old.sparkContext().isStopped());
      spark = start.get();
    }
    return spark;
  }

  Optional<Where> where(@Nullable String given) {
    return Optional.ofNullable(given)
        .map(text -> new Where(text, cells -> CellCondition.select(spark(), text, cells)));
  }

  @Override
  public void close() {
    screen.end();
    // After a signal, Spark's own hook stops it.
    if (spark != null && !isBorrowed && !ShutdownHookManager.get().isShutdownInProgress()) {
      spark.stop();
    }
  }
}
