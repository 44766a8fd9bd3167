package org.jumpsweep.algorithm.ga;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.Clock;
import org.jumpsweep.algorithm.ga.Engine.Stop;
import org.jumpsweep.algorithm.ga.population.BitRows;
import org.jumpsweep.algorithm.ga.population.PlateauPopulation;
import org.jumpsweep.algorithm.ga.probe.Recorder;
import org.jumpsweep.algorithm.ga.ties.TieBreaker;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.ProgressLog;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.sampler.Geometric;

/** One run of the fast kernel: the initial population, the climb, then the plateau. */
final class FastGa {
  private final MutationLaws laws;
  private final Cell cell;
  private final long seed;
  private final Probes probes;
  private final RandomStream random;
  private final Clock clock;
  private final ProgressLog progress;

  /** The cell's own, unless a test sets another. */
  Representation representation;

  // Once the whole population is on the plateau: the engine that goes on, and the evaluations then.
  private @Nullable Engine onPlateau;
  private OptionalLong reached = OptionalLong.empty();

  FastGa(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
    this.cell = cell;
    this.seed = seed;
    this.probes = probes;
    laws = MutationLaws.SHARED.of(cell);
    representation = laws.representation;
    random = new RandomStream(cell, seed);
    clock = new Clock(maxEvaluations, heartbeat);
    progress = new ProgressLog(cell, probes);
  }

  Run run() {
    Stop stop = reachPlateau();
    if (onPlateau == null) {
      return progress.finish(outcome(stop));
    }
    Recorder recorder = Recorder.of(cell, seed, probes, onPlateau.population(), clock::worked);
    onPlateau.recorder = recorder;
    stop = cell.pC() == 0 && laws.isPlateauIsolated ? jumpByMutation(onPlateau) : onPlateau.run();
    Run run = progress.finish(outcome(stop));
    return recorder == null ? run : recorder.finish(run);
  }

  Approach approach() {
    Stop stop = reachPlateau();
    if (onPlateau != null) {
      onPlateau.stopsAtOneSpecies = true;
      stop = onPlateau.population().isOneSpecies() ? Stop.ONE_SPECIES : onPlateau.run();
    }
    return new Approach(outcome(stop), stop == Stop.ONE_SPECIES);
  }

  Climb toPlateau() {
    BitRows population = BitRows.empty(cell, random);
    Stop stop = climb(population);
    return new Climb(
        outcome(stop), Optional.ofNullable(stop == Stop.PLATEAU ? population.listZeros() : null));
  }

  private Stop reachPlateau() {
    return cell.start() == Start.PLATEAU ? startOnPlateau() : climb(BitRows.empty(cell, random));
  }

  private Stop startOnPlateau() {
    if (laws.plateauRank == laws.landscape.bestRank()) {
      return Stop.OPTIMUM;
    }
    progress.offer(1, laws.plateauRank);
    clock.spend(Math.min(cell.mu(), clock.left()));
    if (clock.evaluations() < cell.mu()) {
      return Stop.BUDGET;
    } else if (representation == Representation.ROWS) {
      return goOnWith(rowEngine(BitRows.onPlateau(cell, random)));
    }
    int[] zeros = new int[cell.mu() * cell.k()];
    Arrays.setAll(zeros, i -> i % cell.k());
    return goOnWith(plateauEngine(zeros, null));
  }

  private Stop climb(BitRows population) {
    for (int x = 0; x < cell.mu(); x++) {
      if (clock.left() == 0) {
        return Stop.BUDGET;
      }
      int rank = laws.landscape.rank(population.draw(x));
      if (rank == laws.landscape.bestRank()) {
        return Stop.OPTIMUM;
      }
      clock.spend(1);
      progress.offer(clock.evaluations(), rank);
      clock.worked(population.cost());
    }
    RowEngine engine = rowEngine(population);
    Stop stop = engine.isOnPlateau() ? Stop.PLATEAU : engine.run();
    if (stop != Stop.PLATEAU) {
      return stop;
    }
    return goOnWith(
        representation == Representation.ROWS
            ? engine
            : plateauEngine(population.listZeros(), engine.tieBreaker));
  }

  private Stop goOnWith(Engine engine) {
    onPlateau = engine;
    reached = OptionalLong.of(clock.evaluations());
    return Stop.PLATEAU;
  }

  private RowEngine rowEngine(BitRows population) {
    return new RowEngine(laws, random, clock, population, progress);
  }

  private PlateauEngine plateauEngine(int[] zeros, @Nullable TieBreaker ofClimb) {
    PlateauPopulation population = representation.populate(cell, random, zeros);
    TieBreaker tieBreaker = laws.ties.onPlateau(cell, population, ofClimb, random);
    return new PlateauEngine(laws, random, clock, population, tieBreaker);
  }

  /**
   * Without crossover every parent on an isolated plateau has the same chance of the optimum, so
   * the wait is geometric whatever the population does. That holds with β too, since each iteration
   * draws its own strength. Only probes need the failed iterations played out, and a failed
   * iteration is an ordinary one that is drawn again if it succeeds.
   */
  private Stop jumpByMutation(Engine engine) {
    long failures = Geometric.invert(StrictMath.log1p(-laws.optimumChance(cell.k())), random);
    Stop stop = failures < clock.left() ? Stop.OPTIMUM : Stop.BUDGET;
    clock.allow(Math.min(failures, clock.left()));
    while (engine.recorder != null && clock.left() > 0) {
      engine.run();
    }
    clock.spend(clock.left());
    return stop;
  }

  private Outcome outcome(Stop stop) {
    if (stop != Stop.OPTIMUM) {
      return new Outcome(false, clock.evaluations(), reached);
    }
    long evaluations = clock.evaluations() + 1;
    return new Outcome(true, evaluations, OptionalLong.of(reached.orElse(evaluations)));
  }
}
