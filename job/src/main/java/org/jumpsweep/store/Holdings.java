package org.jumpsweep.store;

import static java.util.Collections.disjoint;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Maker.Attribution;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.part.Part;
import org.jumpsweep.store.part.PartWriter;

/**
 * The files that a writer knows of, in which no row is there twice, and the swaps they call for.
 */
final class Holdings {
  /** Files below this size are worth merging. */
  static final long SMALL_BYTES = 1 << 20;

  /** Those of an earlier format. */
  final Set<StoredFile> outdated;

  private final List<Attribution> attributions;
  private final List<Part> parts;
  private final Map<StoredFile, List<EstimateRecord>> estimates;

  /** The runs that may be made again, by the names of the files that had them at the start. */
  private final Map<Cell, Map<String, SeedSet>> announced = new HashMap<>();

  /** For each of those names, the part that has taken its runs since. */
  private final Map<String, Part> heirs = new HashMap<>();

  /** Takes over a clean inventory, and passes on what it holds. */
  Holdings(Inventory inventory, Predicate<StoredRun> remade, Consumer<EstimateRecord> stored) {
    outdated = new HashSet<>(inventory.check.outdated);
    attributions = new ArrayList<>(inventory.attributions);
    parts = new ArrayList<>(inventory.runs.parts);
    estimates = new LinkedHashMap<>(inventory.estimates.files);
    parts.forEach(part -> heirs.put(part.runs.name(), part));
    inventory.forEach(
        cell -> true,
        run -> {
          if (remade.test(run)) {
            announced
                .computeIfAbsent(run.cell(), cell -> new HashMap<>(2))
                .computeIfAbsent(run.file(), file -> new SeedSet())
                .add(run.seed());
          }
        },
        stored);
  }

  /** Follows a swap that has been made. */
  void follow(Swap swap) {
    outdated.removeAll(swap.removed);
    attributions.removeIf(one -> swap.removed.contains(one.file()));
    estimates.keySet().removeAll(swap.removed);
    estimates.putAll(swap.estimates);
    parts.removeIf(part -> swap.removed.contains(part.runs));
    parts.addAll(swap.parts);
    heirs.replaceAll((name, part) -> swap.heirs.getOrDefault(part, part));
  }

  List<StoredFile> partFiles() {
    return parts.stream().flatMap(part -> part.files().stream()).toList();
  }

  /** Adds runs in the place of the rows that they supersede. */
  void addRuns(Swap swap, Iterable<RunRecord> runs) {
    PartWriter writer = new PartWriter();
    Set<Part> losers = new HashSet<>();
    Set<Part> withOtherLambda = new HashSet<>();
    Map<Cell, SeedSet> replaced = new HashMap<>();
    for (RunRecord run : runs) {
      run.forEachRow(writer.rowsOf(new Part.Traits(run.probes(), run.run().outcome().solved())));
      for (var file : announced.getOrDefault(run.cell(), Map.of()).entrySet()) {
        if (file.getValue().contains(run.seed())) {
          Part part = requireNonNull(heirs.get(file.getKey()));
          losers.add(part);
          if (part.probes().lambda() != run.probes().lambda()) {
            withOtherLambda.add(part);
          }
          replaced.computeIfAbsent(run.cell(), cell -> new SeedSet()).add(run.seed());
        }
      }
    }
    swap.addParts(writer);
    SeedSet none = new SeedSet();
    Predicate<StoredRow> goes = row -> replaced.getOrDefault(row.cell(), none).contains(row.seed());
    for (Part part : ListUtils.select(parts, losers::contains)) {
      swap.rewrite(List.of(part), goes.negate());
      if (withOtherLambda.contains(part)) {
        swap.setPhasesAside(part, goes);
      }
    }
  }

  /** Adds estimates in the place of their cells' earlier ones, unless those are better. */
  void addEstimates(Swap swap, List<EstimateRecord> added) {
    Set<Cell> cells = added.stream().map(EstimateRecord::cell).collect(toSet());
    Map<StoredFile, List<EstimateRecord>> losers =
        new LinkedHashMap<>(cells.isEmpty() ? Map.of() : estimates);
    losers.values().removeIf(rows -> rows.stream().noneMatch(one -> cells.contains(one.cell())));
    replaceEstimates(swap, losers.keySet(), added);
  }

  private void replaceEstimates(
      Swap swap, Collection<StoredFile> files, List<EstimateRecord> added) {
    Map<Cell, EstimateRecord> rows = new LinkedHashMap<>();
    Stream.concat(files.stream().map(estimates::get).flatMap(List::stream), added.stream())
        .forEach(one -> rows.merge(one.cell(), one, EstimateRecord::followedBy));
    files.forEach(swap::remove);
    swap.addEstimates(List.copyOf(rows.values()));
  }

  /** The merges that are worth making where a table has more than {@code tolerated} small files. */
  List<Consumer<Swap>> merges(int tolerated) {
    List<StoredFile> ofEstimates =
        ListUtils.select(estimates.keySet(), file -> file.bytes() < SMALL_BYTES);
    List<Part> small = ListUtils.select(parts, part -> part.bytes < SMALL_BYTES);
    List<List<Part>> batches = Part.batches(small.size() > tolerated ? small : List.of());
    batches.removeIf(batch -> batch.size() == 1);
    batches.sort(Comparator.comparing(batch -> -batch.size()));
    return swaps(ofEstimates.size() > tolerated ? ofEstimates : List.of(), batches);
  }

  /** The files that name other makers than these. */
  Set<StoredFile> foreignTo(Map<String, Maker> makers) {
    return Maker.foreign(attributions, makers).stream().map(Attribution::file).collect(toSet());
  }

  /** The swaps that write these files anew. */
  List<Consumer<Swap>> renewals(Set<StoredFile> files) {
    List<Part> holders = ListUtils.select(parts, part -> !disjoint(files, part.files()));
    return swaps(ListUtils.select(estimates.keySet(), files::contains), Part.batches(holders));
  }

  private List<Consumer<Swap>> swaps(List<StoredFile> ofEstimates, List<List<Part>> batches) {
    List<Consumer<Swap>> swaps = new ArrayList<>();
    if (!ofEstimates.isEmpty()) {
      swaps.add(swap -> replaceEstimates(swap, ofEstimates, List.of()));
    }
    batches.forEach(batch -> swaps.add(swap -> swap.rewrite(batch, row -> true)));
    return swaps;
  }
}
