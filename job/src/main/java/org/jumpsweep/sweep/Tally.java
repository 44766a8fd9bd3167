package org.jumpsweep.sweep;

/**
 * The state of the runs that a config asks for. Each run counts under one heading.
 *
 * @param solved stored, and found the optimum
 * @param censored stored, and met a budget at least as large as the config's
 * @param outdated stored, but with too small a budget or without a recording
 * @param absent not stored
 */
public record Tally(long solved, long censored, long outdated, long absent) {
  static final Tally NONE = new Tally(0, 0, 0, 0);

  public long done() {
    return solved + censored;
  }

  /** The runs that the next sweep makes. */
  public long missing() {
    return outdated + absent;
  }

  public long total() {
    return done() + missing();
  }

  Tally plus(Tally other) {
    return new Tally(
        solved + other.solved,
        censored + other.censored,
        outdated + other.outdated,
        absent + other.absent);
  }
}
