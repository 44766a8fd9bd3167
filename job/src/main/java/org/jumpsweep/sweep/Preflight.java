package org.jumpsweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.BlockManagerId;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.text.failure.BadInputException;

/**
 * Asks a cluster's executors, before any run is made, whether they can do the sweep.
 *
 * @param witness the URL of a file that the driver has just put into the folder
 */
public record Preflight(JavaSparkContext spark, String witness, Consumer<String> notices) {
  private static final int QUIET_SECONDS = 20;

  /** While the executors of some workers fail, those of others get this long to start. */
  private static final int PATIENCE_SECONDS = 45;

  /** What one executor says. The obstacle is null if it sees the folder. */
  private record Answer(String executor, long heap, @Nullable String obstacle)
      implements Serializable {}

  /**
   * Throws {@link BadInputException} if an executor cannot see the folder, which the analysis reads
   * through them at the very end, or has too small a heap.
   */
  public void check(Ledger ledger) throws InterruptedException {
    // The first task waits for an executor; only then is the number of slots known.
    ask(1);
    int slots = Dispatcher.slots(spark);
    List<Answer> answers = ask(2 * slots);
    Optional<String> blind = blindness(answers);
    if (blind.isPresent()) {
      throw new BadInputException(blind.get());
    }
    long executors = answers.stream().map(Answer::executor).distinct().count();
    int cores = spark.sc().conf().getInt("spark.executor.cores", 0);
    Memory.requireOnExecutors(
        ledger,
        answers.stream().mapToLong(Answer::heap).min().orElseThrow(),
        cores > 0
            ? Math.max(1, cores / spark.sc().conf().getInt("spark.task.cpus", 1))
            : (int) Math.ceil((double) slots / executors));
  }

  /** Asks again, since executors may have joined, and says so if one lacks the folder. */
  public Optional<String> blindExecutor() throws InterruptedException {
    int cores = spark.sc().isStopped() ? 0 : Dispatcher.cores(spark);
    return cores == 0 ? Optional.empty() : blindness(ask(2 * cores));
  }

  private Optional<String> blindness(List<Answer> answers) {
    Path folder = new Path(witness).getParent().getParent();
    String text =
        "Executor %s cannot see %s (%s). Give --out a path that all machines share, such as hdfs://, s3a:// or a network mount.";
    return answers.stream()
        .filter(answer -> answer.obstacle != null)
        .findFirst()
        .map(answer -> text.formatted(answer.executor, folder, answer.obstacle));
  }

  private List<Answer> ask(int tasks) throws InterruptedException {
    SerializableConfiguration hadoop = new SerializableConfiguration(spark.hadoopConfiguration());
    Future<List<Answer>> answers =
        spark
            .parallelize(Collections.nCopies(tasks, witness), tasks)
            .map(file -> answer(new Path(file), hadoop))
            .collectAsync();
    try (ExecutorWatch watch = ExecutorWatch.open(spark)) {
      for (int seconds = 1; ; seconds++) {
        try {
          return answers.get(1, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
          watch.losses(batch -> Optional.empty()).forEach(notices);
          // A standalone master would start new executors for ever.
          Optional<String> failure = watch.failedStarts();
          if (failure.isPresent() && seconds >= PATIENCE_SECONDS && Dispatcher.cores(spark) == 0) {
            throw new IllegalStateException(failure.get());
          }
          if (seconds == QUIET_SECONDS) {
            notices.accept(
                "No executor has answered yet. Has the cluster free cores and memory, and can it reach the driver at '%s' (spark.driver.host)?"
                    .formatted(spark.sc().conf().get("spark.driver.host")));
          }
        }
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException("The executors cannot run a task", e.getCause());
    }
  }

  private static Answer answer(Path file, SerializableConfiguration hadoop) {
    String obstacle;
    try {
      boolean isThere = file.getFileSystem(hadoop.value()).exists(file);
      obstacle = isThere ? null : "a file that the driver wrote is not there";
    } catch (IOException | RuntimeException e) {
      obstacle = e.toString();
    }
    BlockManagerId own = SparkEnv.get().blockManager().blockManagerId();
    return new Answer(
        own.executorId() + " on " + own.host(), Runtime.getRuntime().maxMemory(), obstacle);
  }
}
