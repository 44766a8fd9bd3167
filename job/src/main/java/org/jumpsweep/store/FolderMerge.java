package org.jumpsweep.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.part.FileCheck;

/**
 * Brings other folders into a writer's. From its start to its end the folder has a note of them, so
 * that readers can tell of a merge that was killed.
 */
public final class FolderMerge {
  /** It has a source on each line. */
  static final String NOTE = "unfinished-merge.txt";

  private final FolderWriter writer;
  private final Storage storage;
  private final List<String> locations;
  private final List<String> earlier;

  /** Notes that the folders at these locations are to be merged in. */
  public FolderMerge(FolderWriter writer, List<String> locations) {
    this.writer = writer;
    this.locations = locations;
    storage = writer.storage;
    earlier = Snapshot.of(storage).listing.lines(NOTE);
    note(ListUtils.union(earlier, locations));
  }

  /**
   * Adds the configs, runs, recordings and estimates of the sources, which are only read. What the
   * folder holds already stays. Scan it afterwards.
   *
   * @param narrowed notes in each of the sources' invocations which cells are not taken
   * @param makers of the united runs
   */
  public void unite(
      List<Snapshot> sources,
      Predicate<Cell> taken,
      UnaryOperator<Invocation> narrowed,
      Map<String, Maker> makers) {
    Snapshot target = Snapshot.of(storage);
    List<StoredFile> files = new ArrayList<>(target.storedFiles());
    List<Invocation> calls = new ArrayList<>();
    Map<String, String> verdicts = new HashMap<>();
    for (Snapshot source : sources) {
      files.addAll(source.storedFiles());
      source.invocations().stream().map(narrowed).forEach(calls::add);
      Verdicts.storedIn(source).ifPresent(verdicts::putAll);
    }
    BiPredicate<StoredFile, Cell> wanted =
        (file, cell) -> taken.test(cell) || file.storage().equals(storage);
    Inventory found = new Inventory(files, new FileCheck(), wanted);
    sources.forEach(source -> found.check.requireWhole(source.storedFiles()));
    UnaryOperator<Manifest> united =
        own -> own.withNoneRunning().unitedWith(calls).withNoneRunning();
    writer.repair(
        found,
        FolderWriter.DUPLICATES,
        own -> united.apply(own).inPresentFormat().recording(makers, Set.of()));
    if (!verdicts.isEmpty()) {
      Verdicts.storedIn(target).ifPresent(verdicts::putAll);
      writer.commit(swap -> swap.transaction.put(Verdicts.FILE, Verdicts.encode(verdicts)));
    }
  }

  /** For a merge that is refused, and so has added nothing. */
  public void withdraw() {
    note(earlier);
  }

  public void end() {
    note(ListUtils.removeAll(earlier, locations));
  }

  private void note(List<String> sources) {
    byte[] lines = (String.join("\n", new TreeSet<>(sources)) + "\n").getBytes(UTF_8);
    writer.commit(
        sources.isEmpty()
            ? swap -> swap.transaction.delete(NOTE)
            : swap -> swap.transaction.put(NOTE, lines));
  }
}
