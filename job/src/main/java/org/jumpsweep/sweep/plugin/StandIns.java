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
    if (Makers.isUnrecorded(maker) || Makers.isAtHand(name, maker)) {
      return;
    }
    replacements.put(
        name,
        maker
            .declaration()
            .map(Algorithm.class::cast)
            .or(() -> Algorithms.find(name).filter(any -> !Algorithms.isPlugin(name))));
    if (Algorithms.isPlugin(name)) {
      folder.tell(
          "This version of the plug-in %s is not recorded as making the runs in %s, so it is not used. `jumpsweep run` checks and records it."
              .formatted(name, folder.location()));
    }
  }

  /** Where an older folder has no record, also does without code that makes other runs. */
  public StandIns afterReplays() {
    folders.forEach(this::replay);
    return this;
  }

  private void replay(Snapshot folder) {
    Makers.byAlgorithm(folder.requireWhole().cells())
        .forEach(
            (name, cells) -> {
              Maker maker = folder.makers().get(name);
              if ((maker == null || Makers.isUnrecorded(maker))
                  && Algorithms.wasOpenToPlugins(name)
                  && Algorithms.find(name).isPresent()) {
                Makers.differenceIn(folder, cells).ifPresent(sign -> doWithout(folder, name, sign));
              }
            });
  }

  private void doWithout(Snapshot folder, String name, String sign) {
    replacements.put(name, Optional.empty());
    folder.tell(
        "Warning: %s no longer makes the runs that %s holds: %s. So it is not used. %s"
            .formatted(
                name,
                folder.location(),
                sign,
                Algorithms.isPlugin(name)
                    ? "Put the earlier version on JUMPSWEEP_CLASSPATH."
                    : "They are taken to be those of a plug-in that had this name."));
  }

  /** The result of work in which the stand-ins are the algorithms of their names. */
  public <T> T during(Supplier<T> work) {
    return Algorithms.replacedDuring(replacements, work);
  }
}
