package org.jumpsweep.kernel;

import static org.jumpsweep.algorithm.LiteralAlgorithm.withBests;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jumpsweep.algorithm.LiteralAlgorithm;
import org.jumpsweep.algorithm.cga.LiteralCga;
import org.jumpsweep.algorithm.ea.LiteralEa;
import org.jumpsweep.algorithm.islands.LiteralIslands;
import org.jumpsweep.algorithm.ollga.LiteralAdaptiveOllga;
import org.jumpsweep.algorithm.ollga.LiteralOllga;
import org.jumpsweep.algorithm.rls.LiteralRls;
import org.jumpsweep.algorithm.stagnation.LiteralSdEa;
import org.jumpsweep.algorithm.stagnation.LiteralSdRls;
import org.junit.jupiter.params.provider.Arguments;

/** Literal algorithms with a planted bug, each with a cell and the runs that must show it. */
final class FaultyAlgorithms {
  private static final String TINY = "6 3 3 1 0.5 uniform";

  private FaultyAlgorithms() {}

  private static Arguments bug(
      String name, String cell, int runs, Supplier<LiteralAlgorithm> faulty) {
    Literal literal = (its, seed, budget) -> faulty.get().watched(its, seed, budget);
    return Arguments.of(name, cell, runs, literal);
  }

  private static Arguments bugOfGa(
      String name, String cell, int runs, BiFunction<Cell, Long, ReferenceGa> faulty) {
    Literal literal =
        (its, seed, budget) -> withBests(faulty.apply(its, seed).optimize(budget), List.of());
    return Arguments.of(name, cell, runs, literal);
  }

  static Stream<Arguments> all() {
    return Stream.of(
        // Winning ties only speeds up neutral drift, which shows in very short runs alone. Here it
        // lifts the chance of success in the second iteration from 1/12 to 1/8, well above what
        // these runs see.
        bugOfGa(
            "the offspring always wins ties",
            "2 1 2 2 1 plateau",
            40_000,
            (cell, seed) ->
                new ReferenceGa(cell, seed) {
                  @Override
                  int worst(List<Individual> candidates) {
                    int old = super.worst(candidates.subList(0, cell.mu()));
                    boolean isWorse =
                        candidates.get(cell.mu()).fitness < candidates.get(old).fitness;
                    return isWorse ? cell.mu() : old;
                  }
                }),
        bugOfGa(
            "parents are drawn without replacement",
            TINY,
            10_000,
            (cell, seed) ->
                new ReferenceGa(cell, seed) {
                  @Override
                  List<Individual> twoParents(List<Individual> population) {
                    int first = random.nextInt(cell.mu());
                    int second = (first + 1 + random.nextInt(cell.mu() - 1)) % cell.mu();
                    return List.of(population.get(first), population.get(second));
                  }
                }),
        bugOfGa(
            "the initial evaluations are not counted",
            TINY,
            10_000,
            (cell, seed) ->
                new ReferenceGa(cell, seed) {
                  @Override
                  Outcome optimize(long budget) {
                    Outcome run = super.optimize(budget);
                    long plateau = Math.max(0, run.plateauEvaluations().getAsLong() - cell.mu());
                    return new Outcome(
                        run.solved(),
                        Math.max(0, run.evaluations() - cell.mu()),
                        OptionalLong.of(plateau));
                  }
                }),
        bugOfGa(
            "of equally fit points with other numbers of ones, the older one stays",
            "12 3 2 1 1 plateau ga plateau",
            600,
            (cell, seed) ->
                new ReferenceGa(cell, seed) {
                  @Override
                  int worst(List<Individual> candidates) {
                    int last = candidates.size() - 1;
                    return zeros(candidates.get(last).bits) == 3 ? super.worst(candidates) : last;
                  }
                }),
        bug("copies are not counted", "6 2 1 1 0 uniform ea", 5000, WithoutCopies::new),
        bug(
            "copies are not counted with beta",
            "6 2 1 3 0 uniform ea(beta=1.5)",
            5000,
            WithoutCopies::new),
        bug(
            "no equal child with more zeros is kept",
            "12 4 1 3 1 plateau ollga(bias=0.4,offspring=3) plateau",
            500,
            () ->
                new LiteralOllga() {
                  @Override
                  protected Scored iterate(
                      boolean[] x, Knobs knobs, RandomStream random, Evaluator jump) {
                    Scored y = super.iterate(x, knobs, random, jump);
                    return ReferenceGa.zeros(y.bits()) > ReferenceGa.zeros(x)
                        ? new Scored(y.bits(), y.fitness() - 1)
                        : y;
                  }
                }),
        bug(
            "mutants do not share their number of flips",
            "6 2 1 3 1 plateau ollga(bias=0.5,offspring=40)",
            3000,
            () ->
                new LiteralOllga() {
                  @Override
                  protected Scored iterate(
                      boolean[] x, Knobs knobs, RandomStream random, Evaluator jump) {
                    Supplier<boolean[]> mutants = () -> flipEach(x, knobs.rate(), random);
                    boolean[] mutant = fittest(knobs.offspring(), mutants, random, jump).bits();
                    return fittest(
                        knobs.offspring(),
                        () -> cross(x, mutant, knobs.bias(), random),
                        random,
                        jump);
                  }
                }),
        bug(
            "the parameters are drawn only once",
            "4 2 1 4 1 plateau heavy_ollga(beta=0,offspring=300,offspring_beta=1)",
            2000,
            () ->
                new LiteralOllga() {
                  @Override
                  protected Supplier<Knobs> heavyTailed(Cell cell, RandomStream random) {
                    Knobs once = super.heavyTailed(cell, random).get();
                    return () -> once;
                  }
                }),
        bug(
            "one offspring in n + 1 is a copy",
            "3 1 1 1 0 uniform rls onemax",
            2000,
            () ->
                new LiteralRls() {
                  @Override
                  protected boolean[] mutate(boolean[] x, double rate, RandomStream random) {
                    return random.nextInt(x.length + 1) == 0 ? x : super.mutate(x, rate, random);
                  }
                }),
        bug(
            "an equal offspring is kept at any rate",
            "14 3 1 1 0 plateau sd_ea(reliability=1.01) if(zeros == 0, 2, if(zeros == 3 || zeros >= 8, 1, 0))",
            2000,
            () ->
                new LiteralSdEa() {
                  @Override
                  protected boolean keepsEqual(int r) {
                    return true;
                  }
                }),
        bug(
            "a strength is never tried again",
            "6 2 1 1 0 plateau sd_rls(reliability=2)",
            2000,
            () ->
                new LiteralSdRls() {
                  @Override
                  protected boolean endsRound(int s) {
                    return true;
                  }
                }),
        bug(
            "a failure multiplies λ by F",
            "20 1 1 1 1 uniform adaptive_ollga(offspring=20) onemax",
            2000,
            () ->
                new LiteralAdaptiveOllga() {
                  @Override
                  protected double rise(double f) {
                    return f;
                  }
                }),
        bug(
            "the borders are half as far from the ends",
            "10 2 3 0 0 uniform cga",
            2000,
            () ->
                new LiteralCga() {
                  @Override
                  protected double border(int n) {
                    return 0.5 / n;
                  }
                }),
        bug(
            "the receiver may take one island twice",
            "12 2 2 1 1 plateau islands",
            2000,
            () ->
                new LiteralIslands() {
                  @Override
                  protected int mateOf(int first, int mu, RandomStream random) {
                    return random.nextInt(mu);
                  }
                }));
  }

  private static final class WithoutCopies extends LiteralEa {
    @Override
    protected boolean[] mutate(boolean[] x, double rate, RandomStream random) {
      boolean[] y = super.mutate(x, rate, random);
      return Arrays.equals(x, y) ? mutate(x, rate, random) : y;
    }
  }
}
