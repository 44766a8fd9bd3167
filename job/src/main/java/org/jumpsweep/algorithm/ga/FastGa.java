package org.jumpsweep.algorithm.ga;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.Clock;
import org.jumpsweep.algorithm.ga.Engine.Stop;
import org.jumpsweep.algorithm.ga.population.BitRows;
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
public final class FastGa {
  private final MutationLaws laws;
  private final Cell cell;
  private final long seed;
  private final Probes probes;
  private final RandomStream random;
  private final Clock clock;
  private final ProgressLog progress;

  /** The cell's own, unless a test sets another. */
  Representation representation;

  private boolean solved;

  /** The evaluations when the whole population was on the plateau. */
  private OptionalLong reached = OptionalLong.empty();

  public FastGa(Cell cell, long seed, long maxEvaluations, Probes probes, Heartbeat heartbeat) {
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
    Engine engine = reachPlateau();
    if (engine == null) {
      return progress.finish(outcome());
    }
    Recorder recorder = Recorder.of(cell, seed, probes, engine.population(), clock::worked);
    engine.recorder = recorder;
    boolean isWaitGeometric = cell.pC() == 0 && laws.isPlateauIsolated;
    solved = isWaitGeometric ? jumpByMutation(engine) : engine.run() == Stop.OPTIMUM;
    Run run = progress.finish(outcome());
    return recorder == null ? run : recorder.finish(run);
  }

  /**
   * Runs until the whole population first is one species on the plateau, from where it would go on
   * like a run with a plateau start. False if the optimum or the budget came first.
   */
  public boolean runToOneSpecies() {
    Engine engine = reachPlateau();
    if (engine == null) {
      return false;
    }
    engine.stopsAtOneSpecies = true;
    Stop stop = engine.population().isOneSpecies() ? Stop.ONE_SPECIES : engine.run();
    solved = stop == Stop.OPTIMUM;
    return stop == Stop.ONE_SPECIES;
  }

  /** The zeros of each individual after the climb, unless the optimum or the budget came first. */
  public Optional<int[]> runToPlateau() {
    return Optional.ofNullable(climb()).map(engine -> engine.population().listZeros());
  }

  /** The engine that goes on from there; null if the optimum or the budget came first. */
  private @Nullable Engine reachPlateau() {
    if (cell.start() == Start.UNIFORM) {
      RowEngine climb = climb();
      return climb == null || representation == Representation.ROWS
          ? climb
          : plateauEngine(climb.population().listZeros(), climb.tieBreaker);
    }
    solved = laws.plateauRank == laws.landscape.bestRank();
    if (solved) {
      return null;
    }
    progress.offer(1, laws.plateauRank);
    clock.spend(Math.min(cell.mu(), clock.left()));
    if (clock.evaluations() < cell.mu()) {
      return null;
    }
    reached = OptionalLong.of(clock.evaluations());
    if (representation == Representation.ROWS) {
      return new RowEngine(laws, clock, new BitRows(cell, random), progress);
    }
    int[] zeros = new int[cell.mu() * cell.k()];
    Arrays.setAll(zeros, i -> i % cell.k());
    return plateauEngine(zeros, null);
  }

  private @Nullable RowEngine climb() {
    BitRows population = new BitRows(cell, random);
    for (int x = 0; x < cell.mu(); x++) {
      int rank = laws.landscape.rank(population.draw(x));
      if (clock.left() == 0 || rank == laws.landscape.bestRank()) {
        solved = clock.left() > 0;
        return null;
      }
      clock.spend(1);
      progress.offer(clock.evaluations(), rank);
      clock.worked(population.cost());
    }
    RowEngine engine = new RowEngine(laws, clock, population, progress);
    Stop stop = engine.onPlateau ? Stop.PLATEAU : engine.run();
    solved = stop == Stop.OPTIMUM;
    reached = stop == Stop.PLATEAU ? OptionalLong.of(clock.evaluations()) : reached;
    return reached.isPresent() ? engine : null;
  }

  private PlateauEngine plateauEngine(int[] zeros, @Nullable TieBreaker ofClimb) {
    return new PlateauEngine(laws, clock, representation.populate(cell, random, zeros), ofClimb);
  }

  /**
   * Without crossover every parent on an isolated plateau has the same chance of the optimum, so
   * the wait is geometric whatever the population does. That holds with β too, since each iteration
   * draws its own strength. Only probes need the failed iterations played out, and a failed
   * iteration is an ordinary one that is drawn again if it succeeds.
   */
  private boolean jumpByMutation(Engine engine) {
    long failures = Geometric.invert(StrictMath.log1p(-laws.optimumChance(cell.k())), random);
    boolean inTime = failures < clock.left();
    clock.allow(Math.min(failures, clock.left()));
    while (engine.recorder != null && clock.left() > 0) {
      engine.run();
    }
    clock.spend(clock.left());
    return inTime;
  }

  /** Of the run so far. The optimum's evaluation is not on the clock. */
  public Outcome outcome() {
    long evaluations = clock.evaluations() + (solved ? 1 : 0);
    boolean isFirstThere = solved && reached.isEmpty();
    return new Outcome(solved, evaluations, isFirstThere ? OptionalLong.of(evaluations) : reached);
  }
}
