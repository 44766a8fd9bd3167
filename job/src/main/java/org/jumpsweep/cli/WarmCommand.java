package org.jumpsweep.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import picocli.CommandLine.Command;

/** {@code jumpsweep warm}. The launcher carries it out, in {@code cache.sh}. */
@Command(
    name = "warm",
    description = "Write the class cache, which makes later commands start sooner.")
final class WarmCommand extends Subcommand implements Runnable {
  @Override
  public void run() {
    err()
        .println(
            "Only the launcher for Linux and macOS uses a class cache, so there is nothing to do.");
  }

  /** Starts it at low priority, if the launcher asks for that by giving its own path. */
  static void inBackgroundIfWanted(PrintWriter err) {
    String launcher = System.getProperty("jumpsweep.warm");
    if (launcher == null) {
      return;
    }
    ProcessBuilder warm =
        new ProcessBuilder("nohup", "nice", "-n", "19", launcher, "warm")
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD);
    warm.environment().put("JUMPSWEEP_IN_BACKGROUND", "yes");
    try {
      warm.start();
      err.println(
          "Caching Java's classes in the background, once, so that later commands start sooner (JUMPSWEEP_CACHE=off prevents it).");
    } catch (IOException e) {
      // Without a cache every command still works.
    }
  }
}
