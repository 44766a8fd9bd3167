package org.jumpsweep.store.part;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.part.LeftOut.Cause;
import org.jumpsweep.store.part.PartScan.Stretch;

/**
 * Finds the rows that do not count where a run is stored more than once. It shows each {@link
 * RepeatedRun} its copies and then their recordings, and leaves out what that has not chosen.
 */
public final class Duplicates {
  public static final Duplicates NONE = new Duplicates(List.of());

  public final LeftOut leftOut = new LeftOut();
  final RepeatedRuns repeated;
  private final Set<Part> affected = new HashSet<>();

  /** Receives a run that counts, with the probes whose recordings count. */
  public interface RunVisitor {
    void visit(Stretch stretch, long seed, Probes recorded);
  }

  /** One row that holds a repeated run. */
  private record Occurrence(RepeatedRun run, Stretch stretch, int row) {}

  public Duplicates(List<Stretch> stretches) {
    repeated = new RepeatedRuns(stretches);
    Map<Part, List<Stretch>> involved = new LinkedHashMap<>();
    for (Stretch stretch : repeated.isEmpty() ? List.<Stretch>of() : stretches) {
      if (!occurrences(List.of(stretch)).isEmpty()) {
        involved.computeIfAbsent(stretch.part(), part -> new ArrayList<>()).add(stretch);
      }
    }
    involved.forEach(this::offerCopies);
    // The copies that count go first, so that a run keeps its own recording if it has one.
    involved.forEach((part, its) -> offerRecordings(part, its, /* counting= */ true));
    involved.forEach((part, its) -> offerRecordings(part, its, /* counting= */ false));
    involved.forEach(this::leaveOutCopies);
    involved.keySet().forEach(this::leaveOutRecordings);
  }

  /** Whether a part must be rewritten: it loses a run, or gains a recording. */
  public boolean affects(Part part) {
    return affected.contains(part);
  }

  /** Passes on each run once. */
  public void forEachRun(List<Stretch> stretches, RunVisitor visitor) {
    for (Stretch stretch : stretches) {
      boolean isAffected = affects(stretch.part());
      for (int i = 0; i < stretch.seeds().length; i++) {
        RepeatedRun run = isAffected ? repeated.find(stretch.cell(), stretch.seeds()[i]) : null;
        if (run == null) {
          visitor.visit(stretch, stretch.seeds()[i], stretch.part().probes());
        } else if (run.countsAt(stretch.part(), stretch.firstRow() + i)) {
          visitor.visit(stretch, stretch.seeds()[i], run.probes());
        }
      }
    }
  }

  private void offerCopies(Part part, List<Stretch> stretches) {
    Map<Integer, Occurrence> byRow = new HashMap<>();
    occurrences(stretches).forEach(one -> byRow.put(one.row, one));
    part.runs
        .reader()
        .forEach(
            row -> {
              Occurrence one = byRow.get(row.index());
              if (one != null) {
                one.run.offer(one.stretch, row);
              }
            });
  }

  private void offerRecordings(Part part, List<Stretch> stretches, boolean counting) {
    List<Occurrence> copies = occurrences(stretches);
    copies.removeIf(one -> one.run.countsAt(part, one.row) != counting);
    for (Probe probe : copies.isEmpty() ? Set.<Probe>of() : part.probes().kinds()) {
      Map<RepeatedRun, Integer> digests = new HashMap<>();
      StoredFile file = part.recordings.get(probe);
      if (file != null) {
        forEachRepeated(file, (row, run) -> digests.merge(run, row.digest(), Integer::sum));
      }
      copies.forEach(one -> one.run.offer(one.stretch, probe, digests.getOrDefault(one.run, 0)));
    }
  }

  private void leaveOutCopies(Part part, List<Stretch> stretches) {
    for (Occurrence one : occurrences(stretches)) {
      Stretch counting = one.run.counting();
      if (!one.run.countsAt(part, one.row)) {
        boolean isOlder = one.stretch.kernelVersion() < counting.kernelVersion();
        leftOut.add(
            part.runs,
            one.row,
            one,
            counting.part().runs,
            isOlder ? Cause.OLDER_KERNEL : Cause.REPEATS);
        affected.add(part);
      } else if (!one.run.probes().kinds().equals(part.probes().kinds())) {
        affected.add(part);
      }
    }
  }

  private void leaveOutRecordings(Part part) {
    part.recordings.forEach(
        (probe, file) ->
            forEachRepeated(
                file,
                (row, run) -> {
                  Part recorder = run.recorder(probe);
                  if (recorder == null) {
                    leftOut.add(
                        file, row.index(), run, run.counting().part().runs, Cause.OTHER_END);
                  } else if (!recorder.equals(part)) {
                    Cause cause =
                        part.recordsAs(recorder, probe) ? Cause.REPEATS : Cause.OTHER_LAMBDA;
                    leftOut.add(file, row.index(), run, recorder.fileOf(probe), cause);
                  }
                }));
  }

  private List<Occurrence> occurrences(List<Stretch> stretches) {
    List<Occurrence> found = new ArrayList<>();
    for (Stretch stretch : stretches) {
      for (int i = 0; i < stretch.seeds().length; i++) {
        RepeatedRun run = repeated.find(stretch.cell(), stretch.seeds()[i]);
        if (run != null) {
          found.add(new Occurrence(run, stretch, stretch.firstRow() + i));
        }
      }
    }
    return found;
  }

  private void forEachRepeated(StoredFile file, BiConsumer<StoredRow, RepeatedRun> action) {
    file.reader()
        .forEach(
            row -> {
              RepeatedRun run = repeated.find(row);
              if (run != null) {
                action.accept(row, run);
              }
            });
  }
}
