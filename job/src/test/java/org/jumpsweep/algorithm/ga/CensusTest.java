package org.jumpsweep.algorithm.ga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jumpsweep.algorithm.Clock;
import org.jumpsweep.algorithm.ga.population.BitRows;
import org.jumpsweep.algorithm.ga.population.PlateauPopulation;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.probe.Recorder;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.DiversitySample;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.ProgressLog;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.WatchedReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The census and the species tracker against a count of every pair, as a population evolves. */
class CensusTest {
  private static final Run UNFINISHED =
      new Run(
          new Outcome(false, 0, OptionalLong.empty()),
          List.of(),
          List.of(),
          Optional.empty(),
          List.of());

  @ParameterizedTest
  @CsvSource({
    "1000 5 200 1 1 plateau, PACKED",
    "100000 7 30 3 1 plateau, PACKED",
    "40000 4 64 2 1 plateau, PACKED",
    "100000 12 65 2 1 plateau, LISTS",
    "600 6 70 1 1 plateau, MASKS",
    "90 30 65 2 1 plateau, MASKS",
    "400 8 129 1 0.5 plateau, LISTS",
    "900 300 70 1 1 plateau, ROWS",
    "2000 40 5 1 1 plateau, ROWS",
    "30 20 2 3 1 plateau, ROWS",
  })
  void matchesBruteForce(String text, Representation representation) {
    Cell cell = Cells.parse(text);
    Clock clock = new Clock(Kernel.MAX_EVALUATIONS, Heartbeat.NONE);
    Engine engine = engine(cell, clock, representation);
    Population population = engine.population();
    engine.recorder =
        new Recorder(cell, 1, Probes.of(Probe.TRANSITIONS), population, clock::worked);
    int mostSpecies = 0;
    for (int round = 0; round < 100; round++) {
      DiversitySample expected = WatchedReference.bruteForce(cell, 0, population::hammingDistance);
      Recorder census = new Recorder(cell, 1, Probes.of(Probe.DIVERSITY), population, nanos -> {});
      assertThat(census.finish(UNFINISHED).diversity()).containsExactly(expected);
      assertThat(sizeAtNextIteration(engine)).isEqualTo(expected.largestSpecies());
      mostSpecies = Math.max(mostSpecies, expected.species());
      for (int i = 0; i < 1 + round % 20; i++) {
        engine.advance();
      }
    }
    assertThat(mostSpecies).isGreaterThan(1);
  }

  /** The size under which the transitions probe books one more iteration. */
  private static int sizeAtNextIteration(Engine engine) {
    long before = weightedIterations(engine);
    engine.recorder.evaluated();
    return (int) (weightedIterations(engine) - before);
  }

  private static long weightedIterations(Engine engine) {
    return engine.recorder.finish(UNFINISHED).transitions().stream()
        .mapToLong(transition -> transition.size() * transition.iterations())
        .sum();
  }

  private static Engine engine(Cell cell, Clock clock, Representation representation) {
    RandomStream random = new RandomStream(cell, 1);
    MutationLaws laws = MutationLaws.SHARED.of(cell);
    if (representation == Representation.ROWS) {
      BitRows rows = new BitRows(cell, random);
      return new RowEngine(laws, clock, rows, new ProgressLog(cell, Probes.NONE));
    }
    int[] zeros = new int[cell.mu() * cell.k()];
    Arrays.setAll(zeros, i -> i % cell.k());
    PlateauPopulation population = representation.populate(cell, random, zeros);
    return new PlateauEngine(laws, clock, population, null);
  }
}
