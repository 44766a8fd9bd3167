package org.jumpsweep.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.jumpsweep.text.Numbers.counted;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.store.Invocation.State;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.FailureMarks;
import org.jumpsweep.store.journal.Lease;
import org.jumpsweep.store.journal.Leases;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.part.FileCheck;

/**
 * The one publisher of a folder, for as long as it is open: {@link #scan}, {@link #begin}, {@link
 * #publish} any number of times, {@link #end}. Whatever fails, and whenever the process dies or the
 * power goes, each change is found whole or absent.
 */
public final class FolderWriter implements AutoCloseable {
  /**
   * A sweep publishes some 12,000 times a day, and every engine pays for each file that it opens.
   */
  static final int SMALL_FILES_DURING_SWEEP = 100;

  static final int SMALL_FILES_AFTER_SWEEP = 50;

  /** It has a source on each line, so that readers can tell of a merge that was killed. */
  static final String MERGE_NOTE = "unfinished-merge.txt";

  private static final String DUPLICATES = "duplicates";

  private final Storage storage;

  private final Lease lease;
  private final boolean createdFolder;
  private final Set<String> checkpoints = ConcurrentHashMap.newKeySet();
  private volatile Manifest manifest;
  private volatile boolean mayMerge = true;
  private String productVersion = "";
  private @Nullable Holdings holdings;

  FolderWriter(Storage storage, Duration term) {
    this.storage = storage;
    createdFolder = !storage.exists("");
    lease = Leases.ofSweeps(storage, term).acquire();
    try {
      manifest = Snapshot.of(storage).manifest;
    } catch (RuntimeException e) {
      lease.close();
      throw e;
    }
    storage.bePatient();
  }

  /**
   * Sets damaged files and duplicates aside, passes on all that is stored, and returns that state.
   * Rows that contradict each other are refused before anything is changed.
   *
   * @param remade says of each run whether this writer may publish it again, in its place
   */
  public synchronized Snapshot scan(
      Predicate<StoredRun> remade, Consumer<EstimateRecord> estimates) {
    Snapshot found = Snapshot.of(storage);
    if (!found.damaged().isEmpty() || !found.inventory().notices().isEmpty()) {
      repair(found.inventory(), DUPLICATES, UnaryOperator.identity());
      found = Snapshot.of(storage);
    }
    // A journal that was lost may have left them.
    found.listing.removeMarks(table -> !table.isDerived());
    if (found.inventory().check.outdated.size() < found.storedFiles().size()) {
      // Parts of the present format may have been copied in.
      markPresentFormat();
    }
    holdings = new Holdings(found.inventory(), remade, estimates);
    return found;
  }

  private synchronized void repair(Inventory rows, String aside, UnaryOperator<Manifest> edit) {
    List<String> notices = new ArrayList<>();
    holdings = null;
    commit(swap -> notices.addAll(swap.repair(rows, aside)), edit);
    notices.forEach(storage::tell);
  }

  /** Enters an invocation in the manifest. */
  public synchronized void begin(Invocation invocation) {
    edit(own -> own.withNoneRunning().followedBy(invocation));
    FailureMarks.clear(storage);
    productVersion = invocation.productVersion();
    storage
        .list(Checkpoint.FOLDER)
        .forEach(name -> checkpoints.add(Checkpoint.FOLDER + "/" + name));
  }

  /**
   * Records who makes these algorithms' runs, all stored ones too, in the manifest and the files.
   */
  public synchronized void record(Map<String, Maker> makers) {
    edit(own -> own.recording(makers, Set.of()));
    holdings().renewals(holdings().foreignTo(manifest.makers())).forEach(this::commit);
  }

  /**
   * Sets aside all rows of some algorithms, and in that one change records their next makers. Scan
   * the folder afterwards.
   */
  public synchronized void remake(Map<String, Maker> makers) {
    Set<String> algorithms = makers.keySet();
    BiPredicate<StoredFile, Cell> stays =
        (file, cell) -> !algorithms.contains(cell.algorithm().name());
    Inventory rest = new Inventory(Snapshot.of(storage).storedFiles(), new FileCheck(), stays);
    repair(rest, Swap.REMADE, own -> own.recording(makers, algorithms));
  }

  /** Notes the folders whose merge into this one has begun and not ended. */
  public void noteUnmerged(Collection<String> sources) {
    byte[] lines = (String.join("\n", new TreeSet<>(sources)) + "\n").getBytes(UTF_8);
    commit(
        sources.isEmpty()
            ? swap -> swap.transaction.delete(MERGE_NOTE)
            : swap -> swap.transaction.put(MERGE_NOTE, lines));
  }

  /**
   * Adds the configs, runs, recordings and estimates of the sources, which are only read and may be
   * narrowed. What the folder holds already stays. Scan it afterwards.
   *
   * @param makers of the united runs
   */
  public synchronized void unite(List<Snapshot> sources, Map<String, Maker> makers) {
    Snapshot target = Snapshot.of(storage);
    List<StoredFile> files = new ArrayList<>(target.storedFiles());
    Map<Storage, Predicate<Cell>> taken = new HashMap<>();
    List<Invocation> calls = new ArrayList<>();
    Map<String, String> verdicts = new HashMap<>();
    for (Snapshot source : sources) {
      files.addAll(source.storedFiles());
      taken.put(source.storage, source.isKept);
      calls.addAll(source.invocations());
      Verdicts.storedIn(source).ifPresent(verdicts::putAll);
    }
    BiPredicate<StoredFile, Cell> wanted =
        (file, cell) -> taken.getOrDefault(file.storage(), target.isKept).test(cell);
    Inventory all = new Inventory(files, new FileCheck(), wanted);
    sources.forEach(source -> all.check.requireWhole(source.storedFiles()));
    UnaryOperator<Manifest> united =
        own -> own.withNoneRunning().unitedWith(calls).withNoneRunning();
    repair(all, DUPLICATES, own -> united.apply(own).inPresentFormat().recording(makers, Set.of()));
    if (!verdicts.isEmpty()) {
      Verdicts.storedIn(target).ifPresent(verdicts::putAll);
      commit(swap -> swap.transaction.put(Verdicts.FILE, Verdicts.encode(verdicts)));
    }
  }

  /** Records how the invocation ended. If the storage fails at that, it has failed. */
  public synchronized void end(State outcome, String message) {
    lease.check();
    try {
      edit(own -> vouching(own.withLastEnded(outcome, message)));
    } catch (RuntimeException e) {
      Invocation last = manifest.invocations().get(manifest.invocations().size() - 1);
      FailureMarks.leave(
          storage, last.started(), message.isEmpty() ? String.valueOf(e.getMessage()) : message);
      throw e;
    }
  }

  /** Spares readers the search for duplicates until a file changes. {@link #end} does so too. */
  public synchronized void vouch() {
    edit(this::vouching);
  }

  private Manifest vouching(Manifest own) {
    return holdings == null || !holdings.foreignTo(own.makers()).isEmpty()
        ? own
        : own.vouchingFor(holdings.partFiles());
  }

  private void edit(UnaryOperator<Manifest> edit) {
    if (!edit.apply(manifest).equals(manifest)) {
      commit(swap -> {}, edit);
    }
  }

  private synchronized void markPresentFormat() {
    edit(Manifest::inPresentFormat);
  }

  private void commit(Consumer<Swap> change) {
    commit(change, UnaryOperator.identity());
  }

  /** Makes a swap and an edit of the manifest, both or neither. */
  private synchronized void commit(Consumer<Swap> change, UnaryOperator<Manifest> edit) {
    try (Transaction transaction = new Transaction(lease)) {
      Swap swap = new Swap(transaction, edit.apply(manifest).makers());
      change.accept(swap);
      if (!swap.parts.isEmpty() || !swap.estimates.isEmpty()) {
        // This comes before any file of the present format, so that no earlier version meets one.
        markPresentFormat();
      }
      Manifest next = edit.apply(manifest);
      if (!next.equals(manifest)) {
        next = manifest.exists() ? next : next.inPresentFormat();
        transaction.put(Manifest.FILE, next.encode());
      }
      transaction.commit();
      manifest = next;
      if (holdings != null) {
        holdings.follow(swap);
      }
    }
  }

  /**
   * Brings the folder to the present format, and merges its small files. That may take minutes, and
   * can be stopped here; otherwise the first publication does it.
   */
  public void prepareToAdd(BooleanSupplier stop) {
    markPresentFormat();
    mergeSmallFiles(stop);
  }

  /** The chunks that an earlier invocation left of this very estimate. */
  public Optional<Checkpoint> checkpoint(Cell cell, EstimateRequest request) {
    return checkpoints.isEmpty() || !checkpoints.contains(Checkpoint.pathOf(cell))
        ? Optional.empty()
        : storage
            .read(Checkpoint.pathOf(cell))
            .flatMap(bytes -> Checkpoint.decode(cell, request, chunkVersion(cell), bytes));
  }

  /** All the code that a chunk depends on. */
  private String chunkVersion(Cell cell) {
    Maker maker = manifest.makers().get(cell.algorithm().name());
    Object digests = maker == null ? "" : new TreeSet<>(maker.digests());
    return "%s %s %s %s".formatted(productVersion, Kernel.VERSION, Estimate.VERSION, digests);
  }

  /** Stores results. Each must be new, or a run announced in {@link #scan}, or an estimate. */
  public synchronized void publish(Publication publication) {
    Holdings stored = holdings();
    if (!stored.outdated.isEmpty()) {
      prepareToAdd(() -> false);
    }
    commit(
        swap -> {
          stored.addRuns(swap, publication.runs());
          stored.addEstimates(swap, publication.estimates());
          stageCheckpoints(swap.transaction, publication);
        });
    stored.merges(SMALL_FILES_DURING_SWEEP).stream().findFirst().ifPresent(this::merge);
  }

  private synchronized Holdings holdings() {
    return requireNonNull(holdings, "Scan the folder before publishing to it");
  }

  private void stageCheckpoints(Transaction transaction, Publication publication) {
    for (Checkpoint checkpoint : publication.checkpoints()) {
      String name = Checkpoint.pathOf(checkpoint.cell());
      transaction.put(name, checkpoint.encode(chunkVersion(checkpoint.cell())));
      checkpoints.add(name);
    }
    publication.estimates().stream()
        .map(record -> Checkpoint.pathOf(record.cell()))
        .filter(checkpoints::contains)
        .forEach(transaction::delete);
  }

  /**
   * Completes an upgrade that was begun, and merges small files if there are many. A folder of an
   * earlier format stays as it is. Do not publish meanwhile.
   */
  public void mergeSmallFiles(BooleanSupplier stop) {
    mergeSmallFiles(SMALL_FILES_AFTER_SWEEP, stop);
  }

  void mergeSmallFiles(int tolerated, BooleanSupplier stop) {
    if (manifest.isOutdated()) {
      return;
    }
    Holdings stored = holdings();
    if (!stored.outdated.isEmpty() && !stop.getAsBoolean()) {
      String files = counted(stored.outdated.size(), "file");
      storage.tell(
          "Rewriting %s of %s in format %s, which earlier versions do not open."
              .formatted(files, storage.describe(""), Manifest.FORMAT_VERSION));
      stored.renewals(stored.outdated).stream()
          .takeWhile(upgrade -> !stop.getAsBoolean())
          .forEach(this::commit);
    }
    while (mayMerge && !stop.getAsBoolean()) {
      List<Consumer<Swap>> merges = stored.merges(tolerated);
      if (merges.isEmpty()) {
        break;
      }
      merges.stream().takeWhile(next -> !stop.getAsBoolean()).forEach(this::merge);
    }
  }

  private synchronized void merge(Consumer<Swap> merge) {
    try {
      if (mayMerge) {
        commit(merge);
      }
    } catch (StoredFile.GoneException | RowReader.DamagedException e) {
      // No reason to end a sweep, whose successor makes the lost rows again.
      mayMerge = false;
      storage.tell(e.getMessage() + " Until then, small files are not merged.");
    }
  }

  /** The URL of a file that exists now and never did before: who sees it shares this folder. */
  public String witness() {
    return storage.path(lease.leaseFile()).toString();
  }

  /** Gives up the lease. A folder that this writer created and never used is removed. */
  @Override
  public synchronized void close() {
    lease.close();
    if (createdFolder && !manifest.exists()) {
      storage.deleteIfEmpty(Storage.WORK);
      storage.deleteIfEmpty("");
    }
  }

  /**
   * Results that enter a folder together or not at all.
   *
   * @param runs may be gone through more than once
   */
  public record Publication(
      Iterable<RunRecord> runs, List<EstimateRecord> estimates, List<Checkpoint> checkpoints) {}
}
