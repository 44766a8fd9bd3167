package org.jumpsweep.sweep.ledger;

/**
 * The state of the runs that a config asks for. Each run counts under one heading.
 *
 * @param solved stored, and found the optimum
 * @param censored stored, and met a budget at least as large as the config's
 * @param outdated stored, but with too small a budget or without a recording
 * @param absent not stored
 */
public record RunCounts(long solved, long censored, long outdated, long absent) {
  static final RunCounts NONE = new RunCounts(0, 0, 0, 0);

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

  RunCounts plus(RunCounts other) {
    return new RunCounts(
        solved + other.solved,
        censored + other.censored,
        outdated + other.outdated,
        absent + other.absent);
  }
}
