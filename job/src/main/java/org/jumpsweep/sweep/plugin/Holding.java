package org.jumpsweep.sweep.plugin;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.Maker;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.files.JsonFiles;

/** Some cells of the algorithm of this name, whose results a folder holds. */
record Holding(Snapshot folder, String name, Set<Cell> cells) {
  /** Starts the digest of code that a folder has not recorded, and which only its copies share. */
  private static final String UNRECORDED = "unrecorded in ";

  /** These cells of a folder, by the names of their algorithms. */
  static Map<String, Holding> of(Snapshot folder, Collection<Cell> cells) {
    Map<String, Holding> all = new TreeMap<>();
    for (Cell cell : cells) {
      all.computeIfAbsent(
              cell.algorithm().name(), name -> new Holding(folder, name, new HashSet<>()))
          .cells
          .add(cell);
    }
    return all;
  }

  /** As recorded. In an older folder only runs can tell a built-in from a plug-in of its name. */
  Maker maker() {
    Maker recorded = folder.makers().get(name);
    boolean isBuiltIn = Algorithms.find(name).isPresent() && !Algorithms.isPlugin(name);
    if (folder.mixed().contains(name)) {
      return new Maker(UNRECORDED + UUID.randomUUID());
    } else if (recorded != null && !isUnrecorded(recorded)) {
      return recorded;
    } else if (!Algorithms.wasOpenToPlugins(name) || (isBuiltIn && difference().isEmpty())) {
      return new Maker(Maker.BUILT_IN);
    }
    List<String> calls = folder.invocations().stream().map(Invocation::key).toList();
    String identity = calls.isEmpty() ? folder.location() : calls.toString();
    return recorded != null ? recorded : new Maker(UNRECORDED + JsonFiles.hash(identity));
  }

  /** Words on a sign that the code on the class path did not make them. */
  Optional<String> difference() {
    return cells.stream()
        .filter(cell -> Algorithms.behind(cell).isEmpty())
        .findFirst()
        .map(cell -> "it does not take the cell " + cell)
        .or(() -> new Replay(this).ofAFew(Algorithms.isPlugin(name) ? Replay.FEW_SECONDS : 0));
  }

  String noLongerMade(String difference) {
    return "%s no longer makes the runs that %s holds: %s"
        .formatted(name, folder.location(), difference);
  }

  static boolean isUnrecorded(@Nullable Maker maker) {
    return maker == null || maker.digests().stream().allMatch(one -> one.startsWith(UNRECORDED));
  }
}
