package org.jumpsweep.sweep;

import static java.util.stream.Collectors.toSet;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Terminal.printable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.collections4.CollectionUtils;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.Invocation.Filter;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.sweep.plugin.Makers;
import org.jumpsweep.sweep.plugin.StandIns;
import org.jumpsweep.text.failure.BadInputException;

/** Unites results folders in one. It only reads its sources, and may be repeated at will. */
public final class Merge {

  private final Map<String, ResultsFolder> sources = new LinkedHashMap<>();
  private final ResultsFolder target;
  private final Optional<Where> where;
  private final Consumer<String> notices;

  /** Refuses a target that would change a source. */
  public Merge(
      List<ResultsFolder> named,
      ResultsFolder target,
      Optional<Where> where,
      Consumer<String> notices) {
    this.target = target;
    this.where = where;
    this.notices = notices;
    named.forEach(source -> sources.putIfAbsent(source.location(), source));
    if (sources.remove(target.location()) != null && where.isPresent()) {
      throw new BadInputException(
          "--where removes nothing from %s. Choose a new folder with --out."
              .formatted(printable(target.location())));
    }
    for (ResultsFolder source : sources.values()) {
      if (target.isInside(source)) {
        throw new BadInputException(
            "%s lies inside %s, which a merge only reads. Choose a folder outside it with --out."
                .formatted(printable(target.location()), printable(source.location())));
      }
      if (source.activeSweep().isPresent()) {
        notices.accept(
            "A sweep is under way in %s; the merge covers what it has stored so far."
                .formatted(printable(source.location())));
      }
      source.tellReader(notices);
    }
  }

  /** Unites them. Readers are told of an unfinished merge until the report has been made too. */
  public void run(Makers makers, Runnable report) {
    try (FolderWriter writer = target.lock(notices)) {
      List<String> earlier = target.snapshot().unmerged();
      writer.noteUnmerged(CollectionUtils.union(earlier, sources.keySet()));
      try {
        ResultsFolder.readSteadily(
            List.copyOf(sources.values()), snapshots -> unite(snapshots, writer, makers));
      } catch (BadInputException refusal) {
        // A merge that is refused has added nothing.
        writer.noteUnmerged(earlier);
        throw refusal;
      }
      tidy(writer);
      report.run();
      writer.noteUnmerged(CollectionUtils.removeAll(earlier, sources.keySet()));
    }
  }

  private void unite(List<Snapshot> snapshots, FolderWriter writer, Makers makers) {
    Map<Snapshot, Set<Cell>> taken = new LinkedHashMap<>();
    for (Snapshot source : snapshots) {
      if (!source.damaged().isEmpty()) {
        throw new BadInputException(
            "%s/%s is damaged. Copy it again, or move it out of its folder, and merge again."
                .formatted(source.location(), source.damaged().get(0)));
      }
      taken.put(source, source.cells());
    }
    Optional<Filter> filter =
        where.map(given -> new StandIns(snapshots).during(() -> given.narrow(taken, notices)));
    Set<Cell> cells = taken.values().stream().flatMap(Set::stream).collect(toSet());
    Snapshot own = writer.scan(run -> false, estimate -> {});
    taken.put(own, own.cells());
    UnaryOperator<Snapshot> narrowed =
        all -> filter.map(its -> all.narrowedTo(cells, its)).orElse(all);
    writer.unite(snapshots.stream().map(narrowed).toList(), makers.forMerge(taken));
  }

  private void tidy(FolderWriter writer) {
    long[] runs = {0};
    long[] estimates = {0};
    writer.scan(
        run -> {
          runs[0]++;
          return false;
        },
        estimate -> estimates[0]++);
    writer.record(Map.of());
    writer.mergeSmallFiles(() -> false);
    writer.vouch();
    notices.accept(
        "%s holds %s and %s."
            .formatted(
                printable(target.location()),
                counted(runs[0], "run"),
                counted(estimates[0], "estimate")));
  }
}
