package org.jumpsweep.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.part.FileCheck;

/** Who made the rows of stored files, as their own footers say. */
final class Origins {
  /** By algorithm, each file's digests. */
  private final Map<String, Map<StoredFile, Set<String>>> digests = new TreeMap<>();

  void add(StoredFile file, Cell cell, FileCheck check) {
    String name = cell.algorithm().name();
    Map<StoredFile, Set<String>> files =
        digests.computeIfAbsent(name, any -> new LinkedHashMap<>());
    if (!files.containsKey(file)) {
      Maker.digestsIn(check.footers.getOrDefault(file, Map.of()), name)
          .ifPresent(its -> files.put(file, its));
    }
  }

  /** By algorithm, the files of another version than is recorded, or else than its first file. */
  Map<String, List<StoredFile>> foreignTo(Map<String, Maker> makers) {
    Map<String, List<StoredFile>> foreign = new TreeMap<>();
    digests.forEach(
        (name, files) ->
            files.forEach(
                (file, its) -> {
                  Maker recorded = makers.get(name);
                  if (Collections.disjoint(
                      its,
                      recorded != null ? recorded.digests() : files.values().iterator().next())) {
                    foreign.computeIfAbsent(name, any -> new ArrayList<>()).add(file);
                  }
                }));
    return foreign;
  }
}
