package org.jumpsweep.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.store.EstimateRecord;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.RunRecord;

/** Results folders with given rows, made without Spark. */
public final class TestFolders {
  private TestFolders() {}

  public static ResultsFolder open(Path folder) {
    return ResultsFolder.open(folder.toString(), new Configuration());
  }

  /** Creates the folder or adds to it, as one finished invocation of this config. */
  public static ResultsFolder publish(
      Path dir, String configText, Iterable<RunRecord> runs, List<EstimateRecord> estimates) {
    ResultsFolder folder = ResultsFolder.openOrNew(dir.toString(), new Configuration(false));
    try (FolderWriter writer = folder.lock(notice -> {})) {
      writer.scan(run -> false, estimate -> {});
      writer.begin(invocation(configText));
      writer.publish(new Publication(runs, estimates, List.of()));
      writer.end(Invocation.State.DONE, "");
    }
    return folder;
  }

  /** Replaces the folder's report by these tables. */
  public static void writeTables(ResultsFolder folder, Consumer<ReportDraft> tables) {
    ReportDraft draft = new ReportDraft(folder.snapshot(), "a test");
    tables.accept(draft);
    draft.publish();
  }

  /** An invocation of this config that starts now. */
  public static Invocation invocation(String configText) {
    return Invocation.starting(
        UUID.randomUUID().toString(), "test.json", configText, "1.0.0", "4.3.0", "local[2]");
  }

  /** A real run of the kernel. */
  public static RunRecord simulated(Cell cell, long seed, long budget, Probes probes) {
    Run run = Kernel.run(cell, seed, budget, probes, Heartbeat.NONE);
    return new RunRecord(cell, seed, budget, probes, run, 0.001, Kernel.VERSION);
  }

  /** A run with this outcome and no recordings. */
  public static RunRecord given(Cell cell, long seed, long budget, Outcome outcome) {
    Run run = new Run(outcome, List.of(), List.of(), Optional.empty(), List.of());
    return new RunRecord(cell, seed, budget, Probes.NONE, run, 0.001, Kernel.VERSION);
  }
}
