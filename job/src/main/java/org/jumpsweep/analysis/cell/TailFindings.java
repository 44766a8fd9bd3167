package org.jumpsweep.analysis.cell;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.doubt.TailTrial;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.store.Verdicts;
import org.jumpsweep.text.Numbers;

/** What the trials for rare tails find. */
public final class TailFindings {
  /**
   * One trial's result.
   *
   * @param obstacle why a plug-in could not be tried, with the cure; its cell then stays in doubt
   */
  private record TrialResult(boolean isCleared, @Nullable String obstacle) implements Serializable {
    static final TrialResult WITHOUT_CODE =
        new TrialResult(
            false, "Put its jar on JUMPSWEEP_CLASSPATH, and repeat `jumpsweep report`.");

    static TrialResult of(String text) {
      String[] parts = text.split(": ", 2);
      return new TrialResult(parts[0].equals("cleared"), parts.length > 1 ? parts[1] : null);
    }

    String text() {
      return (isCleared ? "cleared" : "in doubt") + (obstacle == null ? "" : ": " + obstacle);
    }
  }

  private final Map<TailTrial, TrialResult> findings;

  /**
   * Makes the trials of these cells, or recalls those of an absent plug-in. A failure of a built-in
   * algorithm is thrown.
   */
  public TailFindings(SparkSession spark, List<CellSummary> cells, Verdicts verdicts) {
    List<TailTrial> trials =
        cells.stream().map(CellSummary::trial).filter(Objects::nonNull).toList();
    findings =
        Tasks.map(
            spark,
            trials.stream()
                .filter(one -> Verdicts.canBeMade(one.cell()) && one.needsRuns())
                .toList(),
            TailFindings::make);
    for (TailTrial trial : trials) {
      if (!Verdicts.canBeMade(trial.cell())) {
        findings.put(
            trial,
            verdicts.recall(question(trial)).map(TrialResult::of).orElse(TrialResult.WITHOUT_CODE));
      } else {
        TrialResult result = findings.computeIfAbsent(trial, TailFindings::make);
        if (Algorithms.isPlugin(trial.cell().algorithm().name())) {
          verdicts.keep(question(trial), result.text());
        }
      }
    }
  }

  /** A double's decimal digits differ between Javas, and its bits do not. */
  private static String question(TailTrial trial) {
    return trial.cell()
        + DoubleStream.of(
                trial.runs(),
                trial.mean(),
                trial.relError(),
                trial.climb(),
                (double) trial.unsolved(),
                trial.budget())
            .mapToObj(Double::toHexString)
            .collect(Collectors.joining(" ", " ", ""));
  }

  private static TrialResult make(TailTrial trial) {
    String name = trial.cell().algorithm().name();
    try {
      return new TrialResult(!trial.findsRareTail(Heartbeat.NONE), null);
    } catch (RuntimeException failure) {
      // A plug-in may have no plateau start, and its stored runs must still open.
      if (!Algorithms.isPlugin(name)) {
        throw failure;
      }
      return new TrialResult(
          false,
          "The cause: %s. Mend that; or, if the algorithm has no plateau start, say in its method knowledge what a collapse can cost."
              .formatted(failure.getMessage()));
    }
  }

  /** Whether the cell has a trial that did not clear it. */
  public boolean hasRareTail(CellSummary cell) {
    TrialResult finding = findings.get(cell.trial());
    return finding != null && !finding.isCleared;
  }

  /** For each plug-in whose trials could not be made, the first cause. */
  public List<String> warnings() {
    Map<String, Integer> counts = new TreeMap<>();
    Map<String, String> obstacles = new TreeMap<>();
    findings.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().cell()))
        .forEach(
            entry -> {
              String name = entry.getKey().cell().algorithm().name();
              String obstacle = entry.getValue().obstacle;
              if (obstacle != null) {
                counts.merge(name, 1, Integer::sum);
                obstacles.putIfAbsent(name, obstacle);
              }
            });
    return counts.entrySet().stream()
        .map(
            count ->
                "Not checked for rare long runs: %s of %s, which could not be run from the plateau and so stay in doubt. %s"
                    .formatted(
                        Numbers.counted(count.getValue(), "cell"),
                        count.getKey(),
                        obstacles.get(count.getKey())))
        .toList();
  }
}
