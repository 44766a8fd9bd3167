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
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.ProgressLog;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.sampler.Geometric;

/** One run of the fast kernel: the initial population, the climb, then the plateau. */
final class FastGa {
  private final Cell cell;
  private final long seed;
  private final Probes probes;
  private final Representation representation;
  private final RandomStream random;
  private final Clock clock;
  private final MutationLaws laws;
  private final ProgressLog progress;

  /** The engine that goes on once the whole population is on the plateau. */
  private @Nullable Engine onPlateau;

  FastGa(Cell cell, long seed, Clock clock, Probes probes, Representation representation) {
    this.cell = cell;
    this.seed = seed;
    this.clock = clock;
    this.probes = probes;
    this.representation = representation;
    random = new RandomStream(cell, seed);
    laws = MutationLaws.of(cell);
    progress = new ProgressLog(cell, probes);
  }

  Run run() {
    Stop stop = reachPlateau();
    return onPlateau == null
        ? progress.finish(outcome(stop, OptionalLong.empty()))
        : cross(onPlateau);
  }

  Approach approach() {
    Stop stop = reachPlateau();
    if (onPlateau == null) {
      return new Approach(outcome(stop, OptionalLong.empty()), false);
    }
    OptionalLong reached = OptionalLong.of(clock.evaluations());
    onPlateau.stopsAtOneSpecies = true;
    stop = onPlateau.population().isOneSpecies() ? Stop.ONE_SPECIES : onPlateau.run();
    return new Approach(outcome(stop, reached), stop == Stop.ONE_SPECIES);
  }

  Climb toPlateau() {
    BitRows population = BitRows.empty(cell, random);
    Stop stop = climb(population);
    return stop == Stop.PLATEAU
        ? new Climb(
            outcome(stop, OptionalLong.of(clock.evaluations())),
            Optional.of(population.listZeros()))
        : new Climb(outcome(stop, OptionalLong.empty()), Optional.empty());
  }

  private Stop reachPlateau() {
    return cell.start() == Start.PLATEAU ? startOnPlateau() : climb(BitRows.empty(cell, random));
  }

  private Stop startOnPlateau() {
    if (laws.landscape.isOptimum(cell.k())) {
      return Stop.OPTIMUM;
    }
    progress.offer(1, laws.landscape.rank(cell.k()));
    if (clock.left() < cell.mu()) {
      clock.spend(clock.left());
      return Stop.BUDGET;
    }
    clock.spend(cell.mu());
    if (representation == Representation.ROWS) {
      onPlateau =
          rowEngine(
              MutationLaws.areDense(cell)
                  ? BitRows.onPlateauInFull(cell, random)
                  : BitRows.onPlateau(cell, random));
    } else {
      int[] zeros = new int[cell.mu() * cell.k()];
      Arrays.setAll(zeros, i -> i % cell.k());
      onPlateau = plateauEngine(zeros, null);
    }
    return Stop.PLATEAU;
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
    if (stop == Stop.PLATEAU) {
      onPlateau =
          representation == Representation.ROWS
              ? engine
              : plateauEngine(population.listZeros(), engine.tieBreaker);
    }
    return stop;
  }

  private RowEngine rowEngine(BitRows population) {
    return new RowEngine(cell, random, clock, laws, population, progress);
  }

  private PlateauEngine plateauEngine(int[] zeros, @Nullable TieBreaker ofClimb) {
    PlateauPopulation population = representation.populate(cell, random, zeros);
    TieBreaker tieBreaker = laws.ties.onPlateau(cell, population, ofClimb, random);
    return new PlateauEngine(cell, random, clock, laws, population, tieBreaker);
  }

  private Run cross(Engine engine) {
    long reached = clock.evaluations();
    Recorder recorder =
        probes.kinds().stream().noneMatch(Probe::needsPlateau)
            ? null
            : new Recorder(cell, seed, probes, engine.population(), clock::worked);
    engine.recorder = recorder;
    boolean isMemoryless = cell.pC() == 0 && laws.landscape.isIsolated(cell.k());
    Stop stop = isMemoryless ? jumpByMutation(engine) : engine.run();
    Run run = progress.finish(outcome(stop, OptionalLong.of(reached)));
    return recorder == null ? run : recorder.finish(run);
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

  private Outcome outcome(Stop stop, OptionalLong plateau) {
    if (stop != Stop.OPTIMUM) {
      return new Outcome(false, clock.evaluations(), plateau);
    }
    long evaluations = clock.evaluations() + 1;
    return new Outcome(true, evaluations, OptionalLong.of(plateau.orElse(evaluations)));
  }
}
