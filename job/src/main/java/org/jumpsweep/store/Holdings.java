package org.jumpsweep.store;

import static java.util.Collections.disjoint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.part.Part;
import org.jumpsweep.store.part.PartWriter;
import org.jumpsweep.store.part.Rewrite;

/**
 * The files that a writer knows of, in which no row is there twice, and the swaps they call for.
 */
final class Holdings {
  /** Files below this size are worth merging. */
  static final long SMALL_BYTES = 1 << 20;

  /** Those of an earlier format. */
  final Set<StoredFile> outdated;

  private final Map<String, Map<StoredFile, Set<String>>> origins;

  /** By the names of their files. */
  private final Map<String, Part> parts = new LinkedHashMap<>();

  private final Map<StoredFile, List<EstimateRecord>> estimates = new LinkedHashMap<>();
  private final Map<Cell, StoredFile> estimateOf = new HashMap<>();
  private final Superseded superseded = new Superseded();

  /** Takes over a clean inventory, and passes on what it holds. */
  Holdings(Inventory inventory, Predicate<StoredRun> remade, Consumer<EstimateRecord> stored) {
    outdated = new HashSet<>(inventory.check.outdated);
    origins = inventory.origins;
    inventory.runs.parts.forEach(part -> parts.put(part.runs.name(), part));
    inventory.estimateFiles().forEach(file -> estimates.put(file, new ArrayList<>()));
    inventory.estimates.counting.forEach(
        (cell, each) -> {
          estimates.computeIfAbsent(each.file(), file -> new ArrayList<>()).add(each.record());
          estimateOf.put(cell, each.file());
        });
    inventory.forEach(
        cell -> true,
        run -> {
          if (remade.test(run)) {
            superseded.add(run);
          }
        },
        stored);
  }

  /** Follows a swap that has been made. */
  void follow(Swap swap) {
    for (StoredFile file : swap.removed) {
      outdated.remove(file);
      estimates.remove(file);
      parts.computeIfPresent(file.name(), (name, part) -> part.runs.equals(file) ? null : part);
    }
    swap.parts.forEach(part -> parts.put(part.runs.name(), part));
    swap.heirs.forEach(superseded::move);
    estimates.putAll(swap.estimates);
    swap.estimates.forEach((file, its) -> its.forEach(one -> estimateOf.put(one.cell(), file)));
  }

  List<StoredFile> partFiles() {
    return parts.values().stream().flatMap(part -> part.files().stream()).toList();
  }

  /** Adds runs in the place of the rows that they supersede. */
  void addRuns(Swap swap, Iterable<RunRecord> runs) {
    Map<Part.Traits, PartWriter> writers = new LinkedHashMap<>();
    Set<String> files = new TreeSet<>();
    Map<Cell, SeedSet> replaced = new HashMap<>();
    for (RunRecord run : runs) {
      Part.Traits traits = new Part.Traits(run.probes(), run.run().outcome().solved());
      run.forEachRow(writers.computeIfAbsent(traits, PartWriter::new)::write);
      Optional<String> file = superseded.fileOf(run.cell(), run.seed());
      if (file.isPresent()) {
        files.add(file.get());
        replaced.computeIfAbsent(run.cell(), cell -> new SeedSet()).add(run.seed());
      }
    }
    swap.addParts(writers.values());
    SeedSet none = new SeedSet();
    for (Part part : files.stream().map(parts::get).filter(Objects::nonNull).toList()) {
      Rewrite alone = Rewrite.plan(List.of(part)).get(0);
      swap.rewrite(alone, row -> !replaced.getOrDefault(row.cell(), none).contains(row.seed()));
    }
  }

  /** Adds estimates in the place of their cells' earlier ones, unless those are better. */
  void addEstimates(Swap swap, List<EstimateRecord> added) {
    Stream<StoredFile> files = added.stream().map(one -> estimateOf.get(one.cell()));
    replaceEstimates(swap, files.filter(Objects::nonNull).distinct().toList(), added);
  }

  private void replaceEstimates(Swap swap, List<StoredFile> files, List<EstimateRecord> added) {
    Map<Cell, EstimateRecord> rows = new LinkedHashMap<>();
    for (StoredFile file : files) {
      estimates.getOrDefault(file, List.of()).forEach(one -> rows.put(one.cell(), one));
      swap.remove(file);
    }
    added.forEach(one -> rows.merge(one.cell(), one, EstimateRecord::followedBy));
    swap.addEstimates(List.copyOf(rows.values()));
  }

  /** The merges that are worth making where a table has more than {@code tolerated} small files. */
  List<Consumer<Swap>> merges(int tolerated) {
    List<StoredFile> ofEstimates =
        ListUtils.select(estimates.keySet(), file -> file.bytes() < SMALL_BYTES);
    List<Part> small = ListUtils.select(parts.values(), part -> part.bytes() < SMALL_BYTES);
    List<Rewrite> rewrites = Rewrite.plan(small.size() > tolerated ? small : List.of());
    rewrites.removeIf(rewrite -> rewrite.parts.size() == 1);
    rewrites.sort(Comparator.comparing(rewrite -> -rewrite.parts.size()));
    return swaps(ofEstimates.size() > tolerated ? ofEstimates : List.of(), rewrites);
  }

  /** The files that name other makers than these. */
  Set<StoredFile> foreignTo(Map<String, Maker> makers) {
    return Maker.foreign(origins, makers).values().stream()
        .flatMap(List::stream)
        .filter(file -> estimates.containsKey(file) || parts.containsKey(file.name()))
        .collect(Collectors.toSet());
  }

  /** The swaps that write these files anew. */
  List<Consumer<Swap>> renewals(Set<StoredFile> files) {
    List<Part> holders = ListUtils.select(parts.values(), part -> !disjoint(files, part.files()));
    return swaps(ListUtils.select(estimates.keySet(), files::contains), Rewrite.plan(holders));
  }

  private List<Consumer<Swap>> swaps(List<StoredFile> ofEstimates, Collection<Rewrite> rewrites) {
    List<Consumer<Swap>> swaps = new ArrayList<>();
    if (!ofEstimates.isEmpty()) {
      swaps.add(swap -> replaceEstimates(swap, ofEstimates, List.of()));
    }
    rewrites.forEach(rewrite -> swaps.add(swap -> swap.rewrite(rewrite, row -> true)));
    return swaps;
  }
}
