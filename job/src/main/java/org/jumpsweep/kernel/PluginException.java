package org.jumpsweep.kernel;

import org.jspecify.annotations.Nullable;

/** A researcher's own algorithm could not be loaded, or failed in a run. The message says all. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean inRun;

  private PluginException(String message, @Nullable Throwable cause, boolean inRun) {
    super(message.replaceAll("\\s*\\R\\s*", " "), cause);
    this.inRun = inRun;
  }

  static PluginException atLoading(String trouble, @Nullable Throwable cause) {
    return new PluginException(
        "a plug-in cannot be loaded: %s. Mend it, or take it off \"plugins\" or JUMPSWEEP_CLASSPATH."
            .formatted(trouble),
        cause,
        false);
  }

  static PluginException inCell(Cell cell, String seed, String trouble, @Nullable Throwable cause) {
    return new PluginException(
        "the algorithm %s failed in the cell %s%s: %s"
            .formatted(cell.algorithm().name(), cell, seed, trouble),
        cause,
        true);
  }

  /** Whether it failed in a run or for an exact value, as opposed to when it was loaded. */
  public boolean isInRun() {
    return inRun;
  }
}
