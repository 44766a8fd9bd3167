package org.jumpsweep.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.text.Amounts;

/**
 * Names the runs that keep a sweep waiting. It notes them in the folder too: a run starts from its
 * beginning in every sweep, so one that is longer than a cluster's time limit never finishes.
 */
public final class LongRunNotices {
  /** A line for each run: the most seconds that it has had, a blank, and its cell and seed. */
  public static final String FILE = "unfinished.txt";

  private static final Pattern LINE = Pattern.compile("(?m)^(\\d{1,12}) (.+)$");
  private static final double PAUSE_SECONDS = 30;
  private static final int MOST_WARNINGS = 5;

  /** A run that ends within this time anyway needs no name. */
  private static final double HARMLESS_SECONDS = 600;

  /** The evaluations per second that are feared of a run whose speed is not known. */
  private static final double SLOW_SPEED = 1e5;

  /**
   * A run that has been under way for long.
   *
   * @param seconds for how long; 0 while it waits to start again
   * @param longestSeconds the most that it has had without a break, on a lost executor too
   * @param speed its evaluations per second; 0 for a run on another machine
   */
  record LongRun(
      Units.OfRuns runs, long seed, double seconds, double longestSeconds, double speed) {
    String name() {
      return runs.cell() + " seed=" + seed;
    }

    /** How long its whole budget takes. */
    double worstSeconds() {
      return runs.budget() / (speed > 0 ? speed : SLOW_SPEED);
    }
  }

  private final ResultsFolder folder;
  private final Consumer<String> notices;
  private final Map<String, Long> cutOffEarlier = new HashMap<>();
  private final Set<String> startedAgain = new HashSet<>();
  private final Set<Cell> warnedOf = new HashSet<>();
  private final Set<Cell> named = new HashSet<>();
  private List<LongRun> underWay = List.of();
  private double nextLookSeconds;
  private double nextNameSeconds;
  private double nextSaveSeconds;

  LongRunNotices(ResultsFolder folder, Consumer<String> notices) {
    this.folder = folder;
    this.notices = notices;
    LINE.matcher(new String(folder.readFile(FILE).orElse(new byte[0]), UTF_8))
        .results()
        .forEach(line -> cutOffEarlier.put(line.group(2), Long.parseLong(line.group(1))));
  }

  /** Takes the long runs after so many seconds of the sweep. */
  void show(List<LongRun> runs, double now) {
    underWay = runs;
    if (runs.isEmpty() || now < nextLookSeconds) {
      return;
    }
    nextLookSeconds = now + 1;
    runs.stream()
        .filter(run -> now >= nextNameSeconds && !named.contains(run.runs.cell()))
        .filter(
            run -> run.seconds > 0 && Math.max(run.seconds, run.worstSeconds()) >= HARMLESS_SECONDS)
        .max(Comparator.comparingLong(run -> run.runs.budget()))
        .ifPresent(run -> name(run, now));
    runs.forEach(this::warnIfMetBefore);
    if (now >= nextSaveSeconds) {
      nextSaveSeconds = now + PAUSE_SECONDS;
      save();
    }
  }

  /** The seconds of those that are running. */
  List<Double> ages() {
    return underWay.stream().map(LongRun::seconds).filter(seconds -> seconds > 0).toList();
  }

  private void name(LongRun run, double now) {
    named.add(run.runs.cell());
    nextNameSeconds = now + PAUSE_SECONDS;
    double budget = (double) run.runs.budget();
    notices.accept(
        "The run %s has taken %s so far. At worst it spends its budget of %s evaluations%s."
            .formatted(
                run.name(),
                Amounts.duration(run.seconds),
                budget < 1e9 ? Amounts.compact(budget) : Amounts.digits(budget, 2),
                run.speed > 0 ? ", which takes " + Amounts.duration(run.worstSeconds()) : ""));
  }

  private void warnIfMetBefore(LongRun run) {
    Long seconds = cutOffEarlier.get(run.name());
    if (seconds != null
        && startedAgain.add(run.name())
        && warnedOf.size() < MOST_WARNINGS
        && warnedOf.add(run.runs.cell())) {
      notices.accept(
          "Warning: the run %s was still unfinished after %s in an earlier sweep, and has started again from its beginning. A run that is longer than the time limit never finishes: allow more time, or lower max_evaluations."
              .formatted(run.name(), Amounts.duration((double) seconds)));
    }
  }

  /** Notes the runs that were under way last, or none if the sweep has made all its runs. */
  void end(boolean complete) {
    if (complete) {
      cutOffEarlier.clear();
      underWay = List.of();
    }
    save();
  }

  private void save() {
    Map<String, Long> runs = new TreeMap<>(cutOffEarlier);
    runs.keySet().removeAll(startedAgain);
    for (LongRun run : underWay) {
      long earlier = cutOffEarlier.getOrDefault(run.name(), 0L);
      runs.put(run.name(), Math.max(earlier, Math.round(run.longestSeconds)));
    }
    StringBuilder text = new StringBuilder();
    runs.forEach((name, seconds) -> text.append(seconds).append(' ').append(name).append('\n'));
    try {
      if (runs.isEmpty()) {
        folder.deleteFile(FILE);
      } else {
        folder.writeFile(FILE, text.toString().getBytes(UTF_8));
      }
    } catch (UncheckedIOException e) {
      // Only a later warning is lost. If the storage stays broken, publishing reports it.
    }
  }
}
