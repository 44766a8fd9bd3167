package org.jumpsweep.launch;

import org.jumpsweep.config.Config;

/**
 * What {@code run} is asked to do, with all defaults filled in.
 *
 * @param id the invocation's name in the manifest
 * @param configFile the config's file name, without its folder
 * @param out a local path or a URL
 */
public record RunRequest(
    String id,
    Config config,
    String configFile,
    String out,
    String master,
    SparkSettings settings) {

  RunRequest with(SparkSettings other) {
    return new RunRequest(id, config, configFile, out, master, other);
  }
}
