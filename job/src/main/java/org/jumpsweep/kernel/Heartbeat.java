package org.jumpsweep.kernel;

/** Hears from long work many times a second, and may end it by throwing. It changes no result. */
@FunctionalInterface
public interface Heartbeat {
  Heartbeat NONE = done -> {};

  /** Called with the evaluations (for an estimate, the steps) done so far in this piece of work. */
  void beat(long done);
}
