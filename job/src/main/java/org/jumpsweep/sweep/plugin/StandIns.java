package org.jumpsweep.sweep.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.store.Maker;
import org.jumpsweep.store.Snapshot;

/**
 * Lets a reader see each algorithm as the folder has recorded it, whatever the class path holds
 * under that name. No stored code is run.
 */
public final class StandIns {
  /** By name; empty for an algorithm of which nothing is known. */
  private final Map<String, Optional<Algorithm>> replacements = new HashMap<>();

  private final List<Snapshot> folders;

  public StandIns(Snapshot folder) {
    this(List.of(folder));
  }

  public StandIns(List<Snapshot> folders) {
    this.folders = folders;
    folders.forEach(folder -> folder.makers().forEach((name, maker) -> check(folder, name, maker)));
  }

  private void check(Snapshot folder, String name, Maker maker) {
    if (Holding.isUnrecorded(maker) || CodeDigest.isAtHand(name, maker)) {
      return;
    }
    Optional<Algorithm> builtIn = Algorithms.find(name).filter(any -> !Algorithms.isPlugin(name));
    replacements.put(name, maker.declaration().map(Algorithm.class::cast).or(() -> builtIn));
    if (Algorithms.isPlugin(name)) {
      folder.tell(
          "This version of the plug-in %s is not recorded as making the runs in %s, so it is not used. `jumpsweep run` checks and records it."
              .formatted(name, folder.location()));
    }
  }

  /** Where an older folder has no record, also does without code that makes other runs. */
  public StandIns afterReplays() {
    for (Snapshot folder : folders) {
      Holding.of(folder, folder.requireWhole().cells()).forEach(this::replay);
    }
    return this;
  }

  private void replay(String name, Holding holding) {
    boolean isInDoubt =
        Holding.isUnrecorded(holding.folder().makers().get(name))
            && Algorithms.wasOpenToPlugins(name)
            && Algorithms.find(name).isPresent();
    Optional<String> sign =
        isInDoubt ? holding.difference().map(holding::noLongerMade) : Optional.empty();
    if (sign.isPresent()) {
      replacements.put(name, Optional.empty());
      String advice =
          Algorithms.isPlugin(name)
              ? "Put the earlier version on JUMPSWEEP_CLASSPATH."
              : "They are taken to be those of a plug-in that had this name.";
      holding.folder().tell("Warning: " + sign.get() + ". So it is not used. " + advice);
    }
  }

  /** The result of work in which the stand-ins are the algorithms of their names. */
  public <T> T during(Supplier<T> work) {
    return Algorithms.replacedDuring(replacements, work);
  }
}
