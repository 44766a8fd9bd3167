package org.jumpsweep.kernel;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times the kernel beside its baselines, cell by cell, and prints the ratios. If the property
 * {@code baseline} names the classes of an earlier commit, their kernel takes part too.
 */
public final class Benchmarks {
  private static final List<String> BASELINES = List.of("plain", "jenetics");
  private static final List<String> PLAIN = List.of("plain");
  static final String EARLIER = "baseline";
  private static final String CLASS_PATH = "java.class.path";

  private static final int ROUNDS = 3;

  private Benchmarks() {}

  public static void main(String[] args) throws RunnerException {
    System.out.println("Java " + Runtime.version());
    switch (args[0]) {
      case "headline" -> compare(Suites.HEADLINE, BASELINES);
      case "onell" -> compare(Suites.ONELL, List.of("onell"));
      case "points" -> points();
      case "one-parent" -> oneParent();
      case "exact" -> ExactTimes.print();
      case "probes" -> compare(Suites.PROBES, List.of("recorded"));
      case "progress" ->
          compare(
              args.length > 1 ? List.of(args).subList(1, args.length) : Suites.HEADLINE,
              List.of("progress"));
      case "regime-plateau" -> timeWholeRuns(Suites.REGIME_PLATEAU, 10);
      case "regime-uniform" -> timeWholeRuns(Suites.REGIME_UNIFORM, 1);
      default -> compare(List.of(args), hasPlainLoop(args[0]) ? PLAIN : List.of());
    }
  }

  private static boolean hasPlainLoop(String spec) {
    return !Algorithms.isPlugin(Workload.cellOf(spec).algorithm().name());
  }

  private static void compare(List<String> specs, List<String> rivals) throws RunnerException {
    System.out.println("start n k mu chi p_c budget: ns per evaluation (times the kernel's)");
    for (String spec : specs) {
      Map<String, Double> nanos = fastest(spec, rivals);
      double kernel = Objects.requireNonNull(nanos.remove("kernel"));
      System.out.printf(Locale.ROOT, "%-52s kernel %8.3g", spec, kernel);
      nanos.forEach(
          (name, time) ->
              System.out.printf(Locale.ROOT, "  %s %10.3g (%.2fx)", name, time, time / kernel));
      boolean isBehind = kernel > 1.1 * nanos.getOrDefault(EARLIER, kernel);
      System.out.println(isBehind ? "  MORE THAN A TENTH BEHIND THE BASELINE" : "");
    }
  }

  /** A user's algorithms on points, beside generic-onell, the same on arrays, and a larger n. */
  private static void points() throws RunnerException {
    compare(Suites.EA_ON_POINTS, OnellBenchmark.isPresent() ? List.of("onell") : List.of());
    pair("uniform 1000 3 20 1 0 1e9 ga_on_points", "uniform 1000 3 20 1 0 1e9 ga_on_bits");
    pair("plateau 100000 5 20 1 0 1e6 ga_on_points", "plateau 1000 5 20 1 0 1e6 ga_on_points");
  }

  /** A user's algorithms with one parent, beside the built-in one and the same on an array. */
  private static void oneParent() throws RunnerException {
    for (String spec : Suites.EA_ON_POINTS) {
      pair(spec.replace("ea_on_points", "ea_as_one_parent"), spec.replace("ea_on_points", "ea"));
    }
    pair(
        "uniform 100 3 1 1 0 1e6 metropolis cliff",
        "uniform 100 3 1 1 0 1e6 metropolis_on_bits cliff");
  }

  /** Two cells take turns. */
  private static void pair(String spec, String other) throws RunnerException {
    double[] nanos = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int turn = 0; turn < 2 * ROUNDS; turn++) {
      Double time = measure(turn % 2 == 0 ? spec : other, List.of()).get("kernel");
      nanos[turn % 2] = Math.min(nanos[turn % 2], Objects.requireNonNull(time));
    }
    System.out.printf(
        Locale.ROOT,
        "%-52s kernel %8.3g  %s %.3g (%.2fx)%n",
        spec,
        nanos[0],
        other,
        nanos[1],
        nanos[1] / nanos[0]);
  }

  /** The contestants take turns and each one's best round counts, as other load only adds time. */
  private static Map<String, Double> fastest(String spec, List<String> rivals)
      throws RunnerException {
    Map<String, Double> nanos = new TreeMap<>();
    String earlier = System.getProperty(EARLIER);
    for (int round = 0; round < ROUNDS; round++) {
      measure(spec, rivals).forEach((name, time) -> nanos.merge(name, time, Math::min));
      if (earlier != null) {
        nanos.merge(EARLIER, measureKernelIn(earlier, spec), Math::min);
      }
    }
    return nanos;
  }

  /** This JVM's class path, where those classes replace the job's jar. */
  static List<String> classPathWith(String classes) {
    return Stream.of(System.getProperty(CLASS_PATH).split(File.pathSeparator, -1))
        .map(entry -> new File(entry).getName().startsWith("jumpsweep-") ? classes : entry)
        .toList();
  }

  /** JMH starts each JVM with this one's class path. */
  private static double measureKernelIn(String classes, String spec) throws RunnerException {
    String own = System.getProperty(CLASS_PATH);
    System.setProperty(CLASS_PATH, String.join(File.pathSeparator, classPathWith(classes)));
    try {
      return Objects.requireNonNull(measure(spec, List.of()).get("kernel"));
    } finally {
      System.setProperty(CLASS_PATH, own);
    }
  }

  private static Map<String, Double> measure(String spec, List<String> rivals)
      throws RunnerException {
    TimeValue iteration = TimeValue.milliseconds(300);
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("\\.(kernel|" + String.join("|", rivals) + ")$")
        .param("spec", spec)
        .forks(1)
        .jvmArgsAppend("-XX:+UseParallelGC")
        .warmupIterations(2)
        .warmupTime(iteration)
        .measurementIterations(3)
        .measurementTime(iteration)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    Map<String, Double> nanos = new HashMap<>();
    for (RunResult run : new Runner(options.build()).run()) {
      Result<?> perSecond = Objects.requireNonNull(run.getSecondaryResults().get("evaluations"));
      nanos.put(run.getPrimaryResult().getLabel(), 1e9 / perSecond.getScore());
    }
    return nanos;
  }

  /** Cold, as a user would meet it, and within the heap that the script allows. */
  private static void timeWholeRuns(String spec, int runs) {
    Cell cell = Workload.cellOf(spec);
    System.out.println(cell + " in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    for (long seed = 1; seed <= runs; seed++) {
      long start = System.nanoTime();
      Outcome outcome = Kernel.run(cell, seed, Kernel.MAX_EVALUATIONS);
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT, "seed %d: %d evaluations in %.2f s%n", seed, outcome.evaluations(), seconds);
    }
  }
}
