package org.jumpsweep.sweep;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.collections4.CollectionUtils;
import org.apache.commons.collections4.ListUtils;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.RDD;
import org.jspecify.annotations.Nullable;
import scala.Function2;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Runs batches as Spark tasks, in small jobs that overlap. Spark hands over one result per task,
 * however often it was retried or duplicated.
 *
 * <p>The Java API gives results only when a whole job has ended, which would let one long run hold
 * back all others. So this calls SparkContext.runJob, in the form that has the same signature under
 * Scala 2.12 and 2.13.
 */
final class Dispatcher implements AutoCloseable {
  private static final int TASKS_PER_JOB = 64;

  final LocalLink link = LocalLink.open();
  private final JavaSparkContext spark;
  private final BlockingQueue<Batch.Result> results = new LinkedBlockingQueue<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private record Task(String linkId)
      implements Function2<TaskContext, Iterator<Batch>, Batch.Result>, Serializable {
    @Override
    public Batch.Result apply(TaskContext context, Iterator<Batch> its) {
      return new BatchRunner(its.next(), LocalLink.find(linkId), context::isInterrupted).run();
    }
  }

  Dispatcher(JavaSparkContext spark) {
    this.spark = spark;
  }

  /** How many tasks to plan for: without an executor one, which waits for it. */
  static int slots(JavaSparkContext spark) {
    return Math.max(1, cores(spark));
  }

  /** How many tasks run at once. It changes as executors come and go. */
  static int cores(JavaSparkContext spark) {
    // The default parallelism would say 2 of one core, and follows a setting that sites may make.
    SparkContext context = spark.sc();
    return context.maxNumConcurrentTasks(context.resourceProfileManager().defaultResourceProfile());
  }

  static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "jumpsweep-driver");
    thread.setDaemon(true);
    thread.start();
  }

  /** Starts batches with consecutive ids. */
  void submit(List<Batch> batches) {
    ListUtils.partition(batches, TASKS_PER_JOB).forEach(job -> inBackground(() -> run(job)));
  }

  private void run(List<Batch> job) {
    try {
      spark.setJobGroup(link.id, "jumpsweep", false);
      spark.setLocalProperty(ExecutorWatch.FIRST_BATCH, Long.toString(job.get(0).id()));
      // Spark would otherwise name each job by walking the stack.
      spark.setCallSite("sweep");
      RDD<Batch> tasks = spark.parallelize(new ArrayList<>(job), job.size()).rdd();
      spark
          .sc()
          .runJob(tasks, new Task(link.id), this::receive, ClassTag.apply(Batch.Result.class));
    } catch (Throwable e) {
      failure.compareAndSet(null, e);
    }
  }

  private BoxedUnit receive(Object unusedPartition, Batch.Result result) {
    results.add(result);
    return BoxedUnit.UNIT;
  }

  /** The results that have arrived, after waiting this long at most for the first. */
  List<Batch.Result> poll(Duration patience) throws InterruptedException {
    List<Batch.Result> arrived = new ArrayList<>();
    CollectionUtils.addIgnoreNull(
        arrived, results.poll(patience.toMillis(), TimeUnit.MILLISECONDS));
    results.drainTo(arrived);
    return arrived;
  }

  /** Throws if Spark has given up on a job. */
  void check() {
    if (failure.get() != null) {
      throw new IllegalStateException("Spark gave up on a task", failure.get());
    }
  }

  @Override
  public void close() {
    link.close();
    if (!spark.sc().isStopped()) {
      spark.cancelJobGroup(link.id);
    }
  }
}
