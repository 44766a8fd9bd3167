package org.jumpsweep.sweep;

import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.sweep.ledger.CellLedger;
import org.jumpsweep.sweep.ledger.EstimateState;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.failure.BadInputException;

/** Whether a sweep's runs fit the heap of the JVM that makes them. */
public final class Memory {
  /** For Spark itself and for results that wait. */
  private static final long RESERVE_BYTES = 256L << 20;

  /** A collector needs room to work in. */
  private static final double USABLE_SHARE = 0.85;

  private Memory() {}

  /** The heap for this many runs at once, each of this size. */
  public static long heapNeeded(long runBytes, long tasks) {
    return (long) (((double) runBytes * tasks + RESERVE_BYTES) / USABLE_SHARE);
  }

  /** Refuses a sweep that does not fit this JVM, when it runs this many tasks at once. */
  public static void requireLocally(Ledger ledger, int tasks) {
    require(
        ledger,
        Runtime.getRuntime().maxMemory(),
        tasks,
        "JUMPSWEEP_JAVA_OPTS=-Xmx%sg (under spark-submit, --driver-memory)",
        "--master 'local[%s]'");
  }

  static void requireOnExecutors(Ledger ledger, long heap, int tasks) {
    require(
        ledger, heap, tasks, "--conf spark.executor.memory=%sg", "--conf spark.executor.cores=%s");
  }

  private static void require(
      Ledger ledger, long heap, int slots, String moreHeap, String fewerTasks) {
    CellLedger largest = null;
    long bytes = 0;
    for (CellLedger cell : ledger.cells()) {
      long needed = Math.max(cell.runBytes(), estimateBytes(cell));
      if (needed > bytes) {
        largest = cell;
        bytes = needed;
      }
    }
    long tasks = Math.min(slots, unitsAbove(ledger, bytes / (8L * slots)));
    // Below an eighth of the heap it is not the runs that would exhaust it.
    if (largest == null
        || heapNeeded(bytes, tasks) <= heap
        || (double) bytes * tasks < heap / 8.0) {
      return;
    }
    long needed = heapNeeded(bytes, tasks);
    long fitting = (long) ((heap * USABLE_SHARE - RESERVE_BYTES) / bytes);
    throw new BadInputException(
        "A run of %s needs %s MB. With %s at once that takes a heap of %s MB, and there are %s MB. Use %s%s."
            .formatted(
                largest.cell(),
                megabytes(bytes),
                Numbers.counted(tasks, "task"),
                megabytes(needed),
                megabytes(heap),
                moreHeap.formatted((needed >> 30) + 1),
                fitting >= 1 ? ", or fewer tasks with " + fewerTasks.formatted(fitting) : ""));
  }

  /** How many missing units are large enough to matter beside the largest. */
  private static long unitsAbove(Ledger ledger, long bytes) {
    long units = 0;
    for (CellLedger cell : ledger.cells()) {
      units += cell.runBytes() > bytes ? cell.runs().missing() : 0;
      units += estimateBytes(cell) > bytes ? Integer.MAX_VALUE : 0;
    }
    return units;
  }

  private static long estimateBytes(CellLedger cell) {
    return cell.estimate() == EstimateState.MISSING
            && Estimators.choose(cell.cell(), cell.request.orElseThrow()).method().makesRuns()
        ? Kernel.memoryBytes(cell.cell(), Probes.NONE)
        : 0;
  }

  private static String megabytes(long bytes) {
    return Numbers.grouped((long) Math.ceil(bytes / (double) (1 << 20)));
  }
}
