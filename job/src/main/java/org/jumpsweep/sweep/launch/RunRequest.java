package org.jumpsweep.sweep.launch;

import java.util.List;
import org.jumpsweep.config.Config;

/**
 * What {@code run} is asked to do, with all defaults filled in.
 *
 * @param id the invocation's name in the manifest
 * @param configFile the config's file name, without its folder
 * @param out a local path or a URL
 * @param options further words of the command, which a driver elsewhere is given as they are
 */
public record RunRequest(
    String id,
    Config config,
    String configFile,
    String out,
    String master,
    SparkSettings settings,
    List<String> options) {

  RunRequest with(SparkSettings other) {
    return new RunRequest(id, config, configFile, out, master, other, options);
  }
}
