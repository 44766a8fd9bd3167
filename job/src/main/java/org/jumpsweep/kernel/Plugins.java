package org.jumpsweep.kernel;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads and runs code that others wrote, so that its faults become messages and never rows. */
final class Plugins {
  /** The names that every config uses: its keys but {@code lambda}, and Euler's number. */
  static final Set<String> RESERVED =
      Set.of(
          """
          n k start algorithm function width seed runs max_evaluations where record estimate
          name grid models plugins e"""
              .split("\\s"));

  /** From these on, a stack holds no line of a plug-in. */
  private static final Set<String> CALLERS =
      Set.of(Plugins.class.getName(), OneParentRule.class.getName());

  private Plugins() {}

  /** The built-in algorithms and the loader's, by name. A class listed twice counts once. */
  static Map<String, Algorithm> load(ClassLoader loader) {
    Map<String, Algorithm> byName = new TreeMap<>(Algorithms.BUILT_IN);
    Map<Axis, Axis.Kind> kinds = new HashMap<>();
    byName.values().forEach(builtIn -> checkParameters(builtIn, kinds));
    for (Algorithm plugin : instances(loader)) {
      try {
        Algorithm other = byName.putIfAbsent(Variant.checkWord(plugin.name()), plugin);
        if (other != null && other.getClass() != plugin.getClass()) {
          boolean isBuiltIn = Algorithms.BUILT_IN.containsValue(other);
          String owner = isBuiltIn ? "a built-in algorithm" : other.getClass().getName();
          throw new IllegalArgumentException(
              "its name %s is taken by %s; rename it".formatted(other.name(), owner));
        }
        checkParameters(plugin, kinds);
      } catch (RuntimeException | LinkageError e) {
        throw PluginException.atLoading(plugin.getClass().getName() + ": " + describe(e), e);
      }
    }
    // Every run looks up its algorithm, for which a tree is slow.
    return new LinkedHashMap<>(byName);
  }

  private static List<Algorithm> instances(ClassLoader loader) {
    try {
      return ServiceLoader.load(Algorithm.class, loader).stream()
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError e) {
      // The message starts with the file of services, which matters only if that is wrong.
      String message = String.valueOf(e.getMessage());
      throw PluginException.atLoading(
          e.getCause() == null
              ? "in META-INF/services/" + message
              : message.replaceFirst("^\\S+: ", "") + ": " + describe(e.getCause()),
          e);
    } catch (LinkageError e) {
      throw PluginException.atLoading(describe(e), e);
    }
  }

  private static void checkParameters(Algorithm algorithm, Map<Axis, Axis.Kind> kinds) {
    Set<Axis> seen = new HashSet<>();
    Axis.OF_CELL.forEach(axis -> kinds.put(axis, axis.kind()));
    for (Axis axis : algorithm.parameters()) {
      if (RESERVED.contains(axis.name())) {
        throw new IllegalArgumentException(
            axis + " means something else in a config; rename the parameter");
      }
      if (Axis.OF_CELL.contains(axis) && !axis.isRequired() && axis.defaultValue().isEmpty()) {
        throw new IllegalArgumentException(
            "every cell has a value for " + axis + "; give it a default in place of optional()");
      }
      if (!seen.add(axis)) {
        throw new IllegalArgumentException("it has two parameters named " + axis);
      }
      // A parameter is a column that all algorithms share.
      if (kinds.computeIfAbsent(axis, Axis::kind) != axis.kind()) {
        throw new IllegalArgumentException(
            "another algorithm has other kinds of values for " + axis + "; rename the parameter");
      }
    }
  }

  static Run run(
      Algorithm plugin, Cell cell, long seed, long budget, Probes probes, Heartbeat heartbeat) {
    Function<Heartbeat, Run> run =
        watched -> {
          Probes known = probes.filter(each -> each != Probe.PROGRESS || plugin.recordsProgress());
          return checked(plugin.run(cell, seed, budget, known, watched), cell, budget, known);
        };
    return guarded(cell, seed, heartbeat, run);
  }

  /** One run. What the heartbeat throws is the caller's own, and passes unchanged. */
  static Run guarded(Cell cell, long seed, Heartbeat heartbeat, Function<Heartbeat, Run> run) {
    AtomicReference<@Nullable RuntimeException> stop = new AtomicReference<>();
    Heartbeat watched =
        done -> {
          try {
            heartbeat.beat(done);
          } catch (RuntimeException e) {
            stop.set(e);
            throw e;
          }
        };
    try {
      return run.apply(watched);
    } catch (Throwable e) {
      RuntimeException stopped = stop.get();
      throw stopped != null
          ? stopped
          : PluginException.inCell(cell, " with seed " + seed, describe(e), e);
    }
  }

  private static Run checked(@Nullable Run run, Cell cell, long budget, Probes probes) {
    Outcome outcome = Objects.requireNonNull(run, "run returned null").outcome();
    long evaluations = outcome.evaluations();
    long plateau = outcome.plateauEvaluations().orElse(outcome.solved() ? 0 : evaluations);
    boolean endsRight = outcome.solved() ? evaluations <= budget : evaluations == budget;
    if (plateau < 1 || plateau > evaluations || !endsRight) {
      throw new IllegalStateException(outcome + " is impossible with a budget of " + budget);
    } else if (probes.has(Probe.PROGRESS)) {
      ProgressLog.check(cell, run);
    }
    return run;
  }

  /** Our own complaints as they are; anything else with its type and the line that threw it. */
  static String describe(Throwable failure) {
    if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
      return describe(failure.getCause());
    }
    if (failure instanceof UnsupportedClassVersionError) {
      return "%s was compiled for a newer Java than this one, %s; compile it with javac --release 17"
          .formatted(
              String.valueOf(failure.getMessage()).split(" ", 2)[0], Runtime.version().feature());
    }
    boolean isComplaint =
        failure instanceof IllegalStateException || failure instanceof IllegalArgumentException;
    return Stream.of(failure.getStackTrace())
        .takeWhile(frame -> !CALLERS.contains(frame.getClassName()))
        .filter(frame -> frame.getModuleName() == null)
        .filter(frame -> !frame.getClassName().startsWith("org.jumpsweep.kernel."))
        .findFirst()
        .map(frame -> "%s (%s:%s)".formatted(failure, frame.getFileName(), frame.getLineNumber()))
        .orElse(isComplaint ? String.valueOf(failure.getMessage()) : failure.toString());
  }
}
