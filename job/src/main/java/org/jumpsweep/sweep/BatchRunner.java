package org.jumpsweep.sweep;

import java.io.DataOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.PluginException;
import org.slf4j.LoggerFactory;

/**
 * Works through a batch on an executor. Finished work is at risk until it reaches the driver, so
 * the batch ends early when its time is up, when its result is large, or when a unit turns out so
 * long that the others should not wait for it. A unit that throws ends only its slice.
 */
final class BatchRunner implements Heartbeat {
  private final Batch batch;
  private final LocalLink link;
  private final BooleanSupplier killed;

  /** A lock would cost as much as a tiny run. */
  private final UnsynchronizedByteArrayOutputStream buffer =
      UnsynchronizedByteArrayOutputStream.builder().get();

  private final DataOutputStream out = new DataOutputStream(buffer);
  private final long start = System.nanoTime();
  private long unitStart;
  private double patienceSeconds;
  private boolean countsEvaluations;
  private long reported;
  private long rows;
  private boolean hasLogged;

  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  BatchRunner(Batch batch, LocalLink link, BooleanSupplier killed) {
    this.batch = batch;
    this.link = link;
    this.killed = killed;
  }

  Batch.Result run() {
    List<Batch.Output> outputs = new ArrayList<>();
    try {
      for (Slice slice : batch.slices()) {
        Batch.Output made = new Batch.Output();
        outputs.add(made);
        if (!complete(slice, made)) {
          break;
        }
      }
      return new Batch.Result(batch.id(), outputs);
    } catch (OutOfMemoryError e) {
      // As an Error it would make Spark end the JVM, in local mode with unpublished work in it.
      throw new IllegalStateException(
          "A task ran out of memory in a heap of %s MB. Give it more, or run fewer tasks at once."
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
    } finally {
      link.evaluationsPerSecond.remove(batch.id());
    }
  }

  private boolean complete(Slice slice, Batch.Output made) {
    patienceSeconds = Pace.patienceSeconds(slice.secondsPerUnit);
    countsEvaluations = slice.units instanceof Units.OfRuns;
    try {
      for (long id : slice.ids) {
        unitStart = System.nanoTime();
        boolean isLate = rows > 0 && (unitStart - start) / 1e9 >= batch.seconds();
        if (link.stopping || isLate || rows >= Pace.BATCH_ROWS) {
          return false;
        }
        reported = 0;
        Units.Cost cost = slice.units.perform(id, this, out);
        report(cost.evaluations());
        made.units++;
        made.seconds += cost.seconds();
        made.evaluations += (double) cost.evaluations();
        made.rows += cost.rows();
        rows += cost.rows();
      }
      return true;
    } catch (Abandoned e) {
      made.abandonedSeconds = (System.nanoTime() - unitStart) / 1e9;
      return false;
    } catch (CancellationException e) {
      throw e;
    } catch (Exception
        | AssertionError
        | LinkageError
        | StackOverflowError
        | ServiceConfigurationError e) {
      // A unit is deterministic, so Spark's further attempts would fail alike.
      made.failure = explain(slice.units.describe(slice.ids[made.units]), e);
      // The news of it is finished work, which a long unit must not hold up.
      rows++;
      return true;
    } finally {
      made.bytes = buffer.toByteArray();
      buffer.reset();
    }
  }

  private String explain(String unit, Throwable failure) {
    if (!hasLogged) {
      hasLogged = true;
      LoggerFactory.getLogger(BatchRunner.class).error("{} failed", unit, failure);
    }
    return failure instanceof PluginException known && known.isInRun()
        ? String.valueOf(failure.getMessage())
        : "the %s failed: %s".formatted(unit, failure);
  }

  @Override
  public void beat(long done) {
    report(done);
    if (killed.getAsBoolean()) {
      throw new CancellationException("The task was cancelled");
    }
    double seconds = (System.nanoTime() - unitStart) / 1e9;
    if (rows == 0 && seconds > 1) {
      link.evaluationsPerSecond.put(batch.id(), done / seconds);
    }
    if (link.stopping || seconds > (rows > 0 ? patienceSeconds : batch.firstUnitSeconds())) {
      throw new Abandoned();
    }
  }

  private void report(long done) {
    if (countsEvaluations) {
      link.evaluations.add((double) (done - reported));
      reported = done;
    }
  }
}
