package org.jumpsweep.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jumpsweep.text.Labelled;

/**
 * One call of {@code run} on a folder, as the manifest records it.
 *
 * @param id names this call among all others
 * @param configFile the config's file name
 * @param configText the config's source
 * @param ended empty while it runs, and after it was killed
 * @param message why it failed or was refused; otherwise empty
 * @param follows the {@link #key}s of the calls whose config this is the next version of
 * @param filter present if a merge has taken only some of its config's cells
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
    String message,
    List<String> follows,
    Optional<Filter> filter) {

  /**
   * What {@code merge --where} has left out.
   *
   * @param leftOut cells, as they print, that the config no longer counts as asking for
   */
  public record Filter(String where, Set<String> leftOut) {
    /** The cells that pass both. */
    Filter and(Filter other) {
      Set<String> either = new TreeSet<>(leftOut);
      either.addAll(other.leftOut);
      return new Filter(joined("AND", other), either);
    }

    /** The cells that pass either. */
    Filter or(Filter other) {
      Set<String> both = new TreeSet<>(leftOut);
      boolean gains = both.retainAll(other.leftOut);
      return gains ? new Filter(joined("OR", other), both) : this;
    }

    private String joined(String operator, Filter other) {
      return "(%s) %s (%s)".formatted(where, operator, other.where);
    }
  }

  /** How far an invocation got. */
  public enum State implements Labelled {
    /** Still running, or killed and not yet followed by another. */
    RUNNING,
    DONE,
    /** Stopped by a signal, with its finished work kept. */
    INTERRUPTED,
    /** Turned down as bad input before any run was made. */
    REFUSED,
    FAILED,
    /** Ended without a word, as the next invocation found. */
    KILLED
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
        "",
        List.of(),
        Optional.empty());
  }

  /** Of these calls, those that ran the latest version of a config. */
  public static List<Invocation> latest(List<Invocation> all) {
    Set<String> followed = new HashSet<>();
    all.forEach(each -> followed.addAll(each.follows));
    return all.stream().filter(each -> !followed.contains(each.key())).toList();
  }

  /** Tells it from all others. A driver that a cluster starts again keeps its id. */
  public String key() {
    return id + " " + started;
  }

  /** This call, after a merge has left out these cells too. */
  public Invocation narrowedTo(Filter next) {
    return with(follows, filter.map(earlier -> earlier.and(next)).or(() -> Optional.of(next)));
  }

  Invocation with(List<String> earlier, Optional<Filter> taken) {
    return copy(ended, outcome, message, earlier, taken);
  }

  Invocation endedAs(State result, String reason) {
    return copy(Optional.of(now()), result, reason, follows, filter);
  }

  /** This call. If it counts as running, it ended so at an unknown time, without entering that. */
  Invocation foundTo(State result, String reason) {
    return outcome == State.RUNNING
        ? copy(Optional.empty(), result, reason, follows, filter)
        : this;
  }

  private Invocation copy(
      Optional<Instant> end,
      State result,
      String reason,
      List<String> earlier,
      Optional<Filter> taken) {
    return new Invocation(
        id,
        configFile,
        configText,
        productVersion,
        sparkVersion,
        javaVersion,
        master,
        started,
        end,
        result,
        reason,
        earlier,
        taken);
  }

  private static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS);
  }
}
