package org.jumpsweep.store.part;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.part.Stretch.Shared;

/** A run that is stored more than once: the copy that counts, and whose recordings go with it. */
@SuppressWarnings("EnumOrdinal") // A map for each run would take several times the memory.
final class RepeatedRun {
  private static final long NEVER = Long.MAX_VALUE;

  /** The kernel version decides first: to choose between two trajectories by result would bias. */
  private static final Comparator<Shared> PREFERENCE =
      Comparator.comparingInt(Shared::kernelVersion)
          .thenComparing(Shared::solved)
          .thenComparingLong(Shared::budget);

  // Plain fields, since all of ten million runs may be repeated.
  private @Nullable Stretch stretch;
  private int row;
  private long evaluations;
  private long plateau;
  private @Nullable Part @Nullable [] recorders;

  /** The hash of the rows of the recording that is being compared. */
  int digest;

  /** One row's account of the run. */
  private record Account(Stretch stretch, long evaluations, long plateau) {
    /** Whether the other is this run, or this unfinished run carried on with a larger budget. */
    boolean leadsTo(Account other) {
      if (stretch.shared.solved()) {
        return other.stretch.shared.solved()
            && evaluations == other.evaluations
            && plateau == other.plateau;
      }
      return (other.stretch.shared.solved()
              ? evaluations < other.evaluations
              : evaluations <= other.evaluations)
          && (plateau == other.plateau || (plateau == NEVER && evaluations < other.plateau));
    }

    @Override
    public String toString() {
      return "%s has it %s after %s evaluations%s"
          .formatted(
              stretch.part.runs,
              stretch.shared.solved() ? "solved" : "unsolved",
              grouped(evaluations),
              plateau == NEVER ? "" : " (on the plateau after " + grouped(plateau) + ")");
    }
  }

  /** Enters a copy, or refuses one that contradicts an earlier one. Of equals the first counts. */
  void add(Stretch where, int index, StoredRow copy) {
    Account added =
        new Account(
            where,
            (Long) copy.get("evaluations"),
            (Long) Objects.requireNonNullElse(copy.find("plateau_evaluations"), NEVER));
    if (stretch != null) {
      Account held = new Account(stretch, evaluations, plateau);
      if (stretch.shared.kernelVersion() == where.shared.kernelVersion()
          && !held.leadsTo(added)
          && !added.leadsTo(held)) {
        throw contradiction(where, copy.seed(), held + ", but " + added);
      }
      if (PREFERENCE.compare(where.shared, stretch.shared) <= 0) {
        return;
      }
    }
    stretch = where;
    row = index;
    evaluations = added.evaluations;
    plateau = added.plateau;
  }

  static FolderException contradiction(Stretch where, long seed, String accounts) {
    return new FolderException(
        "Two files contradict each other on the run %s seed=%s: %s. Move the one that you do not trust out of its folder; `jumpsweep run` makes again what is missing then."
            .formatted(where.shared.cell(), seed, accounts));
  }

  /** Where the copy that counts lies. */
  Stretch stretch() {
    return requireNonNull(stretch);
  }

  boolean countsIn(Part part) {
    return stretch != null && stretch.part.equals(part);
  }

  boolean countsAt(Part part, int index) {
    return countsIn(part) && row == index;
  }

  /** Whether a copy ended where the one that counts did, so that its recordings fit that one. */
  boolean endsAs(Shared copy) {
    Shared own = stretch().shared;
    return own.kernelVersion() == copy.kernelVersion()
        && own.solved() == copy.solved()
        && (own.solved() || own.budget() == copy.budget());
  }

  /** The part whose recording by this probe counts. */
  @Nullable Part recorder(Probe probe) {
    return recorders == null ? null : recorders[probe.ordinal()];
  }

  void setRecorder(Probe probe, Part part) {
    if (recorders == null) {
      recorders = new Part[Probe.values().length];
    }
    recorders[probe.ordinal()] = part;
  }

  /** The probes of all the recordings that count. */
  Probes probes() {
    if (recorders == null) {
      return Probes.NONE;
    }
    Set<Probe> kinds = EnumSet.allOf(Probe.class);
    kinds.removeIf(probe -> recorder(probe) == null);
    Part ofPhases = recorder(Probe.PHASES);
    return new Probes(kinds, ofPhases == null ? Probes.DEFAULT_LAMBDA : ofPhases.probes().lambda());
  }
}
