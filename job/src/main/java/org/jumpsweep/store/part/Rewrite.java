package org.jumpsweep.store.part;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;

/** Parts with the same traits, whose rows that count are copied into as few new parts as can be. */
public final class Rewrite {
  /** A file is read into memory whole, and rewritten whole when one of its rows is replaced. */
  static final long MOST_BYTES = 8 << 20;

  /** Bounds the time for which Ctrl-C has to wait. */
  public static final int MOST_PARTS = 200;

  public final List<Part> parts = new ArrayList<>();
  private long bytes;

  private Rewrite() {}

  public static List<Rewrite> plan(Collection<Part> parts) {
    List<Rewrite> rewrites = new ArrayList<>();
    Map<Part.Traits, Rewrite> filling = new HashMap<>();
    for (Part part : parts) {
      Rewrite rewrite = filling.get(part.traits);
      if (rewrite == null || rewrite.bytes >= MOST_BYTES || rewrite.parts.size() >= MOST_PARTS) {
        rewrite = new Rewrite();
        filling.put(part.traits, rewrite);
        rewrites.add(rewrite);
      }
      rewrite.parts.add(part);
      rewrite.bytes += part.bytes();
    }
    return rewrites;
  }

  /**
   * Makes the new parts, which are one unless runs gain recordings. The old ones stay.
   *
   * @param wanted whether a run of a file is copied, by any of its rows
   */
  public List<PartWriter> copy(Duplicates duplicates, BiPredicate<StoredFile, StoredRow> wanted) {
    Part.Traits traits = parts.get(0).traits;
    PartWriter usual = new PartWriter(traits);
    Map<Part.Traits, PartWriter> writers = new LinkedHashMap<>(Map.of(traits, usual));
    for (Part part : parts) {
      Map<RepeatedRun, PartWriter> ofRepeated = new HashMap<>();
      Set<Part> recorders = new LinkedHashSet<>(List.of(part));
      part.runs.forEach(
          row -> {
            RepeatedRun run = duplicates.find(row.cell(), row.seed());
            if (run == null && wanted.test(part.runs, row)) {
              usual.write(row);
            } else if (run != null && run.countsAt(part, row.index())) {
              Part.Traits its = new Part.Traits(run.probes(), traits.solved());
              ofRepeated
                  .computeIfAbsent(run, first -> writers.computeIfAbsent(its, PartWriter::new))
                  .write(row);
              run.probes().kinds().forEach(probe -> recorders.add(run.recorder(probe)));
            }
          });
      for (Part recorder : recorders) {
        for (Probe probe : recorder.recordings.keySet()) {
          StoredFile file = recorder.fileOf(probe);
          file.forEach(
              row -> {
                RepeatedRun run = duplicates.find(row.cell(), row.seed());
                PartWriter writer = ofRepeated.get(run);
                if (run == null && recorder.equals(part) && wanted.test(part.runs, row)) {
                  usual.write(row);
                } else if (run != null && writer != null && recorder.equals(run.recorder(probe))) {
                  writer.write(row);
                }
              });
        }
      }
    }
    return List.copyOf(writers.values());
  }
}
