package org.jumpsweep.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private static final double SLOW_EVALUATIONS_PER_SECOND = 1e5;

  private final ResultsFolder folder;
  private final Consumer<String> notices;
  private final Map<String, Long> cutOffEarlier = new HashMap<>();
  private final Map<String, Long> startedAgain = new HashMap<>();
  private final Set<Cell> warnedOf = new HashSet<>();
  private final Set<Cell> named = new HashSet<>();
  private List<LongRun> underWay = List.of();
  private double nextLookSeconds;
  private double nextNameSeconds;
  private double nextSaveSeconds;
  private boolean hasFile;

  public LongRunNotices(ResultsFolder folder, Consumer<String> notices) {
    this.folder = folder;
    this.notices = notices;
    Optional<byte[]> file = folder.readFile(FILE);
    hasFile = file.isPresent();
    LINE.matcher(new String(file.orElse(new byte[0]), UTF_8))
        .results()
        .forEach(line -> cutOffEarlier.put(line.group(2), Long.parseLong(line.group(1))));
  }

  public void show(Progress progress) {
    underWay = progress.longRuns();
    double now = progress.seconds();
    if (underWay.isEmpty() || now < nextLookSeconds) {
      return;
    }
    nextLookSeconds = now + 1;
    if (now >= nextNameSeconds) {
      underWay.stream()
          .filter(run -> run.seconds() > 0 && !named.contains(run.cell()) && mayTakeLong(run))
          .max(Comparator.comparingLong(LongRun::budget))
          .ifPresent(
              run -> {
                named.add(run.cell());
                nextNameSeconds = now + PAUSE_SECONDS;
                notices.accept(worstCase(run));
              });
    }
    underWay.forEach(this::warnIfMetBefore);
    if (now >= nextSaveSeconds) {
      nextSaveSeconds = now + PAUSE_SECONDS;
      save();
    }
  }

  /** The speed of a run on another machine is not known, so its budget or its age must tell. */
  private static boolean mayTakeLong(LongRun run) {
    return run.seconds() >= HARMLESS_SECONDS
        || run.worstSeconds().orElse(run.budget() / SLOW_EVALUATIONS_PER_SECOND)
            >= HARMLESS_SECONDS;
  }

  private static String worstCase(LongRun run) {
    return "The run %s has taken %s so far. At worst it spends its budget of %s evaluations%s."
        .formatted(
            run.name(),
            Amounts.duration(run.seconds()),
            run.budget() < 1e9
                ? Amounts.compact((double) run.budget())
                : Amounts.digits((double) run.budget(), 2),
            run.worstSeconds().isPresent()
                ? ", which takes " + Amounts.duration(run.worstSeconds().getAsDouble())
                : "");
  }

  private void warnIfMetBefore(LongRun run) {
    Long seconds = cutOffEarlier.remove(run.name());
    if (seconds == null) {
      return;
    }
    startedAgain.put(run.name(), seconds);
    if (warnedOf.size() < MOST_WARNINGS && warnedOf.add(run.cell())) {
      notices.accept(
          "Warning: the run %s was still unfinished after %s in an earlier sweep, and has started again from its beginning. A run that is longer than the time limit never finishes: allow more time, or lower max_evaluations."
              .formatted(run.name(), Amounts.duration((double) seconds)));
    }
  }

  /** Notes the runs that were under way last, or none if the sweep is complete. */
  public void end(boolean complete) {
    if (complete) {
      cutOffEarlier.clear();
      underWay = List.of();
    }
    save();
  }

  private void save() {
    Map<String, Long> runs = new TreeMap<>(cutOffEarlier);
    for (LongRun run : underWay) {
      long earlier = startedAgain.getOrDefault(run.name(), runs.getOrDefault(run.name(), 0L));
      runs.put(run.name(), Math.max(earlier, Math.round(run.longestSeconds())));
    }
    StringBuilder text = new StringBuilder();
    runs.forEach((name, seconds) -> text.append(seconds).append(' ').append(name).append('\n'));
    try {
      if (!runs.isEmpty()) {
        folder.writeFile(FILE, text.toString().getBytes(UTF_8));
      } else if (hasFile) {
        folder.deleteFile(FILE);
      }
      hasFile = !runs.isEmpty();
    } catch (UncheckedIOException e) {
      // Only a later warning is lost. If the storage stays broken, publishing reports it.
    }
  }
}
