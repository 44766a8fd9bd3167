package org.jumpsweep.sweep;

import static java.util.Comparator.reverseOrder;
import static java.util.Map.Entry.comparingByValue;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerBlockManagerAdded;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorMetricsUpdate;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.scheduler.TaskInfo;
import org.apache.spark.storage.BlockManagerId;
import org.apache.spark.storage.StorageStatus;
import org.jumpsweep.text.Amounts;

/**
 * Follows the executors and the batches on them, to tell the user. Spark repeats lost tasks by
 * itself, and may drop the events that come here, so no result depends on this.
 */
final class ExecutorWatch extends SparkListener implements AutoCloseable {
  /** A job's property: the id of its first task's batch. The others follow on. */
  static final String FIRST_BATCH = "jumpsweep.batch";

  /** The reasons of an executor that dynamic allocation has killed or decommissioned. */
  private static final Pattern GIVEN_BACK =
      Pattern.compile("^Executor killed by driver|spark scale down");

  /** The events of one loss arrive in any order, within this time. */
  private static final double SETTLING_SECONDS = 1;

  private static final int MISSED_HEARTBEATS = 3;
  private static final int MOST_FAILED_ROUNDS = 3;
  private static final int MOST_NAMED = 5;

  private final class Executor {
    final String host;
    double heard = now();

    Executor(String host) {
      this.host = host;
    }
  }

  private record Attempt(Executor on, double start) {}

  private final JavaSparkContext spark;
  private final DoubleSupplier clock;
  private final double silentSeconds;
  private final Map<String, Executor> alive = new HashMap<>();
  private final Set<String> removed = new HashSet<>();
  private final Map<Integer, Long> firstBatchByStage = new HashMap<>();

  /** By batch. A speculative duplicate is left out. */
  private final Map<Long, Attempt> attempts = new HashMap<>();

  private final Map<Long, Double> lostSecondsByBatch = new HashMap<>();

  // What the user has not been told yet.
  private final List<String> lostExecutors = new ArrayList<>();
  private final Map<Long, Double> lostBatches = new HashMap<>();
  private double firstLoss;
  private String lossReason = "";

  private double lastRemoval;

  // Executors that ended before they registered. Those of one crashed worker make one round.
  private int failedStarts;
  private int failedRounds;
  private double lastRound = Double.NEGATIVE_INFINITY;
  private String failureReason = "";
  private boolean toldOfFailedStarts;

  ExecutorWatch(JavaSparkContext spark, DoubleSupplier clock) {
    this.spark = spark;
    this.clock = clock;
    lastRemoval = now();
    long beatMillis = spark.sc().conf().getTimeAsMs("spark.executor.heartbeatInterval", "10s");
    silentSeconds =
        spark.isLocal() ? Double.POSITIVE_INFINITY : MISSED_HEARTBEATS * (beatMillis / 1e3);
  }

  static ExecutorWatch open(JavaSparkContext spark) {
    ExecutorWatch watch = new ExecutorWatch(spark, () -> System.nanoTime() / 1e9);
    spark.sc().addSparkListener(watch);
    // No event tells of the executors that are there already, as long as they are idle.
    for (StorageStatus status : spark.sc().env().blockManager().master().getStorageStatus()) {
      watch.meet(status.blockManagerId());
    }
    return watch;
  }

  private double now() {
    return clock.getAsDouble();
  }

  private void meet(BlockManagerId manager) {
    if (!manager.isDriver()) {
      meet(manager.executorId(), manager.host());
    }
  }

  private synchronized Executor meet(String id, String host) {
    return removed.contains(id)
        ? new Executor(host)
        : alive.computeIfAbsent(id, unknown -> new Executor(host));
  }

  @Override
  public void onExecutorAdded(SparkListenerExecutorAdded event) {
    meet(event.executorId(), event.executorInfo().executorHost());
  }

  /** For an executor that was still starting when this watch was opened. */
  @Override
  public void onBlockManagerAdded(SparkListenerBlockManagerAdded event) {
    meet(event.blockManagerId());
  }

  /** This is an executor's heartbeat. */
  @Override
  public synchronized void onExecutorMetricsUpdate(SparkListenerExecutorMetricsUpdate event) {
    Optional.ofNullable(alive.get(event.execId())).ifPresent(executor -> executor.heard = now());
  }

  /** It comes also for an executor that never registered, and may come twice. */
  @Override
  public synchronized void onExecutorRemoved(SparkListenerExecutorRemoved event) {
    Executor executor = alive.remove(event.executorId());
    if (!removed.add(event.executorId())) {
      return;
    }
    if (executor != null) {
      lastRemoval = now();
    }
    if (GIVEN_BACK.matcher(event.reason()).find()) {
      return;
    }
    String reason = event.reason().strip().split("\\.(\\s|$)|\\n", 2)[0];
    if (executor == null) {
      failedStarts++;
      failureReason = reason;
      if (now() - lastRound >= SETTLING_SECONDS) {
        failedRounds++;
        lastRound = now();
      }
    } else {
      lossReason = reason;
      firstLoss = lostExecutors.isEmpty() ? now() : firstLoss;
      lostExecutors.add(executor.host);
    }
  }

  @Override
  public synchronized void onStageSubmitted(SparkListenerStageSubmitted event) {
    Optional.ofNullable(event.properties())
        .map(job -> job.getProperty(FIRST_BATCH))
        .ifPresent(id -> firstBatchByStage.put(event.stageInfo().stageId(), Long.valueOf(id)));
  }

  @Override
  public synchronized void onStageCompleted(SparkListenerStageCompleted event) {
    firstBatchByStage.remove(event.stageInfo().stageId());
  }

  @Override
  public synchronized void onTaskStart(SparkListenerTaskStart event) {
    TaskInfo task = event.taskInfo();
    Executor executor = meet(task.executorId(), task.host());
    Long first = firstBatchByStage.get(event.stageId());
    if (first != null && !task.speculative()) {
      attempts.put(first + task.index(), new Attempt(executor, now()));
    }
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd event) {
    Long first = firstBatchByStage.get(event.stageId());
    if (first != null && (!event.taskInfo().speculative() || event.taskInfo().successful())) {
      long batch = first + event.taskInfo().index();
      if (event.reason() instanceof ExecutorLostFailure) {
        lostBatches.put(batch, runningSeconds(batch));
        lostSecondsByBatch.put(batch, longestSeconds(batch));
      }
      attempts.remove(batch);
    }
  }

  /** For how long the batch is known to have run without a break; 0 while it waits for a core. */
  synchronized double runningSeconds(long batch) {
    Attempt its = attempts.get(batch);
    return its == null ? 0 : Math.max(0, (isSilent(its.on) ? its.on.heard : now()) - its.start);
  }

  /** The same, or that of a lost attempt if that was longer. */
  synchronized double longestSeconds(long batch) {
    return Math.max(runningSeconds(batch), lostSecondsByBatch.getOrDefault(batch, 0.0));
  }

  private boolean isSilent(Executor executor) {
    return now() - executor.heard > silentSeconds;
  }

  /** What holds the sweep up, in a few words; empty if nothing does. */
  synchronized String trouble() {
    if (Dispatcher.cores(spark) == 0) {
      return "no executor for " + Amounts.duration(now() - lastRemoval);
    }
    Executor quietest =
        alive.values().stream().min(Comparator.comparingDouble(one -> one.heard)).orElse(null);
    return quietest != null && isSilent(quietest)
        ? "no word from " + quietest.host + " for " + Amounts.duration(now() - quietest.heard)
        : "";
  }

  /** The cause and the cure, if executors keep ending before they have registered. */
  synchronized Optional<String> failedStarts() {
    if (failedRounds < MOST_FAILED_ROUNDS) {
      return Optional.empty();
    }
    return Optional.of(
        "%s executors ended before they reached the driver (%s). Workers must resolve and reach the driver's host, '%s': set spark.driver.host to a name or address that they know. If they do, see an executor's stderr on its worker."
            .formatted(failedStarts, failureReason, spark.sc().conf().get("spark.driver.host")));
  }

  /**
   * The lines that the user has not been told yet.
   *
   * @param work names what a batch holds, unless it is finished or empty
   */
  synchronized List<String> news(LongFunction<Optional<String>> work) {
    List<String> lines = new ArrayList<>();
    if (!toldOfFailedStarts) {
      toldOfFailedStarts = lines.addAll(failedStarts().stream().toList());
    }
    lines.addAll(losses(work));
    return lines;
  }

  /** Those of the lines that are about executors which had registered. */
  synchronized List<String> losses(LongFunction<Optional<String>> work) {
    List<String> lines = new ArrayList<>();
    if (lostExecutors.isEmpty() || now() - firstLoss < SETTLING_SECONDS) {
      return lines;
    }
    int cores = Dispatcher.cores(spark);
    String outlook =
        cores == 0
            ? "None is left: the sweep waits until the cluster starts one. Ctrl-C keeps finished work."
            : "The sweep goes on with " + counted(cores, "core") + ".";
    String hosts = some(lostExecutors.stream().distinct().toList(), ", ");
    lines.add(
        "Lost %s on %s (%s). %s"
            .formatted(counted(lostExecutors.size(), "executor"), hosts, lossReason, outlook));
    List<String> again = new ArrayList<>();
    for (var lost :
        lostBatches.entrySet().stream().sorted(comparingByValue(reverseOrder())).toList()) {
      String after = ", after " + Amounts.duration(lost.getValue());
      work.apply(lost.getKey()).ifPresent(name -> again.add(name + after));
    }
    if (!again.isEmpty()) {
      lines.add("To start again from the beginning: " + some(again, "; ") + ".");
    }
    lostExecutors.clear();
    lostBatches.clear();
    return lines;
  }

  private static String some(List<String> all, String separator) {
    int named = Math.min(all.size(), MOST_NAMED);
    return String.join(separator, all.subList(0, named))
        + (named < all.size() ? separator + "and " + (all.size() - named) + " more" : "");
  }

  @Override
  public void close() {
    spark.sc().removeSparkListener(this);
  }
}
