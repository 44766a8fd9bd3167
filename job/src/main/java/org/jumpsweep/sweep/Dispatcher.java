package org.jumpsweep.sweep;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.collections4.ListUtils;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;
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

  private final JavaSparkContext spark;
  private final LocalLink link;
  private final BlockingQueue<Batch.Result> results = new LinkedBlockingQueue<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final ExecutorService jobs = Executors.newCachedThreadPool(Sweep.daemon("jumpsweep-job"));

  Dispatcher(JavaSparkContext spark, LocalLink link) {
    this.spark = spark;
    this.link = link;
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

  void submit(List<Batch> batches) {
    ListUtils.partition(batches, TASKS_PER_JOB).forEach(job -> jobs.execute(() -> run(job)));
  }

  private void run(List<Batch> job) {
    try {
      spark.setJobGroup(link.id, "jumpsweep", false);
      spark.setLocalProperty(
          ExecutorWatch.BATCHES,
          job.stream().map(batch -> Long.toString(batch.id())).collect(joining(",")));
      // Spark would otherwise name each job by walking the stack.
      spark.setCallSite("sweep");
      spark
          .sc()
          .runJob(
              spark.parallelize(new ArrayList<>(job), job.size()).rdd(),
              new Task(link.id),
              new AbstractFunction2<Object, Batch.Result, BoxedUnit>() {
                @Override
                public BoxedUnit apply(Object partition, Batch.Result result) {
                  results.add(result);
                  return BoxedUnit.UNIT;
                }
              },
              ClassTag.<Batch.Result>apply(Batch.Result.class));
    } catch (Throwable e) {
      failure.compareAndSet(null, e);
    }
  }

  /** The results that have arrived, after waiting this long at most for the first. */
  List<Batch.Result> poll(Duration patience) throws InterruptedException {
    List<Batch.Result> arrived = new ArrayList<>();
    Batch.Result first = results.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
    if (first != null) {
      arrived.add(first);
      results.drainTo(arrived);
    }
    return arrived;
  }

  /** Throws if Spark has given up on a job. */
  void check() {
    Throwable cause = failure.get();
    if (cause != null) {
      throw new IllegalStateException("Spark gave up on a task", cause);
    }
  }

  @Override
  public void close() {
    jobs.shutdown();
    if (!spark.sc().isStopped()) {
      spark.cancelJobGroup(link.id);
    }
  }

  private static final class Task
      extends AbstractFunction2<TaskContext, Iterator<Batch>, Batch.Result>
      implements Serializable {
    private static final long serialVersionUID = 1;

    private final String linkId;

    Task(String linkId) {
      this.linkId = linkId;
    }

    @Override
    public Batch.Result apply(TaskContext context, Iterator<Batch> partition) {
      return new BatchRunner(partition.next(), LocalLink.find(linkId), context::isInterrupted)
          .run();
    }
  }
}
