package org.jumpsweep.store;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.part.Part;

/** Where the stored runs lie that this sweep may make again. */
final class Superseded {
  /** By the names of the files that had them at the start. */
  private final Map<Cell, Map<String, SeedSet>> seeds = new HashMap<>();

  /** For each file that has been rewritten, one that has taken its runs since. */
  private final Map<String, String> heirs = new HashMap<>();

  void add(StoredRun run) {
    seeds
        .computeIfAbsent(run.cell(), cell -> new HashMap<>(2))
        .computeIfAbsent(run.file(), file -> new SeedSet())
        .add(run.seed());
  }

  void move(Part from, Part to) {
    heirs.put(from.runs.name(), to.runs.name());
  }

  /** The name of the file that has this run now. */
  Optional<String> fileOf(Cell cell, long seed) {
    for (Map.Entry<String, SeedSet> file : seeds.getOrDefault(cell, Map.of()).entrySet()) {
      if (file.getValue().contains(seed)) {
        String heir = file.getKey();
        while (heirs.containsKey(heir)) {
          heir = heirs.get(heir);
          heirs.put(file.getKey(), heir);
        }
        return Optional.of(heir);
      }
    }
    return Optional.empty();
  }
}
