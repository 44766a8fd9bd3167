package org.jumpsweep.sweep.plugin;

import static org.jumpsweep.store.parquet.StoredColumn.BUDGET;
import static org.jumpsweep.store.parquet.StoredColumn.KERNEL;
import static org.jumpsweep.store.parquet.StoredColumn.SECONDS;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.PluginException;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Makes the stored runs of some cells again, with the code that is at hand. */
final class Replay {
  /** The time that all runs may take. */
  static final double LIMIT_SECONDS = 10;

  /** Runs that took longer in all are not even tried. They may have had a slower machine. */
  private static final double HOPELESS_SECONDS = 3 * LIMIT_SECONDS;

  private static final int MOST_RUNS = 2_000_000;
  private static final int FEW_PER_CELL = 5;
  private static final int MOST_FEW = 1000;
  private static final double CHEAP_SECONDS = 0.05;

  /** Of cheap runs a long solved one tells most: a short or a censored one may agree by chance. */
  private static final Comparator<Sample> BEST_FIRST =
      Comparator.comparingDouble((Sample run) -> Math.max(run.seconds, CHEAP_SECONDS))
          .thenComparing(run -> !run.outcome.solved())
          .thenComparingLong(run -> -run.outcome.evaluations());

  private final Map<Cell, List<Sample>> few = new TreeMap<>();
  private final Map<Cell, List<Sample>> all = new LinkedHashMap<>();
  private final Map<RunId, Recorded> recordings = new HashMap<>();
  private final Snapshot folder;
  private double seconds;
  private long count;
  private long deadline;
  private boolean isCutShort;

  private record Sample(
      Cell cell, long seed, long budget, double seconds, Outcome outcome, boolean isShortened) {
    String versus(String now) {
      return "the run %s seed=%s was %s, and now %s".formatted(cell, seed, describe(outcome), now);
    }

    /** Of a long run, the climb: a smaller budget changes nothing before it is met. */
    Sample shortened() {
      long end = outcome.plateauEvaluations().orElse(outcome.evaluations()) + 1;
      return seconds <= 1 || end >= outcome.evaluations()
          ? this
          : new Sample(
              cell,
              seed,
              end,
              Math.max(1, seconds * (double) end / (double) outcome.evaluations()),
              new Outcome(false, end, outcome.plateauEvaluations()),
              true);
    }
  }

  private record RunId(Cell cell, long seed) {}

  /** The probes of a stored run, and the digest of their rows. */
  private record Recorded(Probes probes, int digest) {}

  Replay(Snapshot folder, Set<Cell> cells) {
    this.folder = folder;
    folder.forEachRow(
        Table.RUNS,
        row -> {
          if (cells.contains(row.cell())) {
            add(row);
          }
        });
    // An estimate is no run, and keeps none.
    folder.forEachRow(Table.ESTIMATES, row -> isCutShort |= cells.contains(row.cell()));
  }

  /** Any version may end a run at its budget, so those runs must also record the same. */
  private void readRecordings(Stream<Sample> runs) {
    Set<RunId> censored =
        runs.filter(run -> !run.outcome.solved() && !run.isShortened)
            .map(run -> new RunId(run.cell, run.seed))
            .collect(Collectors.toSet());
    if (censored.isEmpty()) {
      return;
    }
    folder.scan(
        run -> {
          RunId id = new RunId(run.cell(), run.seed());
          if (!run.recorded().kinds().isEmpty() && censored.contains(id)) {
            recordings.put(id, new Recorded(run.recorded(), 0));
          }
        },
        estimate -> {});
    for (Probe probe : Probe.values()) {
      if (recordings.values().stream().anyMatch(its -> its.probes.has(probe))) {
        folder.forEachRow(
            Table.of(probe),
            row ->
                recordings.computeIfPresent(
                    new RunId(row.cell(), row.seed()),
                    (id, its) -> new Recorded(its.probes, its.digest + row.digest())));
      }
    }
  }

  private void add(StoredRow row) {
    if (row.get(KERNEL) != Kernel.VERSION) {
      isCutShort = true;
      return;
    }
    Sample run =
        new Sample(row.cell(), row.seed(), row.get(BUDGET), row.get(SECONDS), row.outcome(), false);
    List<Sample> best = few.computeIfAbsent(run.cell, cell -> new ArrayList<>());
    best.add(run.shortened());
    best.sort(BEST_FIRST);
    best.subList(Math.min(FEW_PER_CELL, best.size()), best.size()).clear();
    seconds += run.seconds;
    if (seconds > HOPELESS_SECONDS || ++count > MOST_RUNS) {
      isCutShort = true;
    } else {
      all.computeIfAbsent(run.cell, cell -> new ArrayList<>()).add(run);
    }
  }

  /**
   * Words on a run that now ends otherwise, among the cheapest and as many more as take this long.
   * A change may touch only some cells, so they take turns, in no order of their axes.
   */
  Optional<String> ofAFew(double allowance) {
    List<List<Sample>> byCell = new ArrayList<>(few.values());
    byCell.removeIf(runs -> !canRun(runs.get(0).cell));
    Collections.shuffle(byCell, new Random(1));
    List<Sample> order = new ArrayList<>();
    IntStream.range(0, FEW_PER_CELL)
        .forEach(
            turn -> byCell.forEach(runs -> runs.stream().skip(turn).limit(1).forEach(order::add)));
    List<Sample> chosen = new ArrayList<>();
    order.stream()
        .min(BEST_FIRST)
        .filter(run -> run.seconds < LIMIT_SECONDS)
        .ifPresent(chosen::add);
    double spent = 0;
    for (Sample run : order) {
      if (spent + run.seconds < allowance && chosen.size() < MOST_FEW) {
        spent += run.seconds;
        chosen.add(run);
      }
    }
    // A solved run tells enough, and recordings may be large.
    readRecordings(
        chosen.stream().anyMatch(run -> run.outcome.solved()) ? Stream.empty() : chosen.stream());
    return firstDifference(chosen.stream().map(List::of));
  }

  /** Words on a run that now ends otherwise. If there is none, ask {@link #wasWhole}. */
  Optional<String> ofAll() {
    if (isCutShort || !all.keySet().stream().allMatch(Replay::canRun)) {
      isCutShort = true;
      return ofAFew(2);
    }
    readRecordings(all.values().stream().flatMap(List::stream));
    return firstDifference(all.values().stream());
  }

  /** Whether {@link #ofAll} has come to every stored result of the cells. */
  boolean wasWhole() {
    return !isCutShort;
  }

  private boolean isLate() {
    boolean isLate = System.nanoTime() - deadline > 0;
    isCutShort |= isLate;
    return isLate;
  }

  private static boolean canRun(Cell cell) {
    try {
      return Kernel.memoryBytes(cell, Probes.NONE) < Runtime.getRuntime().maxMemory() / 2;
    } catch (IllegalArgumentException notTaken) {
      return false;
    }
  }

  /** Words on the first run that differs, among these of one cell each, before the time is up. */
  private Optional<String> firstDifference(Stream<List<Sample>> byCell) {
    deadline = System.nanoTime() + (long) (LIMIT_SECONDS * 1e9);
    return byCell.flatMap(runs -> watched(runs).stream()).findFirst();
  }

  private Optional<String> watched(List<Sample> runs) {
    return Watchdog.watch(
        runs.get(0).cell,
        LIMIT_SECONDS + 10 * runs.stream().mapToDouble(Sample::seconds).max().orElseThrow(),
        dog ->
            runs.stream()
                .takeWhile(run -> !isLate())
                .flatMap(run -> replay(run, dog).map(run::versus).stream())
                .findFirst());
  }

  private Optional<String> replay(Sample stored, Watchdog dog) {
    Heartbeat limit =
        done -> {
          if (done > stored.outcome.evaluations() || isLate()) {
            throw new CancellationException();
          }
        };
    try {
      Recorded had =
          recordings.getOrDefault(
              new RunId(stored.cell, stored.seed), new Recorded(Probes.NONE, 0));
      Run run = dog.run(stored.seed, stored.budget, had.probes, limit);
      if (!run.outcome().equals(stored.outcome)) {
        return Optional.of("is " + describe(run.outcome()));
      }
      RunRecord again =
          new RunRecord(
              stored.cell, stored.seed, stored.budget, had.probes, run, 0, Kernel.VERSION);
      return again.recordingsDigest() == had.digest
          ? Optional.empty()
          : Optional.of("is recorded otherwise");
    } catch (CancellationException e) {
      return isLate() ? Optional.empty() : Optional.of("takes longer");
    } catch (PluginException e) {
      return Optional.of("fails with " + e.getCause());
    }
  }

  private static String describe(Outcome outcome) {
    OptionalLong plateau = outcome.plateauEvaluations();
    return "%s after %s evaluations%s"
        .formatted(
            outcome.solved() ? "solved" : "unsolved",
            grouped(outcome.evaluations()),
            plateau.isPresent()
                ? " (%s to the plateau)".formatted(grouped(plateau.getAsLong()))
                : "");
  }
}
