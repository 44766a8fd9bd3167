package org.jumpsweep.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.theory.ExactChain;
import org.jumpsweep.theory.ExactRuntime;

/** Picks the method for a cell. */
public final class Estimators {
  /** The time of a step of splitting or milestoning, in evaluations of the kernel. */
  private static final int EVALUATIONS_PER_STEP = 3;

  /** Renewal converges on no fewer approaches at the default error, even if all collapse. */
  private static final int FEWEST_APPROACHES = 60;

  private Estimators() {}

  /**
   * The estimator for a cell. This does none of the work and takes microseconds.
   *
   * @throws NotCoveredException if the expected runtime is infinite, or if the method asked for
   *     (for {@code auto}, every one) cannot do the cell
   */
  public static Estimator choose(Cell cell, EstimateRequest request) {
    Optional<String> whyStuck = ExactRuntime.of(cell).flatMap(ExactRuntime::whyStuck);
    if (whyStuck.isPresent()) {
      throw new NotCoveredException(cell, whyStuck.get());
    }
    Method method = request.method() == Method.AUTO ? cheapest(cell, request) : request.method();
    Optional<String> obstacle = obstacle(cell, method, request);
    if (obstacle.isPresent()) {
      throw new NotCoveredException(cell, obstacle.get() + ". Try \"method\": \"auto\"");
    }
    return switch (method) {
      case EXACT -> new Exact(cell);
      case SPLITTING -> Splitting.estimator(cell, request.relError());
      case MILESTONING -> new Refinement(Milestoning.forError(cell, request.relError()));
      case RENEWAL -> {
        var any = new EstimateRequest(Method.AUTO, request.relError(), request.maxSteps());
        yield new Renewal(Approaches.of(cell), choose(fromPlateau(cell), any));
      }
      case AUTO, SAMPLING -> new Sampling(DirectRuns.forError(cell, request.relError()));
    };
  }

  /** Why a method cannot do a cell, if it cannot. */
  private static Optional<String> obstacle(Cell cell, Method method, EstimateRequest request) {
    Start start = method == Method.RENEWAL ? Start.UNIFORM : Start.PLATEAU;
    if (method == Method.SAMPLING || (method == Method.EXACT && isSolvable(cell))) {
      return Optional.empty();
    } else if (method == Method.EXACT) {
      return Optional.of(exactLimits(cell));
    } else if (!cell.isAlgorithm1()) {
      return Optional.of(method.label() + " covers only Algorithm 1 on plain jump");
    } else if (cell.start() != start) {
      return Optional.of("%s needs \"start\": \"%s\"".formatted(method.label(), start.label()));
    } else if (method == Method.SPLITTING && !Splitting.fits(cell)) {
      return Optional.of(Splitting.LIMITS);
    } else if (method == Method.RENEWAL && !isInReach(fromPlateau(cell), request)) {
      return Optional.of("renewal needs the runtime from the plateau, but " + Splitting.LIMITS);
    }
    return method == Method.MILESTONING ? Milestoning.obstacle(cell) : Optional.empty();
  }

  private static Method cheapest(Cell cell, EstimateRequest request) {
    if (isSolvable(cell)) {
      return Method.EXACT;
    } else if (!cell.isAlgorithm1()) {
      return Method.SAMPLING;
    }
    double climbs = FEWEST_APPROACHES * CostGuess.climb(cell);
    if (cell.start() == Start.UNIFORM && climbs > workLimit(request)) {
      throw new NotCoveredException(
          cell,
          "the climbs to the plateau alone would exceed max_steps. Raise it to 1e%s or more"
              .formatted((long) Math.ceil(Log10.of(2 * climbs))));
    }
    if (!isInReach(fromPlateau(cell), request)) {
      long log10Runtime = (long) CostGuess.log10OptimisticRuntime(cell);
      throw new NotCoveredException(
          cell,
          ("%s; %s; and sampling would exceed max_steps, as one run is forecast to take over 1e%s"
                  + " evaluations. Change the cell, or insist with \"method\": \"sampling\"")
              .formatted(exactLimits(cell), Splitting.LIMITS, log10Runtime));
    }
    // An approach is the beginning of a run, so renewal is never much dearer than sampling.
    return cell.start() == Start.UNIFORM ? Method.RENEWAL : cheapestFromPlateau(cell, request);
  }

  /** The quickest method that is guessed to end within the limit. */
  private static Method cheapestFromPlateau(Cell cell, EstimateRequest request) {
    double limit = workLimit(request);
    List<Method> quickestFirst =
        Stream.of(Method.SAMPLING, Method.SPLITTING, Method.MILESTONING)
            .filter(method -> obstacle(cell, method, request).isEmpty())
            .sorted(Comparator.comparingDouble(method -> guessedTime(cell, method)))
            .toList();
    for (Method method : quickestFirst) {
      if (guessedSteps(cell, method) <= limit) {
        return method;
      }
    }
    // The guess for sampling can be far too high, so it gets its chance where no guess fits.
    return CostGuess.leastSamplingSteps(cell) <= limit ? Method.SAMPLING : quickestFirst.get(0);
  }

  private static double guessedTime(Cell cell, Method method) {
    return guessedSteps(cell, method) * (method == Method.SAMPLING ? 1 : EVALUATIONS_PER_STEP);
  }

  private static double guessedSteps(Cell cell, Method method) {
    double relError = EstimateRequest.DEFAULT.relError();
    return switch (method) {
      case SPLITTING -> Splitting.steps(cell);
      case MILESTONING -> Milestoning.forError(cell, relError).leastSteps();
      default -> CostGuess.samplingSteps(cell);
    };
  }

  private static boolean isSolvable(Cell cell) {
    return ExactRuntime.of(cell).isPresent();
  }

  /** Whether some method may do a cell that starts on the plateau. */
  private static boolean isInReach(Cell cell, EstimateRequest request) {
    return isSolvable(cell)
        || Splitting.fits(cell)
        || CostGuess.log10OptimisticRuntime(cell) + Log10.of(DirectRuns.FEWEST_RUNS)
            <= Log10.of(workLimit(request));
  }

  /** A limit below the default is a wish to stop early, not a reason to refuse. */
  private static double workLimit(EstimateRequest request) {
    return (double) Math.max(request.maxSteps(), EstimateRequest.DEFAULT.maxSteps());
  }

  private static Cell fromPlateau(Cell cell) {
    return cell.with(Axis.START, Start.PLATEAU);
  }

  private static String exactLimits(Cell cell) {
    if (!cell.isAlgorithm1()) {
      return cell.function().isJump()
          ? "beyond Algorithm 1, exact covers only " + ExactRuntime.RIVALS
          : "beyond plain jump, exact covers only " + ExactRuntime.FUNCTIONS;
    }
    return "from a %s start the exact chain covers only %s"
        .formatted(cell.start().label(), ExactChain.coverage(cell.start()));
  }

  /** No estimate can be made of a cell. The message names it, the reason and the way out. */
  public static final class NotCoveredException extends BadInputException {
    private static final long serialVersionUID = 1;

    NotCoveredException(Cell cell, String reason) {
      super("cannot estimate " + cell + ": " + reason);
    }
  }
}
