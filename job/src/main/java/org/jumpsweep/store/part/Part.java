package org.jumpsweep.store.part;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;

/**
 * Runs that were watched by the same probes: a file in {@code runs/}, and one of the same name in
 * each recording's table that has rows for them.
 */
public final class Part {
  /** How the footer's entries start that say what was recorded. */
  public static final String FOOTER_PREFIX = "jumpsweep.";

  private static final String LAMBDA = FOOTER_PREFIX + "lambda";
  private static final String HAS_FILE = "file";

  /** A file is read into memory whole, and rewritten whole when one of its rows is replaced. */
  private static final long MOST_BYTES = 8 << 20;

  /** Bounds the time for which Ctrl-C has to wait. */
  private static final int MOST_AT_ONCE = 200;

  public final StoredFile runs;
  public final Traits traits;
  public final Map<Table, StoredFile> recordings;
  public final long bytes;

  /**
   * What all runs of a part share. Unfinished runs have parts of their own, so that a larger budget
   * never rewrites a solved run.
   *
   * @param probes what was recorded, even if it gave no rows
   */
  public record Traits(Probes probes, boolean solved) {}

  Part(StoredFile runs, Traits traits, Map<Table, StoredFile> recordings) {
    this.runs = runs;
    this.traits = traits;
    this.recordings = recordings;
    bytes = files().stream().mapToLong(StoredFile::bytes).sum();
  }

  /** The part that a footer describes, without the recordings whose files are not at hand. */
  static Part of(RowReader runs, boolean solved, List<StoredFile> atHand) {
    Map<Table, StoredFile> recordings = new EnumMap<>(Table.class);
    atHand.forEach(file -> recordings.put(file.table(), file));
    Set<Probe> kinds = EnumSet.noneOf(Probe.class);
    for (Probe probe : Probe.values()) {
      String state = runs.footer().get(FOOTER_PREFIX + probe.label());
      if (!HAS_FILE.equals(state)) {
        recordings.remove(Table.of(probe));
      }
      if (recordings.containsKey(Table.of(probe)) || (state != null && !state.equals(HAS_FILE))) {
        kinds.add(probe);
      }
    }
    String lambda = runs.footer().get(LAMBDA);
    Probes probes =
        new Probes(kinds, lambda == null ? Probes.DEFAULT_LAMBDA : Double.parseDouble(lambda));
    return new Part(runs.file, new Traits(probes, solved), recordings);
  }

  static Map<String, String> footer(Probes probes, Set<Table> withFile) {
    Map<String, String> footer = new HashMap<>();
    for (Probe probe : probes.kinds()) {
      String state = withFile.contains(Table.of(probe)) ? HAS_FILE : "empty";
      footer.put(FOOTER_PREFIX + probe.label(), state);
    }
    if (probes.has(Probe.PHASES)) {
      footer.put(LAMBDA, Double.toString(probes.lambda()));
    }
    return footer;
  }

  /** These parts in groups of the same traits, each of which may be rewritten as one. */
  public static List<List<Part>> batches(Collection<Part> parts) {
    List<List<Part>> batches = new ArrayList<>();
    Map<Traits, List<Part>> filling = new HashMap<>();
    for (Part part : parts) {
      List<Part> batch = filling.computeIfAbsent(part.traits, any -> new ArrayList<>());
      if (batch.isEmpty()) {
        batches.add(batch);
      }
      batch.add(part);
      if (batch.size() == MOST_AT_ONCE
          || batch.stream().mapToLong(one -> one.bytes).sum() >= MOST_BYTES) {
        filling.remove(part.traits);
      }
    }
    return batches;
  }

  public Probes probes() {
    return traits.probes();
  }

  /** A probe that gave no rows has no file, and then the part goes by its file of runs. */
  StoredFile fileOf(Probe probe) {
    return recordings.getOrDefault(Table.of(probe), runs);
  }

  /** Whether this probe watches alike in both, so that the same run must give the same rows. */
  boolean recordsAs(Part other, Probe probe) {
    return probe != Probe.PHASES || probes().lambda() == other.probes().lambda();
  }

  /** The file of runs, then those of the recordings. */
  public List<StoredFile> files() {
    return Stream.concat(Stream.of(runs), recordings.values().stream()).toList();
  }
}
