package org.jumpsweep.sweep.plugin;

import static org.jumpsweep.store.parquet.StoredColumn.BUDGET;
import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.KERNEL;
import static org.jumpsweep.store.parquet.StoredColumn.PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.SECONDS;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;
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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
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
  private final AtomicBoolean isCutShort = new AtomicBoolean();
  private final Map<RunId, Recorded> recordings = new HashMap<>();
  private final Snapshot folder;
  private double seconds;
  private long count;

  private record Sample(
      Cell cell, long seed, long budget, double seconds, Outcome outcome, boolean isShortened) {
    static Sample of(StoredRow row) {
      return new Sample(
          row.cell(),
          row.seed(),
          row.get(BUDGET),
          row.get(SECONDS),
          new Outcome(
              row.get(SOLVED),
              row.get(EVALUATIONS),
              row.find(PLATEAU).map(OptionalLong::of).orElse(OptionalLong.empty())),
          false);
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

  private static final class GoesOn extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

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
    folder.forEachRow(
        Table.ESTIMATES, row -> isCutShort.compareAndSet(false, cells.contains(row.cell())));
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
      isCutShort.set(true);
      return;
    }
    Sample run = Sample.of(row);
    List<Sample> best = few.computeIfAbsent(run.cell, cell -> new ArrayList<>());
    best.add(run.shortened());
    best.sort(BEST_FIRST);
    best.subList(Math.min(FEW_PER_CELL, best.size()), best.size()).clear();
    seconds += run.seconds;
    if (seconds > HOPELESS_SECONDS || ++count > MOST_RUNS) {
      isCutShort.set(true);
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
    for (int turn = 0; turn < FEW_PER_CELL; turn++) {
      for (List<Sample> runs : byCell) {
        runs.stream().skip(turn).findFirst().ifPresent(order::add);
      }
    }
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
    long start = System.nanoTime();
    return chosen.stream()
        .flatMap(run -> difference(List.of(run), start, new AtomicBoolean()).stream())
        .findFirst();
  }

  /** Words on a run that now ends otherwise. If there is none, ask {@link #wasWhole}. */
  Optional<String> ofAll() {
    if (isCutShort.get() || !all.keySet().stream().allMatch(Replay::canRun)) {
      isCutShort.set(true);
      return ofAFew(2);
    }
    readRecordings(all.values().stream().flatMap(List::stream));
    long start = System.nanoTime();
    return all.values().stream()
        .flatMap(runs -> difference(runs, start, isCutShort).stream())
        .findFirst();
  }

  /** Whether {@link #ofAll} has come to every stored result of the cells. */
  boolean wasWhole() {
    return !isCutShort.get();
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static boolean canRun(Cell cell) {
    try {
      return Kernel.memoryBytes(cell, Probes.NONE) < Runtime.getRuntime().maxMemory() / 2;
    } catch (IllegalArgumentException notTaken) {
      return false;
    }
  }

  /** The first of one cell's runs that differs. Once the time is up, it says so and gives none. */
  private Optional<String> difference(List<Sample> runs, long start, AtomicBoolean isLate) {
    return Watchdog.watch(
        runs.get(0).cell,
        LIMIT_SECONDS + 10 * runs.stream().mapToDouble(Sample::seconds).max().orElseThrow(),
        dog -> {
          for (Sample run : runs) {
            if (secondsSince(start) > LIMIT_SECONDS) {
              isLate.set(true);
              break;
            }
            Optional<String> now = replay(run, dog, start, isLate);
            if (now.isPresent()) {
              return now.map(
                  text ->
                      "the run %s seed=%s was %s, and now %s"
                          .formatted(run.cell, run.seed, describe(run.outcome), text));
            }
          }
          return Optional.empty();
        });
  }

  private Optional<String> replay(Sample stored, Watchdog dog, long start, AtomicBoolean isLate) {
    Heartbeat limit =
        done -> {
          if (done > stored.outcome.evaluations() || secondsSince(start) > LIMIT_SECONDS) {
            isLate.compareAndSet(false, done <= stored.outcome.evaluations());
            throw new GoesOn();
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
    } catch (GoesOn e) {
      return isLate.get() ? Optional.empty() : Optional.of("takes longer");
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
