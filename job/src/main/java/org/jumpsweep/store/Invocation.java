package org.jumpsweep.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;

/**
 * One call of {@code run} on a folder, as the manifest records it.
 *
 * @param id names this call among all others
 * @param configFile the config's file name
 * @param configText the config's source
 * @param ended empty while it runs, and after it was killed
 * @param message why it failed or was refused; otherwise empty
 */
public record Invocation(
    String id,
    String configFile,
    String configText,
    String productVersion,
    String sparkVersion,
    String javaVersion,
    String master,
    Instant started,
    Optional<Instant> ended,
    State outcome,
    String message) {

  /** How far an invocation got. */
  public enum State {
    /** Still running, or killed and not yet followed by another. */
    RUNNING,
    DONE,
    /** Stopped by a signal, with its finished work kept. */
    INTERRUPTED,
    /** Turned down as bad input before any run was made. */
    REFUSED,
    FAILED,
    /** Ended without a word, as the next invocation found. */
    KILLED;

    /** The name in the manifest. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An invocation that starts now, in this JVM. */
  public static Invocation starting(
      String id,
      String configFile,
      String configText,
      String productVersion,
      String sparkVersion,
      String master) {
    return new Invocation(
        id,
        configFile,
        configText,
        productVersion,
        sparkVersion,
        System.getProperty("java.version"),
        master,
        now(),
        Optional.empty(),
        State.RUNNING,
        "");
  }

  Invocation endedAs(State result, String reason) {
    return new Invocation(
        id,
        configFile,
        configText,
        productVersion,
        sparkVersion,
        javaVersion,
        master,
        started,
        result == State.KILLED ? Optional.empty() : Optional.of(now()),
        result,
        reason);
  }

  private static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS);
  }
}
