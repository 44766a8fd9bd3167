package org.jumpsweep.sweep.plugin;

import static org.jumpsweep.store.parquet.StoredColumn.BUDGET;
import static org.jumpsweep.store.parquet.StoredColumn.KERNEL;
import static org.jumpsweep.store.parquet.StoredColumn.SECONDS;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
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
import java.util.function.Consumer;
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
import org.jumpsweep.store.StoredRun;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Makes the stored runs of some cells again, with the code that is at hand. */
final class Replay {
  /** The time that all runs may take. */
  static final int LIMIT_SECONDS = 10;

  /** For code that seems the same. It may still read a file, or keep a state between runs. */
  static final int FEW_SECONDS = 1;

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
    /** Of a long run, the climb: a smaller budget changes nothing before it is met. */
    Sample shortened() {
      long end = outcome.plateauEvaluations().orElse(outcome.evaluations()) + 1;
      double time = Math.max(1, seconds * (double) end / (double) outcome.evaluations());
      Outcome climb = new Outcome(false, end, outcome.plateauEvaluations());
      return seconds <= 1 || end >= outcome.evaluations()
          ? this
          : new Sample(cell, seed, end, time, climb, true);
    }
  }

  private record RunId(Cell cell, long seed) {}

  /** The probes of a stored run, and the digest of their rows. */
  private record Recorded(Probes probes, int digest) {
    static final Recorded NOTHING = new Recorded(Probes.NONE, 0);
  }

  Replay(Holding holding) {
    folder = holding.folder();
    folder.forEachRow(
        Table.RUNS,
        row -> {
          if (holding.cells().contains(row.cell())) {
            add(row);
          }
        });
    // An estimate is no run, and keeps none.
    folder.forEachRow(Table.ESTIMATES, row -> isCutShort |= holding.cells().contains(row.cell()));
  }

  /** Any version may end a run at its budget, so those runs must also record the same. */
  private void readRecordings(Stream<Sample> runs) {
    Set<RunId> censored =
        runs.filter(run -> !run.outcome.solved() && !run.isShortened)
            .map(run -> new RunId(run.cell, run.seed))
            .collect(Collectors.toSet());
    Set<Probe> kinds = EnumSet.noneOf(Probe.class);
    Consumer<StoredRun> enter =
        run -> {
          RunId id = new RunId(run.cell(), run.seed());
          if (!run.recorded().kinds().isEmpty() && censored.contains(id)) {
            recordings.put(id, new Recorded(run.recorded(), 0));
            kinds.addAll(run.recorded().kinds());
          }
        };
    if (!censored.isEmpty()) {
      folder.scan(enter, estimate -> {});
    }
    kinds.forEach(probe -> folder.forEachRow(Table.of(probe), this::addToDigest));
  }

  private void addToDigest(StoredRow row) {
    RunId id = new RunId(row.cell(), row.seed());
    recordings.computeIfPresent(
        id, (same, its) -> new Recorded(its.probes, its.digest + row.digest()));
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
    for (int turn = 0; turn < FEW_PER_CELL; turn++) {
      for (List<Sample> runs : byCell) {
        runs.stream().skip(turn).limit(1).forEach(order::add);
      }
    }
    List<Sample> chosen = new ArrayList<>();
    order.stream().min(BEST_FIRST).filter(it -> it.seconds < LIMIT_SECONDS).ifPresent(chosen::add);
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
    double longest = runs.stream().mapToDouble(Sample::seconds).max().orElseThrow();
    return Watchdog.watch(runs.get(0).cell, LIMIT_SECONDS + 10 * longest, dog -> replay(runs, dog));
  }

  private Optional<String> replay(List<Sample> runs, Watchdog dog) {
    for (int i = 0; i < runs.size() && !isLate(); i++) {
      Sample run = runs.get(i);
      String now = differenceNow(run, dog);
      if (!now.isEmpty()) {
        return Optional.of(
            "the run %s seed=%s was %s, and now %s"
                .formatted(run.cell, run.seed, describe(run.outcome), now));
      }
    }
    return Optional.empty();
  }

  /** Empty if the run is the same, or the time is up. */
  private String differenceNow(Sample stored, Watchdog dog) {
    Heartbeat limit =
        done -> {
          if (done > stored.outcome.evaluations() || isLate()) {
            throw new CancellationException();
          }
        };
    Recorded had = recordings.getOrDefault(new RunId(stored.cell, stored.seed), Recorded.NOTHING);
    try {
      Run run = dog.run(stored.seed, stored.budget, had.probes, limit);
      if (!run.outcome().equals(stored.outcome)) {
        return "is " + describe(run.outcome());
      }
      var again =
          new RunRecord(
              stored.cell, stored.seed, stored.budget, had.probes, run, 0, Kernel.VERSION);
      return again.recordingsDigest() == had.digest ? "" : "is recorded otherwise";
    } catch (CancellationException e) {
      return isLate() ? "" : "takes longer";
    } catch (PluginException e) {
      return "fails with " + e.getCause();
    }
  }

  private static String describe(Outcome outcome) {
    OptionalLong plateau = outcome.plateauEvaluations();
    return (outcome.solved() ? "solved after " : "unsolved after ")
        + grouped(outcome.evaluations())
        + " evaluations"
        + (plateau.isPresent() ? " (" + grouped(plateau.getAsLong()) + " to the plateau)" : "");
  }
}
