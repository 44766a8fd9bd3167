package org.jumpsweep.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.Invocation.State;
import org.jumpsweep.store.Maker;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.sweep.LongRunNotices;
import org.jumpsweep.sweep.Memory;
import org.jumpsweep.sweep.Preflight;
import org.jumpsweep.sweep.Progress;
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
  private static final String LOG = "spark.log";

  /** Hooks run in falling order, and Spark's, which stops it, has 40. */
  private static final int HOOK_PRIORITY = 100;

  private static final int HOOK_SECONDS = 60;

  private final RunRequest request;
  private final Makers makers;
  private final Workspace workspace;
  private final ResultsFolder folder;
  private final ProgressDisplay display;
  private final Ticker ticker;
  private final Reporting reporting;
  private final FolderWriter writer;

  /** Held while results may be unpublished, so that a signal waits for them. */
  private final Object sweeping = new Object();

  private volatile boolean signalled;
  private boolean ended;
  private List<String> failedCells = List.of();

  private Driver(RunRequest request, Makers makers, Workspace workspace, FolderWriter writer) {
    this.request = request;
    this.makers = makers;
    this.workspace = workspace;
    this.writer = writer;
    folder = workspace.folder;
    display = workspace.display;
    ticker = workspace.ticker;
    reporting = workspace.reporting();
  }

  /** Returns the exit code, or throws. */
  static int run(RunRequest request, Makers makers, Subcommand command) {
    Supplier<ResultsFolder> folder =
        () -> ResultsFolder.openOrNew(request.out(), request.settings().hadoop());
    try (Workspace workspace = new Workspace(folder, request::startSpark, command);
        FolderWriter writer = workspace.folder.lock(workspace::notice)) {
      return new Driver(request, makers, workspace, writer).runLeased();
    }
  }

  private int runLeased() {
    ticker.begin("Checking what is stored");
    Ledger ledger = begin();
    Runnable hook = this::onSignal;
    ShutdownHookManager hooks = ShutdownHookManager.get();
    hooks.addShutdownHook(hook, HOOK_PRIORITY, HOOK_SECONDS, TimeUnit.SECONDS);
    try {
      sweepAndReport(ledger);
      requireNoFailedCell();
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
    if (signalled) {
      endInterrupted();
      return Failures.INTERRUPTED;
    }
    end(State.DONE, "");
    return 0;
  }

  /** Finds what the folder lacks, and enters this invocation and the code that it runs. */
  private Ledger begin() {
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
    ledger.follow(stored, stored.verdicts());
    if (Masters.isLocal(request.master())) {
      Memory.requireLocally(ledger, Masters.localSlots(request.master()));
    }
    writer.record(found);
    writer.begin(call);
    return ledger;
  }

  private void sweepAndReport(Ledger ledger) throws InterruptedException {
    display.opening(ledger, folder.location());
    ledger.otherRunsNotice(folder.location()).ifPresent(display::notice);
    if (ledger.isComplete()) {
      mergeSmallFiles();
      if (reporting.isCurrent()) {
        ticker.end();
        Reporting.repeat(folder, workspace.out);
        return;
      }
      display.notice("Rebuilding the report.");
    }
    ticker.begin("Starting Spark");

    if (!Masters.isInsideCluster()) {
      folder
          .localPath()
          .ifPresentOrElse(
              dir -> Logs.to(dir.resolve(LOG)),
              () -> display.notice("Spark's log is in " + Logs.toTemporaryFile()));
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(workspace.spark().sparkContext());
    if (!context.isLocal()) {
      ticker.begin("Waiting for executors");
      Preflight.check(context, ledger, writer.witness(), display::notice);
    }
    if (!ledger.isComplete()) {
      ticker.begin("Preparing the folder");
      writer.prepareToAdd(() -> signalled);
    }
    ticker.end();
    synchronized (sweeping) {
      if (!signalled && !ledger.isComplete()) {
        sweep(new Sweep(context, ledger, writer));
      }
    }
    mergeSmallFiles();
    if (!signalled) {
      report(context);
    }
  }

  private void mergeSmallFiles() {
    ticker.begin("Merging small files");
    writer.mergeSmallFiles(() -> signalled);
  }

  private void report(JavaSparkContext context) throws InterruptedException {
    try {
      reporting.rebuild();
    } catch (Exception e) { // Spark's own message would blame a change of the files.
      Optional<String> blind =
          context.isLocal() || signalled
              ? Optional.empty()
              : Preflight.blindExecutor(context, writer.witness());
      if (blind.isEmpty()) {
        throw e;
      }
      // This is no refusal, which would keep the config out of the report.
      throw new IllegalStateException(
          blind.get()
              + " The runs are stored: `jumpsweep report` on that folder finishes the job.");
    }
  }

  /** Comes after the report, which covers the other cells. */
  private void requireNoFailedCell() {
    if (!failedCells.isEmpty()) {
      // Only the exception's text reaches a user whose driver runs in the cluster.
      int named = Math.min(FAILED_CELLS_IN_MANIFEST, failedCells.size());
      failedCells.stream().skip(named).forEach(cell -> display.notice("Failed: " + cell));
      throw new IllegalStateException(
          "%s failed, and all else is stored and reported. Once the cause is mended, the same command goes on. First, %s"
              .formatted(
                  Numbers.counted(failedCells.size(), "cell"),
                  String.join(". Also, ", failedCells.subList(0, named))));
    }
  }

  /** A sweep may go on for days, so its first failure is told at once. */
  private void tellFirstFailure(Sweep sweep) {
    if (failedCells.isEmpty()) {
      failedCells = sweep.failures().limit(1).toList();
      failedCells.forEach(cell -> display.notice("Warning: " + cell + ". The sweep goes on."));
    }
  }

  private void sweep(Sweep sweep) throws InterruptedException {
    LongRunNotices longRuns = new LongRunNotices(folder, display::notice);
    Consumer<Progress> listener =
        progress -> {
          tellFirstFailure(sweep);
          display.show(progress);
        };
    boolean complete = false;
    try {
      Progress end = sweep.run(listener.andThen(longRuns::show), () -> signalled);
      complete = end.isComplete();
      failedCells = sweep.failures().toList();
      display.closing(end);
    } catch (RuntimeException e) {
      // After a signal nobody else will tell that finished work could not be stored.
      display.notice(
          (signalled ? Failures.oneLine(e) + "\n" : "")
              + "The sweep failed. What is stored is kept. Once the cause is mended, the same command goes on.");
      recordFailure(e);
      throw e;
    } finally {
      longRuns.end(complete);
    }
  }

  private void onSignal() {
    signalled = true;
    ticker.end();
    endInterrupted();
    writer.close();
  }

  private void endInterrupted() {
    synchronized (sweeping) {
      if (end(State.INTERRUPTED, "")) {
        display.notice(
            "Stopped. Finished work is kept in %s. Run the same command again to go on, or `jumpsweep report` to analyse what is there."
                .formatted(folder.location()));
      }
    }
  }

  private void recordFailure(Throwable failure) {
    boolean refused = failure instanceof BadInputException;
    try {
      end(refused ? State.REFUSED : State.FAILED, Failures.oneLine(failure));
    } catch (RuntimeException e) {
      // The storage itself may be what failed.
      failure.addSuppressed(e);
    }
  }

  /** Records the outcome and says so, unless one is recorded already. */
  private boolean end(State outcome, String message) {
    synchronized (sweeping) {
      if (ended) {
        return false;
      }
      ended = true;
      writer.end(outcome, message);
      return true;
    }
  }
}
