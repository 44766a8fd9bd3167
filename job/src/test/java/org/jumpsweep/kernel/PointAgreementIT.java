package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Operators.OnBits;
import org.jumpsweep.kernel.Operators.OnPoints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random programs of operators, on points and on real bit strings. Each of the 80 programs has 11
 * comparisons at the level 1e-5, so the class is a false alarm with a chance below 1 %.
 */
class PointAgreementIT {
  private static final int RUNS = 1500;
  private static final int SLOTS = 4;
  private static final int BUDGET = 60;

  private interface Kind extends BiFunction<Evaluator, RandomStream, Operators<?>> {}

  /**
   * Puts what an operator makes of the slots x, y and z into a slot: always, or if it is as fit.
   */
  private record Step(
      int operator, int x, int y, int z, int slot, double chance, int bits, boolean selects) {
    static Step random(int n, SplittableRandom random) {
      double[] chances = {0, 1.0 / n, 1.0 / n, 3.0 / n, 0.07, 0.3, 0.5, 0.5, 1};
      int[] counts = {0, 1, 1, 2, 5, 19, n / 3, n};
      int[] slots = random.ints(4, 0, SLOTS).toArray();
      return new Step(
          random.nextInt(6),
          slots[0],
          slots[1],
          slots[2],
          slots[3],
          chances[random.nextInt(chances.length)],
          Math.min(n, counts[random.nextInt(counts.length)]),
          random.nextInt(3) > 0);
    }

    <P> P apply(Operators<P> on, List<P> slots) {
      P first = slots.get(x);
      P second = slots.get(y);
      return switch (operator) {
        case 0 -> on.mutate(first, chance);
        case 1 -> on.flip(first, bits);
        case 2 -> on.cross(first, second, chance);
        case 3 -> on.mutate(on.cross(first, second, 0.5), chance * chance);
        case 4 -> on.majority(first, second, slots.get(z));
        default -> on.distance(first, second) > bits ? second : on.flip(first, 1);
      };
    }
  }

  /** Repeats its steps, and notes the slots' fitness and distances once, before the budget. */
  @SuppressWarnings("ArrayRecordComponent") // Programs are never compared.
  private record Program(List<Step> steps, Kind kind, double[] seen) implements PlainAlgorithm {
    @Override
    public String name() {
      return "program";
    }

    @Override
    public List<Axis> parameters() {
      return List.of();
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator f) {
      play(kind.apply(f, random), f);
    }

    private <P> void play(Operators<P> on, Evaluator f) {
      List<P> slots = new ArrayList<>(Stream.generate(on::start).limit(SLOTS).toList());
      int[] fitness = slots.stream().mapToInt(on::evaluate).toArray();
      for (int i = 0; ; i++) {
        if (f.evaluations() == BUDGET - 1) {
          for (int a = 0, at = 1; a < SLOTS; a++) {
            seen[at++] = fitness[a];
            for (int b = 0; b < a; b++) {
              seen[at++] = on.distance(slots.get(a), slots.get(b));
            }
          }
        }
        Step step = steps.get(i % steps.size());
        P child = step.apply(on, slots);
        int value = on.evaluate(child);
        if (!step.selects || value >= fitness[step.slot]) {
          slots.set(step.slot, child);
          fitness[step.slot] = value;
        }
      }
    }
  }

  /** The worst comparison. Half the cells are tiny, and the others cross the lists' limit. */
  private static double score(int seed, Kind tested) {
    SplittableRandom random = new SplittableRandom(seed);
    Cell cell = RandomFunctions.smallCell("ea", 1, 0, random);
    if (seed % 2 == 0) {
      int n = 30 + random.nextInt(300);
      int k = new int[] {3, 14, 18, 25}[random.nextInt(4)];
      Start start = random.nextBoolean() ? Start.UNIFORM : Start.PLATEAU;
      cell = new Cell(n, k, 1, 1, 0, start, cell.algorithm(), RandomFunctions.preset(k, random));
    }
    int n = cell.n();
    List<Step> steps =
        Stream.generate(() -> Step.random(n, random)).limit(3 + random.nextInt(8)).toList();
    List<double[]> first = sample(cell, steps, tested, 0);
    List<double[]> second = sample(cell, steps, (f, own) -> new OnBits(f, own, false), RUNS);
    return IntStream.range(0, first.get(0).length)
        .mapToDouble(i -> Samples.smirnovScore(first, second, seen -> seen[i]))
        .max()
        .orElseThrow();
  }

  private static List<double[]> sample(Cell cell, List<Step> steps, Kind kind, int offset) {
    return Samples.of(
        RUNS,
        seed -> {
          double[] seen = new double[1 + SLOTS * (SLOTS + 1) / 2];
          Run run =
              new Program(steps, kind, seen)
                  .run(cell, offset + seed, BUDGET, Probes.NONE, Heartbeat.NONE);
          seen[0] = (double) run.outcome().evaluations();
          return seen;
        });
  }

  static IntStream programs() {
    return IntStream.rangeClosed(1, 80);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void pointsAreBitStrings(int seed) {
    assertThat(score(seed, (f, random) -> new OnPoints(f))).isLessThan(Samples.SMIRNOV_LIMIT);
  }

  /** A trial shows the distance from one point, which points must follow as bits do. */
  @Test
  @ExtendWith(TestPlugins.class)
  void aTrialLuresPointsAsItDoesBits() {
    Cell cell = Cells.parse("12 2 1 1 0 uniform program");
    List<Step> climb = List.of(new Step(0, 0, 0, 0, 0, 1.0 / 12, 0, true));
    List<List<Outcome>> samples = new ArrayList<>();
    for (Kind kind :
        List.<Kind>of((f, own) -> new OnPoints(f), (f, own) -> new OnBits(f, own, false))) {
      TestPlugins.use(new Program(climb, kind, new double[11]));
      int goal = Landscape.of(cell).bestRank();
      samples.add(
          Samples.of(RUNS, seed -> Trials.lured(cell, 2, goal, 80, seed, 500, Heartbeat.NONE)));
    }
    assertThat(Samples.smirnovScore(samples.get(0), samples.get(1), Outcome::evaluations))
        .isLessThan(Samples.SMIRNOV_LIMIT);
  }

  @Test
  void itCatchesSiblingsThatForgetTheirParent() {
    assertThat(
            programs()
                .limit(10)
                .mapToDouble(seed -> score(seed, (f, own) -> new OnBits(f, own, true))))
        .filteredOn(score -> score > Samples.SMIRNOV_LIMIT)
        .hasSizeGreaterThan(2);
  }
}
