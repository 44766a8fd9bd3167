package org.jumpsweep.analysis.cell;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.doubt.PlateauTrial;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.text.Numbers;

/** What the trials for rare tails find. They are made in Spark tasks. */
public final class TailFindings {
  private static final int MAX_TASKS = 200;

  private enum TrialResult {
    NO_TAIL,
    RARE_TAIL,
    NOT_MADE
  }

  private final Map<PlateauTrial, TrialResult> results = new HashMap<>();

  /** Makes the trials that these cells need. */
  public TailFindings(SparkSession spark, Stream<? extends Measurement> cells) {
    List<PlateauTrial> trials = cells.map(Measurement::trial).filter(Objects::nonNull).toList();
    if (trials.isEmpty()) {
      return;
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    int tasks = Math.min(trials.size(), Math.min(MAX_TASKS, 4 * context.defaultParallelism()));
    List<TrialResult> found = context.parallelize(trials, tasks).map(TailFindings::make).collect();
    for (int i = 0; i < trials.size(); i++) {
      results.put(trials.get(i), found.get(i));
    }
  }

  private static TrialResult make(PlateauTrial trial) {
    try {
      return trial.findsRareTail(Heartbeat.NONE) ? TrialResult.RARE_TAIL : TrialResult.NO_TAIL;
    } catch (RuntimeException e) {
      // A plug-in may be absent, or refuse the plateau start. The stored runs must still open.
      if (trial.cell().isAlgorithm1()) {
        throw e;
      }
      return TrialResult.NOT_MADE;
    }
  }

  public boolean hasRareTail(Measurement cell) {
    return results.get(cell.trial()) == TrialResult.RARE_TAIL;
  }

  /** What the reader must be told of trials that could not be made. */
  public Optional<String> warning() {
    List<String> names =
        results.keySet().stream()
            .filter(trial -> results.get(trial) == TrialResult.NOT_MADE)
            .map(trial -> trial.cell().algorithm().name())
            .sorted()
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Not checked for rare long runs: %s of %s, which could not be run from the plateau. If its jar is missing, put it on JUMPSWEEP_CLASSPATH and repeat `jumpsweep report`."
                .formatted(
                    Numbers.counted(names.size(), "cell"),
                    String.join(", ", new LinkedHashSet<>(names))));
  }
}
