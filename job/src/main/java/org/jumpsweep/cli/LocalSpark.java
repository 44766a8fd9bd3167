package org.jumpsweep.cli;

import org.apache.spark.sql.SparkSession;
import org.jumpsweep.sweep.launch.Sessions;
import org.jumpsweep.sweep.launch.SparkSettings;

/** Embedded Spark for one command. A session that was there before goes on. */
final class LocalSpark implements AutoCloseable {
  final SparkSession session;

  private final boolean borrowed = isRunning();

  LocalSpark(SparkSettings settings) {
    session = Sessions.local(settings);
  }

  /** Whether this JVM has a session, local or not. */
  static boolean isRunning() {
    return SparkSession.getDefaultSession().exists(spark -> !spark.sparkContext().isStopped());
  }

  @Override
  public void close() {
    if (!borrowed) {
      session.stop();
    }
  }
}
