package org.jumpsweep.sweep.plugin;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Declaration;
import org.jumpsweep.store.Invocation;
import org.jumpsweep.store.Maker;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.text.failure.BadInputException;

/**
 * Keeps the runs of two versions of an algorithm apart. Runs come together only if one version is
 * known to make them all: by its digest, by a replay of every one, or by the user's word.
 */
public final class Makers {
  /** Starts the digest of code that a folder has not recorded, and which only its copies share. */
  private static final String UNRECORDED = "unrecorded in ";

  /** For code that seems the same. It may still read a file, or keep a state between runs. */
  private static final double FEW_SECONDS = 1;

  private final Set<String> remade;
  private final Set<String> unchanged;

  /**
   * With what the user says of some algorithms, by their names.
   *
   * @param remade their stored results are to be made anew
   * @param unchanged all their versions give the same results
   */
  public Makers(Set<String> remade, Set<String> unchanged) {
    this.remade = remade;
    this.unchanged = unchanged;
    if (!Collections.disjoint(remade, unchanged)) {
      throw new BadInputException("--remake and --unchanged name the same algorithm; keep one");
    }
  }

  /** Refuses a name that none of these cells' algorithms has. */
  public void requireAmong(Stream<Cell> cells) {
    if (remade.isEmpty() && unchanged.isEmpty()) {
      return;
    }
    Set<String> names =
        cells.map(cell -> cell.algorithm().name()).collect(toCollection(TreeSet::new));
    for (String name : Stream.concat(remade.stream(), unchanged.stream()).toList()) {
      if (!names.contains(name)) {
        throw new BadInputException(
            "--%s takes an algorithm's name without brackets, here %s, and not '%s'"
                .formatted(
                    remade.contains(name) ? "remake" : "unchanged",
                    String.join(" or ", names),
                    name));
      }
    }
  }

  /** The next makers of the algorithms whose stored rows must first be set aside. */
  public Map<String, Maker> toRemake(Snapshot folder, Collection<Cell> asked) {
    Map<String, Maker> makers = new TreeMap<>();
    byAlgorithm(remade.isEmpty() ? List.of() : asked)
        .forEach(
            (name, cells) -> {
              if (remade.contains(name) && !goesOn(folder, name)) {
                makers.put(name, atHand(name, Map.of(), cells, ""));
              }
            });
    return makers;
  }

  /** Whether a remake was stopped, and what it has made since is right, so that it can stay. */
  private static boolean goesOn(Snapshot folder, String name) {
    try {
      return folder.remaking().contains(name)
          && isAtHand(name, folder.makers().get(name))
          && !folder.mixed().contains(name)
          && Stream.ofNullable(byAlgorithm(folder.cells()).get(name))
              .allMatch(cells -> differenceIn(folder, cells).isEmpty());
    } catch (FolderException inDisorder) {
      return false;
    }
  }

  /**
   * What a folder must record before these cells are swept into it.
   *
   * @throws BadInputException if new runs might differ from stored ones
   */
  public Map<String, Maker> forSweep(Snapshot folder, Collection<Cell> asked) {
    Map<String, Set<Cell>> stored = byAlgorithm(folder.cells());
    Map<String, Set<Cell>> swept = byAlgorithm(asked);
    if (!swept.keySet().containsAll(folder.mixed())) {
      folder.requireWhole();
    }
    Map<String, Maker> makers = new TreeMap<>();
    stored.forEach(
        (name, cells) -> {
          if (!swept.containsKey(name) && !folder.makers().containsKey(name)) {
            Maker found = makerIn(folder, name, cells);
            if (isAtHand(name, found)) {
              makers.put(name, found);
            }
          }
        });
    swept.forEach(
        (name, cells) -> {
          Set<Cell> kept = stored.getOrDefault(name, Set.of());
          String cure =
              "  --remake %1$s     sets its stored runs aside, and makes them again\n"
                      .formatted(name)
                  + "  --out NEW         keeps the versions in two folders\n";
          makers.put(
              name, atHand(name, kept.isEmpty() ? Map.of() : Map.of(folder, kept), cells, cure));
        });
    return makers;
  }

  /**
   * What the union of these cells of these folders must record.
   *
   * @throws BadInputException if they might be of two versions of an algorithm
   */
  public Map<String, Maker> forMerge(Map<Snapshot, Set<Cell>> taken) {
    requireAmong(taken.values().stream().flatMap(Set::stream));
    Map<String, Maker> makers = new TreeMap<>();
    Map<String, Map<Snapshot, Set<Cell>>> holders = new TreeMap<>();
    taken.forEach(
        (folder, cells) -> {
          // A config needs the declaration even of an algorithm whose runs are left out.
          folder.makers().forEach(makers::putIfAbsent);
          byAlgorithm(cells)
              .forEach(
                  (name, its) ->
                      holders.computeIfAbsent(name, any -> new LinkedHashMap<>()).put(folder, its));
        });
    holders.forEach((name, its) -> makers.put(name, united(name, its)));
    return makers;
  }

  private Maker united(String name, Map<Snapshot, Set<Cell>> holders) {
    List<Maker> found =
        holders.entrySet().stream()
            .map(its -> makerIn(its.getKey(), name, its.getValue()))
            .toList();
    boolean shareOne =
        holders.keySet().stream().noneMatch(folder -> folder.mixed().contains(name))
            && found.get(0).digests().stream()
                .anyMatch(digest -> found.stream().allMatch(one -> one.digests().contains(digest)));
    String cure =
        "  --where \"split_part(algorithm, '(', 1) <> '%s'\"  leaves its runs out\n"
            .formatted(name);
    if (!shareOne && Algorithms.find(name).isPresent()) {
      return atHand(name, holders, Set.of(), cure);
    }
    if (!shareOne && !unchanged.contains(name)) {
      throw refusal(
          "The runs in %s of %s are not recorded as made by one version of it, and its code is not at hand to replay them"
              .formatted(
                  String.join(" and ", holders.keySet().stream().map(Snapshot::location).toList()),
                  name),
          "  --plugin Its.java or JUMPSWEEP_CLASSPATH=its.jar  has them replayed\n"
              + cure
              + word(name));
    }
    return new Maker(
        found.stream().flatMap(one -> one.digests().stream()).collect(toSet()),
        found.stream().flatMap(one -> one.declaration().stream()).findFirst(),
        found.stream()
            .map(Maker::source)
            .filter(files -> !files.isEmpty())
            .findFirst()
            .orElse(Map.of()));
  }

  /** The code on the class path, once it is known to make the holders' runs. */
  private Maker atHand(
      String name, Map<Snapshot, Set<Cell>> holders, Set<Cell> asked, String cure) {
    Algorithm algorithm = Algorithms.find(name).orElseThrow();
    String digest = CodeDigest.of(algorithm);
    Set<String> digests = new HashSet<>(Set.of(digest));
    Set<Cell> cells = new HashSet<>(asked);
    holders.forEach(
        (folder, its) -> {
          cells.addAll(its);
          Set<String> recorded = makerIn(folder, name, its).digests();
          boolean isSame = recorded.contains(digest);
          if (isSame || unchanged.contains(name)) {
            // After a mere replay the earlier version is not kept: it may differ on later runs.
            digests.addAll(recorded);
          }
          if (!isSame || Algorithms.isPlugin(name)) {
            check(name, folder, new Replay(folder, its), isSame, cure);
          }
        });
    return new Maker(
        Set.copyOf(digests),
        Algorithms.isPlugin(name)
            ? Optional.of(Declaration.of(algorithm, cells))
            : Optional.empty(),
        CodeDigest.sourceOf(algorithm));
  }

  private void check(String name, Snapshot folder, Replay replay, boolean isSame, String cure) {
    boolean isTrusted = isSame || unchanged.contains(name);
    Optional<String> difference = isTrusted ? replay.ofAFew(FEW_SECONDS) : replay.ofAll();
    if (difference.isPresent()) {
      throw refusal(
          "%s no longer makes the runs that %s holds: %s"
              .formatted(name, folder.location(), difference.get()),
          cure
              + "If you changed neither its code nor a default, it must draw only from `random`, and keep no state between runs.");
    }
    if (!isTrusted && !replay.wasWhole()) {
      throw refusal(
          "The code of %s is not recorded as that which made its results in %s, and they cannot all be replayed within %s s"
              .formatted(name, folder.location(), Math.round(Replay.LIMIT_SECONDS)),
          cure + word(name));
    }
    if (!isTrusted) {
      folder.tell(
          "This code of %s is new to %s, and replays all its stored runs."
              .formatted(name, folder.location()));
    }
  }

  private static String word(String name) {
    return "  --unchanged %s  is your word that the results are the same".formatted(name);
  }

  private static BadInputException refusal(String cause, String cures) {
    return new BadInputException(cause + ". Runs of two versions must not be mixed.\n" + cures);
  }

  /** As recorded. In an older folder only runs can tell a built-in from a plug-in of its name. */
  private static Maker makerIn(Snapshot folder, String name, Set<Cell> cells) {
    if (folder.mixed().contains(name)) {
      return new Maker(UNRECORDED + UUID.randomUUID());
    }
    Maker recorded = folder.makers().get(name);
    if (recorded != null && !isUnrecorded(recorded)) {
      return recorded;
    }
    if (!Algorithms.wasOpenToPlugins(name)
        || (Algorithms.find(name).isPresent()
            && !Algorithms.isPlugin(name)
            && differenceIn(folder, cells).isEmpty())) {
      return new Maker(Maker.BUILT_IN);
    }
    List<String> calls = folder.invocations().stream().map(Invocation::key).toList();
    String identity = calls.isEmpty() ? folder.location() : calls.toString();
    return recorded != null ? recorded : new Maker(UNRECORDED + JsonFiles.hash(identity));
  }

  /** Words on a sign that the code on the class path did not make these cells of one algorithm. */
  static Optional<String> differenceIn(Snapshot folder, Set<Cell> cells) {
    boolean isPlugin = Algorithms.isPlugin(cells.iterator().next().algorithm().name());
    return cells.stream()
        .filter(cell -> Algorithms.behind(cell).isEmpty())
        .findFirst()
        .map(cell -> "it does not take the cell " + cell)
        .or(() -> new Replay(folder, cells).ofAFew(isPlugin ? FEW_SECONDS : 0));
  }

  static boolean isUnrecorded(Maker maker) {
    return maker.digests().stream().allMatch(digest -> digest.startsWith(UNRECORDED));
  }

  /** Whether the class path has a version that is known to make the runs. */
  static boolean isAtHand(String name, @Nullable Maker maker) {
    return maker != null
        && Algorithms.find(name).map(CodeDigest::of).filter(maker.digests()::contains).isPresent();
  }

  static Map<String, Set<Cell>> byAlgorithm(Collection<Cell> cells) {
    return cells.stream()
        .collect(groupingBy(cell -> cell.algorithm().name(), TreeMap::new, toSet()));
  }
}
