package org.jumpsweep.sweep.launch;

import java.util.Set;
import org.apache.spark.SparkConf;
import org.jspecify.annotations.Nullable;

/**
 * Settings under which the driver's web page, which asks for no password, listens on loopback.
 *
 * <p>Spark takes the page's address from a variable alone. Really setting that would take the
 * driver's other ports away from the executors too, but only the page reads it through here.
 */
final class LoopbackPage extends SparkConf {
  private static final long serialVersionUID = 1;

  private static final String ENABLED = "spark.ui.enabled";

  /** Where the page listens, and the host in links to it. */
  private static final Set<String> VARIABLES = Set.of("SPARK_LOCAL_IP", "SPARK_PUBLIC_DNS");

  private LoopbackPage(SparkConf settings) {
    super(/* loadDefaults= */ false);
    for (var setting : settings.getAll()) {
      set(setting._1(), setting._2());
    }
    // All users of this machine can still reach it.
    setIfMissing("spark.ui.killEnabled", "false");
  }

  /** These settings, unchanged if there is no page or if other machines are meant to reach it. */
  static SparkConf unlessWanted(SparkConf conf, String master) {
    boolean proxied =
        master.equals("yarn")
            || conf.getBoolean("spark.kubernetes.submitInDriver", false)
            || conf.getBoolean("spark.ui.reverseProxy", false);
    // In local mode the setting only turns on a page that is otherwise off.
    boolean asked = conf.contains(ENABLED) && !Masters.isLocal(master);
    return proxied || asked || !conf.getBoolean(ENABLED, true) ? conf : new LoopbackPage(conf);
  }

  @Override
  public @Nullable String getenv(String name) {
    boolean sitesChoice = VARIABLES.stream().anyMatch(System.getenv()::containsKey);
    return VARIABLES.contains(name) && !sitesChoice ? Sessions.LOOPBACK : super.getenv(name);
  }

  /** Spark works on a copy. */
  @Override
  public SparkConf clone() {
    return new LoopbackPage(this);
  }
}
