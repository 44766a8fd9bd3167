package org.jumpsweep.store.part;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.PLATEAU;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.part.PartScan.Shared;
import org.jumpsweep.store.part.PartScan.Stretch;

/**
 * The rules for a run that is stored more than once. The copy that went furthest counts, with each
 * recording of any copy that went as far. Copies that contradict each other are refused.
 */
final class RepeatedRun {
  private static final long NEVER = Long.MAX_VALUE;

  /** The kernel version decides first: to choose between two trajectories by result would bias. */
  private static final Comparator<Shared> PREFERENCE =
      Comparator.comparingInt(Shared::kernelVersion)
          .thenComparing(Shared::solved)
          .thenComparingLong(Shared::budget);

  static final Comparator<RepeatedRun> BY_SEED = Comparator.comparingLong(run -> run.seed);

  private final long seed;
  private @Nullable Copy counting;

  /** One shared map while there is none, since all of ten million runs may be repeated. */
  private Map<Probe, Recording> recordings = Map.of();

  /** A recording's place, and the hash of its rows. */
  private record Recording(Part part, int digest) {}

  private record Copy(Stretch stretch, int row, long evaluations, long plateau) {
    /** Whether the other is this run, or this unfinished run carried on with a larger budget. */
    boolean leadsTo(Copy other) {
      boolean ends = other.stretch.shared().solved();
      if (stretch.shared().solved()) {
        return ends && evaluations == other.evaluations && plateau == other.plateau;
      }
      return (ends ? evaluations < other.evaluations : evaluations <= other.evaluations)
          && (plateau == other.plateau || (plateau == NEVER && evaluations < other.plateau));
    }

    @Override
    public String toString() {
      return "%s has it %s after %s evaluations%s"
          .formatted(
              stretch.part().runs,
              stretch.shared().solved() ? "solved" : "unsolved",
              grouped(evaluations),
              plateau == NEVER ? "" : " (on the plateau after " + grouped(plateau) + ")");
    }
  }

  RepeatedRun(long seed) {
    this.seed = seed;
  }

  /** Considers a copy. Of equals the first counts. */
  void offer(Stretch where, StoredRow row) {
    long plateau = row.find(PLATEAU).orElse(NEVER);
    Copy copy = new Copy(where, row.index(), row.get(EVALUATIONS), plateau);
    if (counting != null
        && counting().shared().kernelVersion() == where.shared().kernelVersion()
        && !counting.leadsTo(copy)
        && !copy.leadsTo(counting)) {
      throw contradiction(counting + ", but " + copy);
    }
    if (counting == null || PREFERENCE.compare(where.shared(), counting().shared()) > 0) {
      counting = copy;
    }
  }

  /** Considers a copy's recording, once all copies are known. The first that fits counts. */
  void offer(Stretch where, Probe probe, int digest) {
    Shared best = counting().shared();
    if (PREFERENCE.compare(where.shared(), best) != 0
        && !(where.shared().solved() && where.shared().kernelVersion() == best.kernelVersion())) {
      return; // That copy ended elsewhere.
    }
    recordings = recordings.isEmpty() ? new EnumMap<>(Probe.class) : recordings;
    Recording first = recordings.computeIfAbsent(probe, it -> new Recording(where.part(), digest));
    if (first.digest != digest && first.part.recordsAs(where.part(), probe)) {
      throw contradiction(
          "%s and %s record it differently"
              .formatted(first.part.fileOf(probe), where.part().fileOf(probe)));
    }
  }

  /** Where the copy that counts lies. */
  Stretch counting() {
    return requireNonNull(counting).stretch;
  }

  boolean countsAt(Part part, int row) {
    return counting != null && counting.stretch.part().equals(part) && counting.row == row;
  }

  /** The part whose recording by this probe counts. */
  @Nullable Part recorder(Probe probe) {
    Recording recording = recordings.get(probe);
    return recording == null ? null : recording.part;
  }

  /** The probes of all the recordings that count. */
  Probes probes() {
    Part ofPhases = recorder(Probe.PHASES);
    double lambda = ofPhases == null ? Probes.DEFAULT_LAMBDA : ofPhases.probes().lambda();
    return recordings.isEmpty() ? Probes.NONE : new Probes(recordings.keySet(), lambda);
  }

  private FolderException contradiction(String accounts) {
    return new FolderException(
        "Two files contradict each other on the run %s seed=%s: %s. Move the one that you do not trust out of its folder; `jumpsweep run` makes again what is missing then."
            .formatted(counting().cell(), seed, accounts));
  }
}
