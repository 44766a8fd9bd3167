package org.jumpsweep.sweep.launch;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.jumpsweep.sweep.launch.Submission.DeployMode;

/** The variables that {@code spark-submit} gets. */
final class SubmitEnvironment {
  /** What Spark's scripts need to start, on Windows too, and a driver to name its files. */
  private static final String NEEDED =
      "PATH|HOME|LANG|LC_ALL|LC_CTYPE|HADOOP_(HOME|CONF_DIR|USER_NAME)|TEMP|PATHEXT|COMSPEC"
          + "|SPARK_(HOME|CONF_DIR|DIST_CLASSPATH|SCALA_VERSION|LOCAL_IP|LOCAL_HOSTNAME|USER)";

  /**
   * For bash: reads {@code spark-env.sh} in place of Spark's script, and drops what is needless.
   */
  static final String SIEVE =
      """
      set -a
      SPARK_CONF_DIR=${SPARK_CONF_DIR:-$SPARK_HOME/conf}
      if [ -f "$SPARK_CONF_DIR/spark-env.sh" ]; then . "$SPARK_CONF_DIR/spark-env.sh"; fi
      set +a
      PATH=${JAVA_HOME:+$JAVA_HOME/bin:}$PATH
      for name in $(compgen -e); do [[ $name =~ ^(JDK_JAVA_OPTIONS|%s)$ ]] || export -n "$name"; done
      SPARK_ENV_LOADED=1 exec "$0" "$@"
      """
          .formatted(NEEDED);

  private SubmitEnvironment() {}

  /** Changes the variables that it would inherit. */
  static void adjust(Map<String, String> variables, String master, DeployMode mode) {
    if (mode.hasWorkerStartDriver(master)) {
      // Spark 3.5 and 4.0 send them all to the driver, whose worker would even obey JAVA_HOME.
      variables.keySet().removeIf(name -> !name.matches("(?i)" + NEEDED));
      String java = Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator;
      variables.replaceAll((name, value) -> name.equalsIgnoreCase("PATH") ? java + value : value);
      variables.putAll(ofStandaloneDriver());
    }
    if (Masters.isOnLoopback(master)) {
      variables.put("SPARK_LOCAL_IP", Sessions.LOOPBACK);
      variables.put("SPARK_LOCAL_HOSTNAME", Sessions.LOOPBACK);
    }
    // Here spark-submit uploads spark.jars without loading them, but needs the upload's connector.
    String own = UserJars.CLASS_PATH;
    if (mode == DeployMode.CLUSTER && master.startsWith("k8s://") && !own.isEmpty()) {
      variables.compute(
          "SPARK_DIST_CLASSPATH", (name, site) -> UserJars.join(File.pathSeparator, site, own));
    }
  }

  /** Spark 3.5 forgets its own JVM options. Unlike a setting, this overrides none of the site's. */
  static Map<String, String> ofStandaloneDriver() {
    return Map.of("JDK_JAVA_OPTIONS", String.join(" ", SparkSubmit.moduleOptions()));
  }
}
