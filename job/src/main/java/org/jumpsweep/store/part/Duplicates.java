package org.jumpsweep.store.part;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.LeftOut.Cause;
import org.jumpsweep.store.part.PartScan.Stretch;

/**
 * Finds the rows that do not count where a run is stored more than once. It shows each {@link
 * RepeatedRun} its copies and then their recordings, and leaves out what that has not chosen.
 */
public final class Duplicates {
  public static final Duplicates NONE = new Duplicates(List.of(), new LeftOut());

  /** The parts that must be rewritten: they lose a run, or gain a recording. */
  public final Set<Part> affected = new HashSet<>();

  final LeftOut leftOut;

  /** For each part, the files of other parts from which its runs gain recordings. */
  private final Map<Part, Set<StoredFile>> borrowed = new HashMap<>();

  /** Each cell's, in order of seed. An array, since a map takes several times the memory. */
  private final Map<Cell, RepeatedRun[]> repeated = new HashMap<>();

  /** One row that holds a repeated run. */
  private record Occurrence(RepeatedRun run, Stretch stretch, int row) {
    boolean counts() {
      return run.countsAt(stretch.part(), row);
    }
  }

  public Duplicates(List<Stretch> stretches, LeftOut leftOut) {
    this.leftOut = leftOut;
    stretches.stream().collect(groupingBy(Stretch::cell)).forEach(this::findRepeated);
    Map<Part, List<Stretch>> involved =
        stretches.stream()
            .filter(one -> repeated.containsKey(one.cell()) && !occurrences(List.of(one)).isEmpty())
            .collect(groupingBy(Stretch::part, LinkedHashMap::new, Collectors.toList()));
    involved.forEach(this::offerCopies);
    // The copies that count go first, so that a run keeps its own recording if it has one.
    involved.forEach((part, its) -> offerRecordings(part, its, Occurrence::counts));
    involved.forEach((part, its) -> offerRecordings(part, its, one -> !one.counts()));
    involved.forEach(this::leaveOutCopies);
    involved.keySet().forEach(this::leaveOutRecordings);
  }

  private void findRepeated(Cell cell, List<Stretch> stretches) {
    long[] sorted = stretches.stream().flatMapToLong(one -> LongStream.of(one.seeds())).toArray();
    Arrays.sort(sorted);
    RepeatedRun[] runs =
        IntStream.range(1, sorted.length)
            .filter(i -> sorted[i] == sorted[i - 1] && (i == 1 || sorted[i] != sorted[i - 2]))
            .mapToObj(i -> new RepeatedRun(sorted[i]))
            .toArray(RepeatedRun[]::new);
    if (runs.length > 0) {
      repeated.put(cell, runs);
    }
  }

  @Nullable RepeatedRun find(Cell cell, long seed) {
    RepeatedRun[] runs = repeated.isEmpty() ? null : repeated.get(cell);
    int index =
        runs == null ? -1 : Arrays.binarySearch(runs, new RepeatedRun(seed), RepeatedRun.BY_SEED);
    return runs == null || index < 0 ? null : runs[index];
  }

  /**
   * The probes whose recordings count of the stretch's run with this index; null if it does not.
   */
  public @Nullable Probes recorded(Stretch stretch, int index) {
    RepeatedRun run = find(stretch.cell(), stretch.seeds()[index]);
    if (run == null) {
      return stretch.part().probes();
    }
    return run.countsAt(stretch.part(), stretch.firstRow() + index) ? run.probes() : null;
  }

  /** The files with the rows that count of a part's runs. */
  List<StoredFile> filesFor(Part part) {
    return ListUtils.union(part.files(), List.copyOf(borrowed.getOrDefault(part, Set.of())));
  }

  private void offerCopies(Part part, List<Stretch> stretches) {
    Deque<Occurrence> ahead = new ArrayDeque<>(occurrences(stretches));
    part.runs.forEach(
        row -> {
          if (!ahead.isEmpty() && ahead.getFirst().row == row.index()) {
            Occurrence one = ahead.removeFirst();
            one.run.offer(one.stretch, row);
          }
        });
  }

  private void offerRecordings(Part part, List<Stretch> stretches, Predicate<Occurrence> which) {
    List<Occurrence> copies = occurrences(stretches).stream().filter(which).toList();
    for (Probe probe : copies.isEmpty() ? Set.<Probe>of() : part.probes().kinds()) {
      Map<RepeatedRun, Integer> digests = new HashMap<>();
      forEachRepeated(part, probe, (row, run) -> digests.merge(run, row.digest(), Integer::sum));
      copies.forEach(one -> one.run.offer(one.stretch, probe, digests.getOrDefault(one.run, 0)));
    }
  }

  private void leaveOutCopies(Part part, List<Stretch> stretches) {
    for (Occurrence one : occurrences(stretches)) {
      Stretch counting = one.run.counting();
      if (!one.counts()) {
        boolean isOlder = one.stretch.shared().kernelVersion() < counting.shared().kernelVersion();
        Cause cause = isOlder ? Cause.OLDER_KERNEL : Cause.REPEATS;
        leftOut.add(part.runs, one.row, one, counting.part().runs, cause);
        affected.add(part);
      } else if (!one.run.probes().kinds().equals(part.probes().kinds())) {
        affected.add(part);
      }
    }
  }

  private void leaveOutRecordings(Part part) {
    for (Probe probe : Probe.values()) {
      StoredFile file = part.fileOf(probe);
      forEachRepeated(
          part,
          probe,
          (row, run) -> {
            Part home = run.counting().part();
            Part recorder = run.recorder(probe);
            if (recorder == null) {
              leftOut.add(file, row.index(), run, home.runs, Cause.OTHER_END);
            } else if (!recorder.equals(part)) {
              Cause cause = part.recordsAs(recorder, probe) ? Cause.REPEATS : Cause.OTHER_LAMBDA;
              leftOut.add(file, row.index(), run, recorder.fileOf(probe), cause);
            } else if (!home.equals(part)) {
              borrowed.computeIfAbsent(home, any -> new LinkedHashSet<>()).add(file);
            }
          });
    }
  }

  private List<Occurrence> occurrences(List<Stretch> stretches) {
    List<Occurrence> found = new ArrayList<>();
    for (Stretch stretch : stretches) {
      for (int i = 0; i < stretch.seeds().length; i++) {
        RepeatedRun run = find(stretch.cell(), stretch.seeds()[i]);
        if (run != null) {
          found.add(new Occurrence(run, stretch, stretch.firstRow() + i));
        }
      }
    }
    return found;
  }

  /** Passes on the rows in which this probe has recorded a repeated run. */
  private void forEachRepeated(Part part, Probe probe, BiConsumer<StoredRow, RepeatedRun> action) {
    StoredFile file = part.recordings.get(Table.of(probe));
    if (file != null) {
      file.forEach(
          row ->
              Optional.ofNullable(find(row.cell(), row.seed()))
                  .ifPresent(run -> action.accept(row, run)));
    }
  }
}
