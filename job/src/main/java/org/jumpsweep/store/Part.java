package org.jumpsweep.store;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.parquet.Table;

/**
 * Runs that were published together and watched by the same probes: a file in {@code runs/}, and
 * one of the same name in each recording's table that has rows for them.
 *
 * @param probes what was recorded, even if it gave no rows
 * @param withFile the probes that have a file
 */
record Part(String file, Probes probes, Set<Probe> withFile) {
  private static final String PREFIX = "jumpsweep.";
  private static final String LAMBDA = PREFIX + "lambda";

  /** Unfinished runs get parts of their own, so a larger budget never touches a solved run's. */
  record Sort(Probes probes, boolean solved) {}

  static String newFileName() {
    return "part-" + UUID.randomUUID() + ".parquet";
  }

  /** The part that the footer of a file in {@code runs/} describes. */
  static Part of(String file, Map<String, String> footer) {
    Set<Probe> kinds = EnumSet.noneOf(Probe.class);
    Set<Probe> withFile = EnumSet.noneOf(Probe.class);
    for (Probe probe : Probe.values()) {
      String state = footer.get(PREFIX + probe.label());
      if (state != null) {
        kinds.add(probe);
        if (state.equals("file")) {
          withFile.add(probe);
        }
      }
    }
    String lambda = footer.get(LAMBDA);
    return new Part(
        file,
        new Probes(kinds, lambda == null ? Probes.DEFAULT_LAMBDA : Double.parseDouble(lambda)),
        withFile);
  }

  Map<String, String> footer() {
    Map<String, String> footer = new HashMap<>();
    for (Probe probe : probes.kinds()) {
      footer.put(PREFIX + probe.label(), withFile.contains(probe) ? "file" : "empty");
    }
    if (probes.has(Probe.PHASES)) {
      footer.put(LAMBDA, Double.toString(probes.lambda()));
    }
    return footer;
  }

  /** This part after the loss of a recording's file. */
  Part without(Probe lost) {
    return new Part(
        file, new Probes(minus(probes.kinds(), lost), probes.lambda()), minus(withFile, lost));
  }

  String path(Table table) {
    return table.label() + "/" + file;
  }

  private static Set<Probe> minus(Set<Probe> set, Probe probe) {
    Set<Probe> rest = EnumSet.noneOf(Probe.class);
    rest.addAll(set);
    rest.remove(probe);
    return rest;
  }
}
