package org.jumpsweep.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.cache.LastUsed;

/**
 * The algorithms on the class path, built in or not. If one is broken, every look-up throws {@link
 * PluginException}.
 */
public final class Algorithms {
  /** The classes of the built-in algorithms, one a line. They depend on this package. */
  private static final String BUILT_IN_CLASSES = "/META-INF/jumpsweep-algorithms";

  static final Map<String, Algorithm> BUILT_IN = loadBuiltIn();

  private static volatile @Nullable Map<String, Algorithm> found;

  /** An algorithm in a cell, which is what its checks and its answers depend on. */
  record Use(Algorithm algorithm, Cell cell) {}

  private static final LastUsed<Use, Algorithm> CHECKED = new LastUsed<>(Algorithms::checked);

  private Algorithms() {}

  /** In the order of their names. */
  public static Collection<Algorithm> all() {
    return Collections.unmodifiableCollection(byName().values());
  }

  public static Optional<Algorithm> find(String name) {
    return Optional.ofNullable(byName().get(name));
  }

  /** Whether this name is that of a plug-in on the class path. */
  public static boolean isPlugin(String name) {
    return find(name).filter(algorithm -> !algorithm.equals(BUILT_IN.get(name))).isPresent();
  }

  /**
   * From now on, the plug-ins are those that this loader declares in {@code META-INF/services}.
   *
   * @throws PluginException if one is broken; then the earlier ones stay
   */
  public static void loadFrom(ClassLoader loader) {
    found = Plugins.load(loader);
  }

  /**
   * The result of work during which all threads find these algorithms under their names, and none
   * where the map has an empty one.
   */
  public static <T> T replacedDuring(Map<String, Optional<Algorithm>> others, Supplier<T> work) {
    Map<String, Algorithm> usual = byName();
    Map<String, Algorithm> replaced = new TreeMap<>(usual);
    others.forEach((name, other) -> replaced.compute(name, (same, old) -> other.orElse(null)));
    found = replaced;
    try {
      return work.get();
    } finally {
      found = usual;
    }
  }

  /**
   * Whether stored runs under this name may be a plug-in's. Up to version 1.2, one could take the
   * place of any built-in algorithm but the first four.
   */
  public static boolean wasOpenToPlugins(String name) {
    return !Set.of("ga", "ea", "ollga", "heavy_ollga").contains(name);
  }

  /**
   * The algorithm of a stored cell. Empty if that is an absent plug-in, also one whose name is that
   * of a built-in algorithm with other parameters.
   */
  public static Optional<Algorithm> behind(Cell cell) {
    Optional<Algorithm> named = find(cell.algorithm().name());
    try {
      named
          .filter(algorithm -> wasOpenToPlugins(algorithm.name()) && !isPlugin(algorithm.name()))
          .ifPresent(algorithm -> checkParameters(algorithm, cell));
      return named;
    } catch (IllegalArgumentException ofAnother) {
      return Optional.empty();
    }
  }

  /** The algorithm of a cell. A cell that it does not take is an illegal argument. */
  public static Algorithm of(Cell cell) {
    String name = cell.algorithm().name();
    Algorithm algorithm = byName().get(name);
    if (algorithm == null) {
      throw new IllegalArgumentException(
          "there is no algorithm %s; use one of %s, or name its source under \"plugins\", or put a jar that declares it in META-INF/services on JUMPSWEEP_CLASSPATH"
              .formatted(name, String.join(", ", byName().keySet())));
    }
    return CHECKED.of(new Use(algorithm, cell));
  }

  private static Algorithm checked(Use use) {
    // The cell's constructor has checked all there is to Algorithm 1.
    if (!use.cell.algorithm().isAlgorithm1()) {
      checkParameters(use.algorithm, use.cell);
      use.algorithm.check(use.cell);
    }
    if (!use.cell.function().isJump() && !use.algorithm.takesAnyFunction()) {
      throw new IllegalArgumentException(
          "%s has Jump built in, and cannot run on %s; have it ask Landscape.of(cell) for the fitness, and return true from takesAnyFunction"
              .formatted(use.algorithm.name(), use.cell.function()));
    }
    var unused = Landscape.of(use.cell);
    return use.algorithm;
  }

  static List<Axis> parametersOf(String name) {
    return find(name).map(Algorithm::parameters).orElse(List.of());
  }

  private static void checkParameters(Algorithm algorithm, Cell cell) {
    List<Axis> parameters = algorithm.parameters();
    Map<String, String> stated = new TreeMap<>(cell.algorithm().parameters());
    for (Axis axis : parameters) {
      if (Axis.OF_CELL.contains(axis)) {
        axis.check(axis.number(cell), cell.n());
      } else {
        checkStated(algorithm, axis, stated.remove(axis.name()), cell.n());
      }
    }
    if (!stated.isEmpty()) {
      throw new IllegalArgumentException(
          "%s takes no %s in brackets; its parameters are %s"
              .formatted(algorithm.name(), String.join(", ", stated.keySet()), parameters));
    }
    for (Axis axis : List.of(Axis.MU, Axis.CHI, Axis.P_C)) {
      if (!parameters.contains(axis)
          && !algorithm.defaultOf(axis, Set.of()).orElseThrow().equals(axis.text(cell))) {
        throw new IllegalArgumentException(
            "%s has no parameter %s; leave it out".formatted(algorithm.name(), axis));
      }
    }
  }

  private static void checkStated(Algorithm algorithm, Axis axis, @Nullable String text, int n) {
    if (text == null) {
      if (axis.isRequired() || !axis.isDefaultConstant) {
        throw new IllegalArgumentException(
            "%s needs %s, %s".formatted(algorithm.name(), axis, axis.range()));
      }
    } else if (axis.kind() != Axis.Kind.WORD && !Character.isLetter(text.charAt(0))) {
      axis.check(Double.parseDouble(text), n);
    } else if (!axis.words().contains(text)) {
      throw new IllegalArgumentException(
          "%s must be %s, not %s".formatted(axis, axis.range(), text));
    }
  }

  private static Map<String, Algorithm> loadBuiltIn() {
    Map<String, Algorithm> byName = new HashMap<>();
    try (InputStream list = Algorithms.class.getResourceAsStream(BUILT_IN_CLASSES)) {
      for (String type : new String(list.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        Algorithm algorithm =
            Class.forName(type).asSubclass(Algorithm.class).getConstructor().newInstance();
        byName.put(algorithm.name(), algorithm);
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new LinkageError("jumpsweep's own jar is damaged", e);
    }
    return byName;
  }

  // Not in a static initialiser, which would turn a broken plug-in's message into a linkage error.
  private static Map<String, Algorithm> byName() {
    Map<String, Algorithm> known = found;
    if (known == null) {
      known = Plugins.load(Algorithm.class.getClassLoader());
      found = known;
    }
    return known;
  }
}
