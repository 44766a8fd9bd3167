package org.jumpsweep.config;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.config.fault.Spelling;

/** The keys of a config, and which object takes which. */
public enum Key {
  SCHEMA,
  NAME,
  GRID,
  N,
  K,
  MU,
  CHI,
  P_C,
  SEED,
  WHERE,
  START,
  MAX_EVALUATIONS,
  RECORD,
  LAMBDA,
  ESTIMATE,
  METHOD,
  REL_ERROR,
  MAX_STEPS,
  FROM,
  TO,
  STEP,
  FACTOR;

  static final List<Key> OF_CONFIG =
      List.of(NAME, GRID, START, MAX_EVALUATIONS, RECORD, LAMBDA, ESTIMATE, SCHEMA);
  static final List<Key> OF_GRID =
      List.of(N, K, MU, CHI, P_C, SEED, WHERE, START, MAX_EVALUATIONS, RECORD, LAMBDA, ESTIMATE);
  static final List<Key> OF_ESTIMATE = List.of(METHOD, REL_ERROR, MAX_STEPS);
  static final List<Key> OF_RANGE = List.of(FROM, TO, STEP, FACTOR);

  public static final String SMALLEST_CONFIG =
      "a small config is {\"grid\": {\"n\": 50, \"k\": 3, \"mu\": 10, \"seed\": 1}}";

  /** What other tools call a key. These are only suggested, never read. */
  private static final Map<String, Key> SYNONYMS =
      Map.of(
          "population",
          MU,
          "populationsize",
          MU,
          "crossover",
          P_C,
          "crossoverrate",
          P_C,
          "mutationrate",
          CHI,
          "runs",
          SEED,
          "budget",
          MAX_EVALUATIONS,
          "filter",
          WHERE,
          "title",
          NAME,
          "by",
          STEP);

  private static final Map<String, Key> BY_SPELLING = new HashMap<>();

  static {
    for (Key key : values()) {
      BY_SPELLING.put(Spelling.fold(key.label()), key);
    }
  }

  /** The key with this name, in any spelling. */
  public static Optional<Key> of(String typed) {
    return Optional.ofNullable(BY_SPELLING.get(Spelling.fold(typed)));
  }

  /** Which of these keys an unknown one was probably meant to be. */
  static Optional<Key> meant(String typed, List<Key> keys) {
    return Optional.ofNullable(SYNONYMS.get(Spelling.fold(typed)))
        .filter(keys::contains)
        .or(() -> Spelling.nearest(typed, labels(keys)).flatMap(Key::of));
  }

  static List<String> labels(List<Key> keys) {
    return keys.stream().map(Key::label).toList();
  }

  public String label() {
    return this == SCHEMA ? "$schema" : name().toLowerCase(Locale.ROOT);
  }

  /** Where this key may stand. */
  String home() {
    if (OF_CONFIG.contains(this)) {
      return OF_GRID.contains(this) ? "at the top or in a grid" : "at the top";
    }
    if (OF_GRID.contains(this)) {
      return "inside \"grid\"";
    }
    return OF_ESTIMATE.contains(this) ? "inside \"estimate\"" : "in a range";
  }
}
