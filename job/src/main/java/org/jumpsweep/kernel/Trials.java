package org.jumpsweep.kernel;

import java.util.Objects;
import java.util.function.Function;

/**
 * The cells and runs that show how long a trap holds an algorithm. A <em>goal</em> is a {@link
 * Landscape#rank}, and a run ends at the first point that reaches it. Such cells cannot be stored
 * or serialised.
 */
public final class Trials {
  private Trials() {}

  /** The cell on its function cut off at a goal. */
  public static Cell cutOff(Cell cell, int goal) {
    return goal == Landscape.of(cell).bestRank() ? cell : viewed(cell, goal, cell.k());
  }

  /** The same, with a plateau start at this number of zeros, which is below the goal. */
  public static Cell trapped(Cell cell, int zeros, int goal) {
    Landscape landscape = Landscape.of(cell);
    boolean isSame =
        zeros == cell.k() && (goal == landscape.bestRank() || landscape.isIsolated(zeros));
    return (isSame ? cell : viewed(cell, goal, zeros)).with(Axis.START, Start.PLATEAU);
  }

  /** The cell that a trial's cell was made from; any other itself. */
  static Cell original(Cell cell) {
    return cell.function().view instanceof CutOff view ? view.original : cell;
  }

  private static Cell viewed(Cell cell, int goal, int zeros) {
    // No k is 0, so that start is made in the mirror image.
    Landscape view = new CutOff(original(cell), Landscape.of(cell), goal, zeros == 0);
    String label = "trial(%s, %s, %s, %s)".formatted(cell.function(), cell.k(), zeros, goal);
    return cell.with(Axis.FUNCTION, new Objective(label, view))
        .with(Axis.K, zeros == 0 ? cell.n() : zeros);
  }

  /**
   * A run of a cell from this class that goes on until its <em>progress</em> reaches the goal. It
   * is for an algorithm that evaluates points which it never keeps, however fit they are.
   */
  public static Outcome byProgress(Cell trial, long seed, long budget, Heartbeat heartbeat) {
    if (!(trial.function().view instanceof CutOff view)) {
      return Kernel.run(trial, seed, budget, Probes.NONE, heartbeat).outcome();
    }
    Cell uncut =
        trial.with(Axis.FUNCTION, new Objective("uncut " + trial.function(), view.uncut()));
    Run run = Kernel.run(uncut, seed, budget, Probes.of(Probe.PROGRESS), heartbeat);
    return run.progress().stream()
        .filter(row -> row.fitness() >= view.valueOfRank(view.bestRank()))
        .findFirst()
        .map(row -> new Outcome(true, row.evaluations(), run.outcome().plateauEvaluations()))
        .orElse(run.outcome());
  }

  /**
   * A run of a {@link PlainAlgorithm} that is drawn into a trap, and then shown the true function.
   * The budget and the outcome count from then on.
   *
   * @param stay for how many evaluations it is held at least
   */
  public static Outcome lured(
      Cell cell, int zeros, int goal, long stay, long seed, long budget, Heartbeat heartbeat) {
    PlainAlgorithm plain = (PlainAlgorithm) Algorithms.of(cell);
    Function<Heartbeat, Run> run =
        watched -> {
          Tally tally = new Tally(cell, budget, Probes.NONE, watched);
          tally.goal = goal;
          Evaluator f = new Evaluator(cell, seed, tally, RandomStream.forPlaces(cell, seed));
          f.lureTo(zeros, stay);
          return Objects.requireNonNull(f.run(plain));
        };
    return Plugins.guarded(cell, seed, heartbeat, run).outcome();
  }
}
