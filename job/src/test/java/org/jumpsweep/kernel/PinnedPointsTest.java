package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link PinnedTrajectoriesTest} for every operator on points, and every draw of a plug-in. */
class PinnedPointsTest {
  /** With p_c = 0 it only mutates. With χ > 1 its rate changes with every step. */
  private static final class Mixed implements PlainAlgorithm {
    @Override
    public String name() {
      return "mixed";
    }

    @Override
    public List<Axis> parameters() {
      return List.of();
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator f) {
      record Individual(Point x, int fitness) {}
      List<Individual> all = new ArrayList<>();
      Stream.generate(f::start).limit(4).forEach(x -> all.add(new Individual(x, f.evaluate(x))));
      while (true) {
        random.shuffle(all);
        Point x = all.get(0).x;
        Point y = all.get(1).x;
        if (random.nextDouble() < cell.pC()) {
          x =
              switch (f.distance(x, y) % 4) {
                case 0 -> f.flip(x, 1);
                case 1 -> f.majority(x, y, all.get(2).x);
                case 2 -> f.cross(x, y);
                default -> f.cross(x, y, 0.3);
              };
        }
        x = f.mutate(x, (double) random.powerLaw(1.5, (int) cell.chi()) / cell.n());
        int fitness = f.evaluate(x);
        if (fitness >= all.get(3).fitness) {
          all.set(3, new Individual(x, fitness));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 100 2 1 1 0 uniform ea, 1852",
    "1, 5000 1 1 1 0 uniform ea onemax, 145071",
    "1, 900 1 1 900 0 uniform ea onemax, 29421",
    "1, 12 3 1 6 1 uniform ea cliff, 160",
    "1, 300 2 1 1 1 uniform ea, 9961",
    "1, 3000 1 1 1 0.5 uniform ea onemax, 49897",
    "1, 400 40 1 2 0.001 plateau ea onemax, 3715",
    "1, 20000 2 1 1 1 plateau ea, 61337"
  })
  void aRunIsWhatItAlwaysWas(int version, String cell, long evaluations) {
    assertThat(Kernel.VERSION).isEqualTo(version);
    Outcome outcome =
        new Mixed().run(Cells.parse(cell), 1, 3_000_000, Probes.NONE, Heartbeat.NONE).outcome();
    assertThat(outcome.solved()).isTrue();
    assertThat(outcome.evaluations()).isEqualTo(evaluations);
  }
}
