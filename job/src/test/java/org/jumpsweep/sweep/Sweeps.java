package org.jumpsweep.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.apache.spark.api.java.JavaSparkContext;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimates;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.sweep.ledger.EstimateState;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.ledger.RunCounts;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;

/** Sweeps on the shared Spark, without the analysis, and what they should store. */
final class Sweeps {
  /** Publishes at every turn, so that small sweeps have many publications. */
  private static final Pace EAGER = new Pace(0, 0);

  /** What a sweep found to do, and what it told the user. */
  record Report(RunCounts before, long estimatesMissing, Progress end, List<String> notices) {}

  private Sweeps() {}

  /** A config of one grid, in JSON with single quotes. */
  static Config config(String grid) {
    return Config.parse(("{'grid': {" + grid + "}}").replace('\'', '"'), "test.json");
  }

  static Report sweep(Path dir, String grid) {
    return sweep(dir.toString(), grid, progress -> false);
  }

  static Report sweep(String location, String grid, Predicate<Progress> stopWhen) {
    Config config = config(grid);
    Ledger ledger = new Ledger(config.cells());
    List<String> notices = new ArrayList<>();
    ResultsFolder folder = ResultsFolder.openOrNew(location, FaultyFileSystem.configuration());
    try (FolderWriter writer = folder.lock(notices::add)) {
      Snapshot stored = writer.scan(ledger::addRun, ledger::addEstimate);
      ledger.follow(stored);
      RunCounts before = ledger.runs();
      writer.begin(TestFolders.invocation(config.text()));
      AtomicBoolean stop = new AtomicBoolean();
      Progress end =
          new Sweep(spark(), ledger, folder, writer, EAGER, notice -> {})
              .run(progress -> stop.set(stopWhen.test(progress)), stop::get);
      return new Report(before, ledger.estimates(EstimateState.MISSING), end, notices);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  static JavaSparkContext spark() {
    return JavaSparkContext.fromSparkContext(TestSpark.session().sparkContext());
  }

  /** The rows of this grid, made one by one on this thread in a new scratch folder. */
  static Map<Table, List<String>> expected(Path scratch, String grid) {
    List<RunRecord> runs = new ArrayList<>();
    List<EstimateRecord> estimates = new ArrayList<>();
    for (CellPlan plan : config(grid).cells()) {
      for (RunSet set : plan.runs()) {
        for (long i = 0; i < set.seeds().count(); i++) {
          runs.add(
              TestFolders.simulated(
                  plan.cell(), set.seeds().get(i), set.maxEvaluations(), set.probes()));
        }
      }
      plan.estimate().ifPresent(request -> estimates.add(estimate(plan, request)));
    }
    TestFolders.publish(scratch, grid, runs, estimates);
    return StoredRows.of(scratch);
  }

  private static EstimateRecord estimate(CellPlan plan, EstimateRequest request) {

    return new EstimateRecord(
        plan.cell(), Estimates.of(plan.cell(), request), 0, request.relError(), request.maxSteps());
  }
}
