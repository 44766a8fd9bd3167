package org.jumpsweep.sweep.plugin;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.collections4.SetUtils;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Declaration;
import org.jumpsweep.store.Maker;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.text.failure.BadInputException;

/**
 * Keeps the runs of two versions of an algorithm apart. Runs come together only if one version is
 * known to make them all: by its digest, by a replay of every one, or by the user's word.
 *
 * @param remade the algorithms whose stored results the user wants made anew
 * @param unchanged those of which the user says that all versions give the same results
 */
public record Makers(Set<String> remade, Set<String> unchanged) {
  public Makers {
    if (!Collections.disjoint(remade, unchanged)) {
      throw new BadInputException("--remake and --unchanged name the same algorithm; keep one");
    }
  }

  /** Refuses a name that none of these cells' algorithms has. */
  public void requireAmong(Stream<Cell> cells) {
    Set<String> names = new TreeSet<>();
    cells.forEach(cell -> names.add(cell.algorithm().name()));
    for (String name : SetUtils.union(remade, unchanged)) {
      if (!names.contains(name)) {
        String option = remade.contains(name) ? "remake" : "unchanged";
        throw new BadInputException(
            "--%s takes an algorithm's name without brackets, here %s, and not '%s'"
                .formatted(option, String.join(" or ", names), name));
      }
    }
  }

  /** The next makers of the algorithms whose stored rows must first be set aside. */
  public Map<String, Maker> toRemake(Snapshot folder, Collection<Cell> asked) {
    Map<String, Maker> makers = new TreeMap<>();
    for (Holding next : Holding.of(folder, remade.isEmpty() ? List.of() : asked).values()) {
      if (remade.contains(next.name()) && !goesOn(folder, next.name())) {
        makers.put(next.name(), atHand(next.name(), List.of(), next.cells(), ""));
      }
    }
    return makers;
  }

  /** Whether a remake was stopped, and what it has made since is right, so that it can stay. */
  private static boolean goesOn(Snapshot folder, String name) {
    try {
      return folder.remaking().contains(name)
          && CodeDigest.isAtHand(name, folder.makers().get(name))
          && !folder.mixed().contains(name)
          && Stream.ofNullable(Holding.of(folder, folder.cells()).get(name))
              .allMatch(made -> made.difference().isEmpty());
    } catch (FolderException inDisorder) {
      return false;
    }
  }

  /** What a folder must record before these cells are swept into it. Refuses other runs' code. */
  public Map<String, Maker> forSweep(Snapshot folder, Collection<Cell> asked) {
    Map<String, Holding> stored = Holding.of(folder, folder.cells());
    Map<String, Holding> swept = Holding.of(folder, asked);
    if (!swept.keySet().containsAll(folder.mixed())) {
      folder.requireWhole();
    }
    Map<String, Maker> makers = new TreeMap<>();
    for (Holding other : stored.values()) {
      if (!swept.containsKey(other.name()) && !folder.makers().containsKey(other.name())) {
        makers.put(other.name(), other.maker());
      }
    }
    makers.entrySet().removeIf(found -> !CodeDigest.isAtHand(found.getKey(), found.getValue()));
    for (Holding next : swept.values()) {
      String name = next.name();
      String cure =
          "  --remake "
              + name
              + "     sets its stored runs aside, and makes them again\n"
              + "  --out NEW         keeps the versions in two folders\n";
      makers.put(
          name, atHand(name, Stream.ofNullable(stored.get(name)).toList(), next.cells(), cure));
    }
    return makers;
  }

  /** What the union of these folders' cells must record. Refuses two versions of an algorithm. */
  public Map<String, Maker> forMerge(Map<Snapshot, Set<Cell>> taken) {
    requireAmong(taken.values().stream().flatMap(Set::stream));
    Map<String, Maker> makers = new TreeMap<>();
    // A config needs the declaration even of an algorithm whose runs are left out.
    taken.keySet().forEach(folder -> folder.makers().forEach(makers::putIfAbsent));
    taken.entrySet().stream()
        .flatMap(its -> Holding.of(its.getKey(), its.getValue()).values().stream())
        .collect(groupingBy(Holding::name, TreeMap::new, toList()))
        .forEach((name, holdings) -> makers.put(name, united(name, holdings)));
    return makers;
  }

  private Maker united(String name, List<Holding> holdings) {
    List<Maker> found = holdings.stream().map(Holding::maker).toList();
    Set<String> digests = found.stream().flatMap(one -> one.digests().stream()).collect(toSet());
    Set<String> shared = new HashSet<>(digests);
    found.forEach(one -> shared.retainAll(one.digests()));
    if (shared.isEmpty()
        || holdings.stream().anyMatch(one -> one.folder().mixed().contains(name))) {
      String cure =
          "  --where \"split_part(algorithm, '(', 1) <> '" + name + "'\"  leaves its runs out\n";
      if (Algorithms.find(name).isPresent()) {
        return atHand(name, holdings, Set.of(), cure);
      } else if (!unchanged.contains(name)) {
        List<String> places = holdings.stream().map(one -> one.folder().location()).toList();
        throw refusal(
            "The runs in %s of %s are not recorded as made by one version of it, and its code is not at hand to replay them"
                .formatted(String.join(" and ", places), name),
            "  --plugin Its.java or JUMPSWEEP_CLASSPATH=its.jar  has them replayed\n"
                + cure
                + word(name));
      }
    }
    return new Maker(
        digests,
        found.stream().flatMap(one -> one.declaration().stream()).findFirst(),
        found.stream().map(Maker::source).filter(not(Map::isEmpty)).findFirst().orElse(Map.of()));
  }

  /** The code on the class path, once it is known to make the runs of these holdings. */
  private Maker atHand(String name, List<Holding> holdings, Set<Cell> asked, String cure) {
    Algorithm algorithm = Algorithms.find(name).orElseThrow();
    boolean isPlugin = Algorithms.isPlugin(name);
    String digest = CodeDigest.of(algorithm);
    Set<String> digests = new HashSet<>(Set.of(digest));
    Set<Cell> cells = new HashSet<>(asked);
    for (Holding holding : holdings) {
      cells.addAll(holding.cells());
      Set<String> recorded = holding.maker().digests();
      boolean isTrusted = recorded.contains(digest) || unchanged.contains(name);
      // After a mere replay the earlier version is not kept: it may differ on later runs.
      digests.addAll(isTrusted ? recorded : Set.of());
      if (isPlugin || !recorded.contains(digest)) {
        check(holding, isTrusted, cure);
      }
    }
    Optional<Declaration> declaration =
        isPlugin ? Optional.of(Declaration.of(algorithm, cells)) : Optional.empty();
    return new Maker(Set.copyOf(digests), declaration, CodeDigest.sourceOf(algorithm));
  }

  private static void check(Holding holding, boolean isTrusted, String cure) {
    Replay replay = new Replay(holding);
    Optional<String> difference = isTrusted ? replay.ofAFew(Replay.FEW_SECONDS) : replay.ofAll();
    String name = holding.name();
    Snapshot folder = holding.folder();
    String place = folder.location();
    if (difference.isPresent()) {
      throw refusal(
          holding.noLongerMade(difference.get()),
          cure
              + "If you changed neither its code nor a default, it must draw only from `random`, and keep no state between runs.");
    } else if (!isTrusted && !replay.wasWhole()) {
      throw refusal(
          "The code of %s is not recorded as that which made its results in %s, and they cannot all be replayed within %s s"
              .formatted(name, place, Replay.LIMIT_SECONDS),
          cure + word(name));
    } else if (!isTrusted) {
      folder.tell(
          "This code of %s is new to %s, and replays all its stored runs.".formatted(name, place));
    }
  }

  private static String word(String name) {
    return "  --unchanged %s  is your word that the results are the same".formatted(name);
  }

  private static BadInputException refusal(String cause, String cures) {
    return new BadInputException(cause + ". Runs of two versions must not be mixed.\n" + cures);
  }
}
