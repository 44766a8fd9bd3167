package org.jumpsweep.kernel;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.plain.PlainLoop;

/**
 * Times the kernel beside the plain loop in random cells, and lists those where it leads least. All
 * run in one JVM, as in a sweep, and are timed by the thread's CPU time. If the property {@code
 * baseline} names the classes of an earlier commit, their kernel takes part too.
 */
public final class WideBenchmark {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int CELLS = 120;
  private static final int LISTED = 12;

  /** Each goes over all cells, and a contestant's best counts, as other load only adds time. */
  private static final int ROUNDS = 3;

  /** The least time of a contestant in a cell and round. */
  private static final long TURN_NANOS = 10_000_000;

  /** The budget where runs end sooner than a turn. */
  private static final long MOST_EVALUATIONS = 1 << 24;

  /** A cell with its budget, and each contestant's nanoseconds per evaluation. */
  private static final class Contest {
    final Cell cell;
    final long budget;
    double kernel = Double.POSITIVE_INFINITY;
    double plain = Double.POSITIVE_INFINITY;
    double earlier = Double.POSITIVE_INFINITY;

    Contest(Cell cell) {
      this.cell = cell;
      budget = budgetOf(cell);
    }

    void playRound(@Nullable Method earlierRuns) throws ReflectiveOperationException {
      String spec = Workload.specOf(cell, budget);
      PlainLoop loop = PlainLoop.of(cell);
      plain = Math.min(plain, nanosPerEvaluation(seed -> loop.run(seed, budget)));
      kernel = Math.min(kernel, afterOneRun(Workload.kernelRuns(spec)));
      if (earlierRuns != null) {
        earlier =
            Math.min(earlier, afterOneRun((LongUnaryOperator) earlierRuns.invoke(null, spec)));
      }
    }

    double lead() {
      return plain / kernel;
    }

    double gain() {
      return earlier / kernel;
    }
  }

  private WideBenchmark() {}

  /** Takes the seed of the draw. */
  public static void main(String[] args)
      throws ReflectiveOperationException, MalformedURLException {
    String baseline = System.getProperty(Benchmarks.EARLIER);
    Method earlierRuns = baseline == null ? null : kernelRunsIn(baseline);
    List<Contest> contests =
        CellDraw.of(Long.parseLong(args[0]), CELLS).stream().map(Contest::new).toList();
    for (int round = 0; round < ROUNDS; round++) {
      for (Contest contest : contests) {
        contest.playRound(earlierRuns);
      }
    }
    System.out.printf("Java %s, seed %s%n", Runtime.version(), args[0]);
    print("the plain loop", contests, Contest::lead);
    if (earlierRuns != null) {
      print("the baseline", contests, Contest::gain);
    }
  }

  /** {@link Workload#kernelRuns}, loaded beside another commit's classes. */
  private static Method kernelRunsIn(String classes)
      throws ReflectiveOperationException, MalformedURLException {
    List<URL> path = new ArrayList<>();
    for (String entry : Benchmarks.classPathWith(classes)) {
      path.add(new File(entry).toURI().toURL());
    }
    return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
        .loadClass(Workload.class.getName())
        .getMethod("kernelRuns", String.class);
  }

  /**
   * The evaluations after the start double until a run of the plain loop takes a turn, and twice as
   * long as its start. A whole run may be far longer, and the kernel then skips more of it.
   */
  private static long budgetOf(Cell cell) {
    PlainLoop loop = PlainLoop.of(cell);
    long start = cell.algorithm().name().equals("cga") ? 0 : cell.mu();
    long began = THREADS.getCurrentThreadCpuTime();
    loop.run(0, start);
    long enough = Math.max(TURN_NANOS, 2 * (THREADS.getCurrentThreadCpuTime() - began));
    for (long more = 8; more < MOST_EVALUATIONS; more *= 2) {
      began = THREADS.getCurrentThreadCpuTime();
      long made = loop.run(more, start + more);
      if (THREADS.getCurrentThreadCpuTime() - began >= enough) {
        return made;
      }
    }
    return MOST_EVALUATIONS;
  }

  /** The first run makes the tables that all runs of a cell share. */
  private static double afterOneRun(LongUnaryOperator runs) {
    var unused = runs.applyAsLong(0);
    return nanosPerEvaluation(runs);
  }

  /** The clock is read ever more seldom, since that takes longer than a short run. */
  private static double nanosPerEvaluation(LongUnaryOperator runs) {
    long began = THREADS.getCurrentThreadCpuTime();
    long nanos = 0;
    double evaluations = 0;
    for (long seed = 1; nanos < TURN_NANOS; nanos = THREADS.getCurrentThreadCpuTime() - began) {
      for (long end = seed + 1 + seed / 4; seed < end; seed++) {
        evaluations += runs.applyAsLong(seed);
      }
    }
    return nanos / evaluations;
  }

  private static void print(String rival, List<Contest> contests, ToDoubleFunction<Contest> lead) {
    System.out.printf(
        "%nThe least leads over %s:%n    lead  kernel's ns  start n k mu chi p_c budget algorithm function%n",
        rival);
    contests.stream()
        .sorted(Comparator.comparingDouble(lead))
        .limit(Integer.getInteger("listed", LISTED))
        .forEach(
            contest ->
                System.out.printf(
                    Locale.ROOT,
                    "%8.2f %12.3g  %s%n",
                    lead.applyAsDouble(contest),
                    contest.kernel,
                    Workload.specOf(contest.cell, contest.budget)));
    System.out.printf(
        "%n%-15s %5s %6s %8s %8s%n", "algorithm", "cells", "behind", "least", "median");
    contests.stream()
        .collect(
            Collectors.groupingBy(
                contest -> contest.cell.algorithm().name(), TreeMap::new, Collectors.toList()))
        .forEach((name, some) -> summarize(name, some, lead));
    summarize("all", contests, lead);
  }

  private static void summarize(String name, List<Contest> some, ToDoubleFunction<Contest> lead) {
    double[] leads = some.stream().mapToDouble(lead).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%-15s %5d %6d %8.2f %8.2f%n",
        name,
        leads.length,
        Arrays.stream(leads).filter(each -> each < 1).count(),
        leads[0],
        (leads[(leads.length - 1) / 2] + leads[leads.length / 2]) / 2);
  }
}
