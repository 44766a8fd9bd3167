package org.jumpsweep.sweep.launch;

import static java.util.Map.entry;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.Utils;
import org.jumpsweep.store.files.EmbeddedFileSystem;

/** Starts Spark. Embedded Spark listens on loopback only and is set up for a quick start. */
public final class Sessions {
  public static final String LOOPBACK = "127.0.0.1";
  public static final Map<String, String> ON_LOOPBACK =
      Map.ofEntries(
          entry("spark.driver.host", LOOPBACK),
          entry("spark.driver.bindAddress", LOOPBACK),
          entry("spark.ui.enabled", "false"),
          entry(RestPort.ENABLED, "false"));

  private static final Map<String, String> EVERYWHERE =
      Map.of(
          "spark.app.name", "jumpsweep",
          "spark.ui.showConsoleProgress", "false",
          "spark.sql.session.timeZone", "UTC",
          // Each task's result is bounded, and taken as it arrives.
          "spark.driver.maxResultSize", "0",
          // A sweep is very many small jobs, and their history would fill the driver.
          "spark.ui.retainedJobs", "100",
          "spark.ui.retainedStages", "100",
          "spark.ui.retainedTasks", "1000");

  /** These override all others, since a sweep depends on them. */
  private static final Map<String, String> FIXED =
      Map.of(
          // Kryo cannot rebuild records, and would gain nothing: results travel as plain bytes.
          "spark.serializer", "org.apache.spark.serializer.JavaSerializer",
          // Spark uses Kryo for some of its own data whatever the serializer is.
          "spark.kryo.registrationRequired", "false",
          // A sweep queues two tasks per core, so a share of that would never ask for more cores.
          "spark.dynamicAllocation.executorAllocationRatio", "1");

  private static final Path WAREHOUSE =
      Path.of(System.getProperty("java.io.tmpdir"), "jumpsweep-warehouse");

  private static final Map<String, String> EMBEDDED =
      Map.ofEntries(
          entry("spark.hadoop.fs.file.impl", EmbeddedFileSystem.class.getName()),
          entry("spark.sql.catalogImplementation", "in-memory"),
          entry("spark.sql.warehouse.dir", WAREHOUSE.toUri().toString()),
          entry("spark.sql.shuffle.partitions", "" + Runtime.getRuntime().availableProcessors()),
          entry("spark.sql.artifact.isolation.enabled", "false"),
          entry("spark.sql.ui.explainMode", "simple"),
          entry("spark.sql.adaptive.enabled", "false"),
          entry("spark.broadcast.compress", "false"),
          // Nobody reads these metrics, and they are slow to set up.
          entry("spark.metrics.executorMetricsSource.enabled", "false"),
          // Spark would clear up to 64 MB for each sort or aggregation, however small.
          entry("spark.buffer.pageSize", "4m"),
          entry("spark.task.maxDirectResultSize", "32m"),
          // A laptop that wakes from sleep must not find its only executor given up. Spark keeps
          // this as an int of milliseconds, which ends at 24.8 days.
          entry("spark.network.timeout", "24d"),
          entry("spark.executor.heartbeat.maxFailures", "1000000"));

  private static volatile boolean embedded;

  private Sessions() {}

  /** Whether this JVM has started embedded Spark. */
  public static boolean wasEmbedded() {
    return embedded;
  }

  /** Embedded Spark on all cores, without a log. */
  public static SparkSession local(SparkSettings settings) {

    Logs.off();
    return start(Masters.ALL_CORES, settings.all());
  }

  /** The version of the Spark on the class path, without starting it. */
  public static String version() {
    return org.apache.spark.package$.MODULE$.SPARK_VERSION();
  }

  /** A session for any master. Ours yield to spark-submit's settings, and those to the given. */
  public static SparkSession start(String master, Map<String, String> settings) {
    if (Masters.isLocal(master)) {
      embedded = true;
      // This comes first, since Spark looks the name up as its settings are made.
      callThisHostLoopback();
    }
    SparkConf conf = new SparkConf();
    settings.forEach(conf::set);
    FIXED.forEach(conf::set);
    EVERYWHERE.forEach(conf::setIfMissing);
    Secrets.redact(conf);
    if (Masters.isLocal(master)) {
      ON_LOOPBACK.forEach(conf::setIfMissing);
      EMBEDDED.forEach(conf::setIfMissing);
      // The settings may be those of a cluster, as when a file serves both run and sql.
      conf.set("spark.submit.deployMode", "client");
      // Loopback is open to all users of this machine. Spark makes up a secret.
      conf.set(Secrets.AUTHENTICATE, "true");
    }
    // A standalone worker hands a driver the secret in this variable, but Spark asks for the
    // setting.
    Optional.ofNullable(System.getenv("_SPARK_AUTH_SECRET"))
        .ifPresent(secret -> conf.setIfMissing(Secrets.OWN_SECRET, secret));
    SparkConf complete = LoopbackPage.unlessWanted(conf.setMaster(master), master);
    if (complete instanceof LoopbackPage) {
      // The builder would start the core from a plain copy of the settings.
      SparkContext.getOrCreate(complete);
    }
    return SparkSession.builder().config(complete).getOrCreate();
  }

  /** Otherwise Spark looks up this host's name, which on a laptop may be slow or fail. */
  static void callThisHostLoopback() {
    Utils.setCustomHostname(LOOPBACK);
  }
}
