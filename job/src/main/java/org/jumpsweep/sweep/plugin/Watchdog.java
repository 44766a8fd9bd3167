package org.jumpsweep.sweep.plugin;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.text.Amounts;

/**
 * Makes a cell's runs where a user waits for them. Only a heartbeat can end a run, so a plug-in
 * that loops without one is left behind in a thread of its own.
 */
public final class Watchdog {
  /** Silence is counted in looks, so that a process that was suspended is not taken for stuck. */
  private static final int LOOKS = 50;

  private final Cell cell;
  private final AtomicBoolean alive = new AtomicBoolean();
  private volatile @Nullable Long seed;

  private Watchdog(Cell cell) {
    this.cell = cell;
  }

  /**
   * The result of work that makes its runs through {@link #run}, or beats as {@link #hearing}.
   *
   * @throws IllegalStateException naming the run, if a plug-in has been silent for {@code
   *     patienceSeconds}
   */
  public static <T> T watch(Cell cell, double patienceSeconds, Function<Watchdog, T> work) {
    Watchdog dog = new Watchdog(cell);
    if (!Algorithms.isPlugin(cell.algorithm().name())) {
      return work.apply(dog);
    }
    FutureTask<T> task = new FutureTask<>(() -> work.apply(dog));
    Thread thread = new Thread(task, "jumpsweep-watched");
    thread.setDaemon(true);
    thread.start();
    try {
      for (int silent = 0; thread.isAlive(); silent = dog.alive.getAndSet(false) ? 0 : silent + 1) {
        if (silent == LOOKS) {
          throw new IllegalStateException(dog.stuck(thread, patienceSeconds));
        }
        TimeUnit.NANOSECONDS.timedJoin(thread, (long) (patienceSeconds * 1e9 / LOOKS));
      }
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }

  private String stuck(Thread thread, double seconds) {
    String line =
        Stream.of(thread.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .filter(frame -> !frame.getClassName().startsWith("org.jumpsweep.kernel."))
            .findFirst()
            .map(frame -> " (%s:%s)".formatted(frame.getFileName(), frame.getLineNumber()))
            .orElse("");
    String run = cell + (seed == null ? "" : " with seed " + seed) + line;
    return "the algorithm %s is stuck in the cell %s: it has reported no evaluation for %s. Each long loop must call evaluate, or else the heartbeat."
        .formatted(cell.algorithm().name(), run, Amounts.duration(seconds));
  }

  /** As {@link Kernel#run}. */
  public Run run(long runSeed, long budget, Probes probes, Heartbeat heartbeat) {
    seed = runSeed;
    alive.set(true);
    return Kernel.run(cell, runSeed, budget, probes, hearing(heartbeat));
  }

  /** This heartbeat, with each beat taken as a sign of life. */
  public Heartbeat hearing(Heartbeat heartbeat) {
    return done -> {
      alive.set(true);
      heartbeat.beat(done);
    };
  }
}
