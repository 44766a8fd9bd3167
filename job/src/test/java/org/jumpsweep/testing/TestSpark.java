package org.jumpsweep.testing;

import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.sweep.launch.Logs;
import org.jumpsweep.sweep.launch.Sessions;

/** One embedded Spark for all tests in a JVM. Tests must not stop it. */
public final class TestSpark {
  private static SparkSession session;

  private TestSpark() {}

  /** The shared local[2] session, which logs to target/test-spark.log. */
  public static synchronized SparkSession session() {
    if (session == null || session.sparkContext().isStopped()) {
      Logs.to(Path.of("target", "test-spark.log"));
      session = Sessions.start("local[2]", Map.of());
    }
    return session;
  }
}
