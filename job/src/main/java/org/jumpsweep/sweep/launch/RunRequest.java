package org.jumpsweep.sweep.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.config.Config;

/**
 * What {@code run} is asked to do, with all defaults filled in.
 *
 * @param id the invocation's name in the manifest
 * @param configFile the config's file name, without its folder
 * @param plugins the jar of the config's plug-ins
 * @param out a local path or a URL
 * @param options further words of the command, which a driver elsewhere is given as they are
 */
public record RunRequest(
    String id,
    Config config,
    String configFile,
    Optional<Path> plugins,
    String out,
    String master,
    SparkSettings settings,
    List<String> options) {

  /** Starts Spark with this JVM as its driver. Each executor loads the plug-ins as it starts. */
  public SparkSession startSpark() {
    Map<String, String> all = settings.all();
    if (plugins.isPresent() && !Masters.isLocal(master)) {
      String others = SparkSettings.overSystemProperties(all).get(UserJars.KEY);
      all.put(UserJars.KEY, UserJars.join(",", others, UserJars.url(plugins.get())));
    }
    return Sessions.start(master, all);
  }
}
