package org.jumpsweep.sweep;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.kernel.Cell;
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

  /** So many missing units of a cell need so many bytes each. */
  private record Demand(Cell cell, long bytes, long units) {}

  private Memory() {}

  /** The heap for this many runs at once, each of this size. */
  public static long heapNeeded(long runBytes, long tasks) {
    return (long) (((double) runBytes * tasks + RESERVE_BYTES) / USABLE_SHARE);
  }

  /** Refuses a sweep that does not fit this JVM, when it runs this many tasks at once. */
  public static void requireLocally(Ledger ledger, int slots) {
    String moreHeap = "JUMPSWEEP_JAVA_OPTS=-Xmx%sg (under spark-submit, --driver-memory)";
    require(ledger, Runtime.getRuntime().maxMemory(), slots, moreHeap, "--master 'local[%s]'");
  }

  static void requireOnExecutors(Ledger ledger, long heap, int slots) {
    String moreHeap = "--conf spark.executor.memory=%sg";
    require(ledger, heap, slots, moreHeap, "--conf spark.executor.cores=%s");
  }

  private static void require(
      Ledger ledger, long heap, int slots, String moreHeap, String fewerTasks) {
    List<Demand> demands = ledger.cells().stream().flatMap(Memory::demands).toList();
    Demand largest = Collections.max(demands, Comparator.comparingLong(Demand::bytes));
    long bytes = largest.bytes;
    // Only those units count that are large enough to matter beside the largest.
    long units =
        demands.stream()
            .filter(one -> one.bytes > bytes / (8L * slots))
            .mapToLong(Demand::units)
            .sum();
    long tasks = Math.min(slots, units);
    long needed = heapNeeded(bytes, tasks);
    // Below an eighth of the heap it is not the runs that would exhaust it.
    if (needed > heap && (double) bytes * tasks >= heap / 8.0) {
      long fitting = (long) ((heap * USABLE_SHARE - RESERVE_BYTES) / bytes);
      throw new BadInputException(
          "A run of %s needs %s MB. With %s at once that takes a heap of %s MB, and there are %s MB. Use %s%s."
              .formatted(
                  largest.cell,
                  megabytes(bytes),
                  Numbers.counted(tasks, "task"),
                  megabytes(needed),
                  megabytes(heap),
                  moreHeap.formatted((needed >> 30) + 1),
                  fitting >= 1 ? ", or fewer tasks with " + fewerTasks.formatted(fitting) : ""));
    }
  }

  private static Stream<Demand> demands(CellLedger its) {
    Demand runs = new Demand(its.cell(), its.runBytes(), its.runs().missing());
    return its.estimate() == EstimateState.MISSING
            && Estimators.choose(its.cell(), its.request.orElseThrow()).method().makesRuns()
        ? Stream.of(
            runs,
            new Demand(its.cell(), Kernel.memoryBytes(its.cell(), Probes.NONE), Integer.MAX_VALUE))
        : Stream.of(runs);
  }

  private static String megabytes(long bytes) {
    return Numbers.grouped((long) Math.ceil(bytes / (double) (1 << 20)));
  }
}
