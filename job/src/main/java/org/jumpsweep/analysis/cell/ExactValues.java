package org.jumpsweep.analysis.cell;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.PluginException;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.store.Verdicts;
import org.jumpsweep.theory.ExactRuntime;

/**
 * The exact expected runtimes that are quick beside a folder's sweep: those up to the largest
 * {@linkplain ExactRuntime#size size} at which all fit into its allowance, and those stored as
 * estimates.
 */
public final class ExactValues {
  // The allowance, in steps of about a nanosecond. Each is a twentieth or less of the least time
  // that a sweep, a cell, or a bit of a climbing run takes.
  private static final double PER_FOLDER = 4e8;
  private static final double PER_CELL = 5e4;
  private static final double PER_BIT_CLIMBED = 10;

  /** Less work than this is not worth a Spark job. */
  private static final double ON_DRIVER = 2e7;

  private static final String FAULT = "An exact value is missing, since ";

  /** By plug-in, the warning of a fault, in the first of its cells that has one. */
  public final Map<String, String> faults = new TreeMap<>();

  private final Map<Cell, Double> log10 = new HashMap<>();

  public ExactValues(ByCell tasks, List<? extends Measurement> measurements, Verdicts verdicts) {
    Map<Cell, Measurement> open = new TreeMap<>();
    for (Measurement one : measurements) {
      open.putIfAbsent(one.cell(), one);
      if (one instanceof CellEstimate estimate && estimate.relError() == 0) {
        log10.put(estimate.cell(), estimate.log10Mean());
      }
    }
    open.keySet().removeIf(log10::containsKey);
    double allowance = PER_FOLDER + measurements.stream().mapToDouble(ExactValues::earned).sum();
    // Plug-ins have an allowance of their own, so that all others get the same without their code.
    Map<Cell, String> answers = new HashMap<>();
    open.keySet().stream()
        .collect(groupingBy(ExactValues::isPlugin))
        .forEach((isPlugin, alike) -> answers.putAll(solveWithin(allowance, alike, tasks)));
    open.forEach((cell, one) -> note(one, answers.get(cell), verdicts));
  }

  private static double earned(Measurement one) {
    return one instanceof CellSummary runs && one.cell().start() == Start.UNIFORM
        ? PER_CELL
            + PER_BIT_CLIMBED * Math.min(runs.waits().total(), 1.0 * runs.runs() * one.cell().n())
        : PER_CELL;
  }

  private static boolean isPlugin(Cell cell) {
    return !Verdicts.canBeMade(cell) || Algorithms.isPlugin(cell.algorithm().name());
  }

  /** As texts that a folder can keep: a value, or a fault. */
  private static Map<Cell, String> solveWithin(double allowance, List<Cell> cells, ByCell tasks) {
    Map<Double, List<Cell>> bySize = cells.stream().collect(groupingBy(ExactValues::size));
    Map<Cell, String> answers = new HashMap<>();
    List<Cell> inTasks = new ArrayList<>();
    double spent = 0;
    for (var alike : new TreeMap<>(bySize).entrySet()) {
      spent += alike.getKey() * alike.getValue().size();
      if (spent <= ON_DRIVER) {
        alike.getValue().forEach(cell -> answers.put(cell, solve(cell)));
      } else if (spent <= allowance) {
        inTasks.addAll(alike.getValue());
      }
    }
    answers.putAll(tasks.each(inTasks, ExactValues::solve));
    return answers;
  }

  private static double size(Cell cell) {
    try {
      return ExactRuntime.of(cell).map(ExactRuntime::size).orElse(Double.POSITIVE_INFINITY);
    } catch (PluginException toldWhenSolved) {
      return 0;
    }
  }

  /** A plug-in may fail for a child that no run has made, and its runs must still open. */
  private static String solve(Cell cell) {
    try {
      ExactRuntime exact = ExactRuntime.of(cell).orElseThrow();
      return Double.toHexString(exact.solve(Heartbeat.NONE).log10Runtime());
    } catch (PluginException e) {
      return FAULT + e.getMessage() + ".";
    }
  }

  private void note(Measurement one, @Nullable String solved, Verdicts verdicts) {
    Cell cell = one.cell();
    String answer = Verdicts.canBeMade(cell) ? solved : verdicts.recall(question(one)).orElse(null);
    if (answer == null) {
      return;
    }
    if (isPlugin(cell)) {
      verdicts.keep(question(one), answer);
    }
    if (answer.startsWith(FAULT)) {
      faults.putIfAbsent(cell.algorithm().name(), answer);
    } else {
      log10.put(cell, Double.valueOf(answer));
    }
  }

  /** It names the cell's results, since another version of the plug-in may have another value. */
  private static String question(Measurement one) {
    return "exact value of "
        + (one instanceof CellSummary runs
            ? runs.question().key()
            : one.cell() + " " + Double.toHexString(((CellEstimate) one).log10Mean()));
  }

  /** +∞ if a run can be stuck for good; NaN if the value is not at hand. */
  public double log10(Cell cell) {
    return log10.getOrDefault(cell, Double.NaN);
  }
}
