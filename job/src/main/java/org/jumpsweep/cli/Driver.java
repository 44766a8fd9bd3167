package org.jumpsweep.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.Invocation.State;
import org.jumpsweep.store.Maker;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.sweep.Memory;
import org.jumpsweep.sweep.Pace;
import org.jumpsweep.sweep.Preflight;
import org.jumpsweep.sweep.Sweep;
import org.jumpsweep.sweep.launch.Logs;
import org.jumpsweep.sweep.launch.Masters;
import org.jumpsweep.sweep.launch.RunRequest;
import org.jumpsweep.sweep.launch.Sessions;
import org.jumpsweep.sweep.ledger.CellLedger;
import org.jumpsweep.sweep.ledger.Ledger;
import org.jumpsweep.sweep.plugin.Makers;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.text.failure.Failures;

/** One invocation of {@code run} with this JVM as Spark's driver, from the lease to the report. */
final class Driver {
  private static final int FAILED_CELLS_IN_MANIFEST = 10;

  /** Hooks run in falling order, and Spark's, which stops it, has 40. */
  private static final int HOOK_PRIORITY = 100;

  private static final int HOOK_SECONDS = 60;

  private final Workspace workspace;
  private final ResultsFolder folder;
  private final Screen screen;
  private final FolderWriter writer;

  /** Held while results may be unpublished, so that a signal waits for them. */
  private final Object sweeping = new Object();

  private volatile boolean signalled;
  private boolean ended;

  /** The writer holds the lease of the workspace's folder. */
  Driver(Workspace workspace, FolderWriter writer) {
    this.workspace = workspace;
    this.writer = writer;
    folder = workspace.folder;
    screen = workspace.screen;
  }

  /** Returns the exit code, or throws. */
  int run(RunRequest request, Makers makers) {
    Reporting reporting = new Reporting(workspace);
    screen.begin("Checking what is stored");
    Ledger ledger = begin(request, makers);
    Runnable hook = this::onSignal;
    ShutdownHookManager hooks = ShutdownHookManager.get();
    hooks.addShutdownHook(hook, HOOK_PRIORITY, HOOK_SECONDS, TimeUnit.SECONDS);
    try {
      sweepAndReport(ledger, reporting);
    } catch (InterruptedException e) {
      signalled = true;
    } catch (Exception | Error e) { // Spark throws checked exceptions without declaring them.
      if (!signalled) {
        recordFailure(e);
        throw e;
      }
    } finally {
      if (!hooks.isShutdownInProgress()) {
        hooks.removeShutdownHook(hook);
      }
    }
    State outcome = signalled ? State.INTERRUPTED : State.DONE;
    end(outcome, "");
    return outcome == State.DONE ? 0 : Failures.INTERRUPTED;
  }

  /** Finds what the folder lacks, and enters this invocation and the code that it runs. */
  private Ledger begin(RunRequest request, Makers makers) {
    Invocation call =
        Invocation.starting(
            request.id(),
            request.configFile(),
            request.config().text(),
            Version.product(),
            Sessions.version(),
            request.master());
    Ledger ledger = new Ledger(request.config().cells());
    List<Cell> cells = ledger.cells().stream().map(CellLedger::cell).toList();
    Map<String, Maker> remade = makers.toRemake(folder.snapshot(), cells);
    if (!remade.isEmpty()) {
      writer.remake(remade);
    }
    Snapshot stored = writer.scan(ledger::addRun, ledger::addEstimate);
    Map<String, Maker> found;
    try {
      found = makers.forSweep(stored, cells);
    } catch (RuntimeException e) {
      // A user whose driver runs in the cluster learns of it from the manifest.
      writer.begin(call);
      recordFailure(e);
      throw e;
    }
    ledger.follow(stored);
    if (Masters.isLocal(request.master())) {
      Memory.requireLocally(ledger, Masters.localSlots(request.master()));
    }
    writer.record(found);
    writer.begin(call);
    return ledger;
  }

  private void sweepAndReport(Ledger ledger, Reporting reporting) throws InterruptedException {
    ProgressDisplay display = new ProgressDisplay(screen);
    screen.notice(display.opening(ledger, folder.location()));
    ledger.otherRunsNotice(folder.location()).ifPresent(screen::notice);
    if (ledger.isComplete()) {
      mergeSmallFiles();
      if (reporting.isCurrent()) {
        screen.end();
        Reporting.repeat(folder, workspace.out);
        return;
      }
      screen.notice("Rebuilding the report.");
    }
    JavaSparkContext spark = startSpark(ledger);
    List<String> failures = ledger.isComplete() ? List.of() : sweep(spark, ledger, display);
    mergeSmallFiles();
    if (!signalled) {
      report(spark, reporting);
    }
    // The report comes first, since it covers the other cells.
    if (!failures.isEmpty()) {
      throw failed(failures);
    }
  }

  private JavaSparkContext startSpark(Ledger ledger) throws InterruptedException {
    screen.begin("Starting Spark");
    if (!Masters.isInsideCluster()) {
      folder
          .localPath()
          .ifPresentOrElse(
              dir -> Logs.to(dir.resolve("spark.log")),
              () -> screen.notice("Spark's log is in " + Logs.toTemporaryFile()));
    }
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(workspace.spark().sparkContext());
    if (!spark.isLocal()) {
      screen.begin("Waiting for executors");
      new Preflight(spark, writer.witness(), screen::notice).check(ledger);
    }
    return spark;
  }

  /** Returns a line for each cell that has failed. */
  private List<String> sweep(JavaSparkContext spark, Ledger ledger, ProgressDisplay display)
      throws InterruptedException {
    screen.begin("Preparing the folder");
    writer.prepareToAdd(() -> signalled);
    screen.end();
    synchronized (sweeping) {
      if (signalled) {
        return List.of();
      }
      Sweep sweep = new Sweep(spark, ledger, folder, writer, Pace.DEFAULT, screen::notice);
      try {
        screen.notice(display.closing(sweep.run(display::show, () -> signalled)));
        return sweep.failures();
      } catch (RuntimeException e) {
        // After a signal nobody else will tell that finished work could not be stored.
        screen.notice(
            (signalled ? Failures.oneLine(e) + "\n" : "")
                + "The sweep failed. What is stored is kept. Once the cause is mended, the same command goes on.");
        recordFailure(e);
        throw e;
      }
    }
  }

  private void mergeSmallFiles() {
    screen.begin("Merging small files");
    writer.mergeSmallFiles(() -> signalled);
  }

  private void report(JavaSparkContext spark, Reporting reporting) throws InterruptedException {
    try {
      reporting.rebuild();
    } catch (Exception e) { // Spark's own message would blame a change of the files.
      Optional<String> blind =
          spark.isLocal() || signalled
              ? Optional.empty()
              : new Preflight(spark, writer.witness(), notice -> {}).blindExecutor();
      if (blind.isEmpty()) {
        throw e;
      }
      // This is no refusal, which would keep the config out of the report.
      String cure = " The runs are stored: `jumpsweep report` on that folder finishes the job.";
      throw new IllegalStateException(blind.get() + cure);
    }
  }

  /** Only the exception's text reaches a user whose driver runs in the cluster. */
  private IllegalStateException failed(List<String> cells) {
    List<String> named = cells.stream().limit(FAILED_CELLS_IN_MANIFEST).toList();
    cells.stream().skip(named.size()).forEach(cell -> screen.notice("Failed: " + cell));
    return new IllegalStateException(
        "%s failed, and all else is stored and reported. Once the cause is mended, the same command goes on. First, %s"
            .formatted(Numbers.counted(cells.size(), "cell"), String.join(". Also, ", named)));
  }

  private void onSignal() {
    signalled = true;
    screen.end();
    end(State.INTERRUPTED, "");
    writer.close();
  }

  private void recordFailure(Throwable failure) {
    try {
      boolean refused = failure instanceof BadInputException;
      end(refused ? State.REFUSED : State.FAILED, Failures.oneLine(failure));
    } catch (RuntimeException e) {
      // The storage itself may be what failed.
      failure.addSuppressed(e);
    }
  }

  /** Records the outcome, unless one is recorded already. */
  private void end(State outcome, String message) {
    synchronized (sweeping) {
      if (!ended) {
        ended = true;
        writer.end(outcome, message);
        if (outcome == State.INTERRUPTED) {
          screen.notice(
              "Stopped. Finished work is kept in %s. Run the same command again to go on, or `jumpsweep report` to analyse what is there."
                  .formatted(folder.location()));
        }
      }
    }
  }
}
