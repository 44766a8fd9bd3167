package org.jumpsweep.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;

/** Results folders for a config, filled by the kernel or from a law that the test knows. */
public final class KnownSweeps {
  private interface Runner {
    RunRecord run(Cell cell, long seed, long budget, Probes probes);
  }

  private KnownSweeps() {}

  /** Writes the folder's derived tables. */
  static void analyse(ResultsFolder folder) {
    TestFolders.writeTables(folder, analysis(folder)::writeTables);
  }

  /** The analysis of what the folder holds now. */
  public static Analysis analysis(ResultsFolder folder) {
    return new Analysis(TestSpark.session(), folder.snapshot());
  }

  /** Real runs. */
  public static ResultsFolder simulated(Path dir, String config) {
    return TestFolders.publish(dir, config, runs(config, TestFolders::simulated), List.of());
  }

  /** Exponential runtimes with these means, and a plateau that is reached at once. */
  public static ResultsFolder exponential(Path dir, String config, ToDoubleFunction<Cell> mean) {
    Runner runner =
        (cell, seed, budget, probes) -> {
          double wait = -Math.log(1 - new RandomStream(cell, seed).nextDouble());
          long time = Math.max(1, Math.round(wait * mean.applyAsDouble(cell)));
          Outcome outcome = new Outcome(time <= budget, Math.min(time, budget), OptionalLong.of(1));
          return TestFolders.given(cell, seed, budget, outcome);
        };
    return TestFolders.publish(dir, config, runs(config, runner), List.of());
  }

  /** These estimates. */
  public static ResultsFolder estimated(
      Path dir, String config, Function<Cell, Estimate> estimate) {
    List<EstimateRecord> records = new ArrayList<>();
    for (CellPlan plan : Config.parse(config, "test.json").cells()) {
      records.add(new EstimateRecord(plan.cell(), estimate.apply(plan.cell()), 0, 0.05, 1));
    }
    return TestFolders.publish(dir, config, List.of(), records);
  }

  public static Estimate exact(double log10Mean) {
    return new Estimate(Method.EXACT, OptionalDouble.of(log10Mean), OptionalDouble.of(0), true, 1);
  }

  private static Iterable<RunRecord> runs(String config, Runner runner) {
    Iterable<CellPlan> plans = Config.parse(config, "test.json").cells();
    return () ->
        StreamSupport.stream(plans.spliterator(), false)
            .flatMap(plan -> runs(plan, runner))
            .iterator();
  }

  private static Stream<RunRecord> runs(CellPlan plan, Runner runner) {
    return plan.runs().stream()
        .flatMap(
            set ->
                LongStream.range(0, set.seeds().count())
                    .map(set.seeds()::get)
                    .mapToObj(
                        seed -> runner.run(plan.cell(), seed, set.maxEvaluations(), set.probes())));
  }
}
