package org.jumpsweep.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.LiteralAlgorithm;
import org.jumpsweep.algorithm.ga.ties.Definitions;
import org.jumpsweep.algorithm.ga.ties.Ties;

/** Any {@code ga}, bit by bit: the reference GA with the steps that its parameters change. */
class LiteralGa extends ReferenceGa {
  final Ties ties;
  private final List<Integer> parents = new ArrayList<>();

  /** At index α, the sum of i^−β from 1 to α. Without β it has only index 0. */
  private final double[] weights;

  LiteralGa(Cell cell, long seed) {
    super(cell, seed);
    ties = Ties.of(cell);
    weights = new double[HeavyTail.isOn(cell) ? (int) cell.chi() + 1 : 1];
    double beta = HeavyTail.BETA.number(cell);
    for (int alpha = 1; alpha < weights.length; alpha++) {
      weights[alpha] = weights[alpha - 1] + Math.pow(alpha, -beta);
    }
  }

  /** A run with the points that it has evaluated, unless an initial one is an optimum. */
  static Run watched(Cell cell, long seed, long budget) {
    Landscape landscape = Landscape.of(cell);
    List<Improvement> points = new ArrayList<>();
    Outcome outcome =
        new LiteralGa(cell, seed) {
          @Override
          int worst(List<Individual> candidates) {
            for (int i = points.isEmpty() ? 0 : cell.mu(); i <= cell.mu(); i++) {
              points.add(
                  new Improvement(
                      points.size() + 1L, landscape.value(zeros(candidates.get(i).bits))));
            }
            return super.worst(candidates);
          }
        }.optimize(budget);
    return LiteralAlgorithm.withBests(outcome, points);
  }

  @Override
  Individual oneParent(List<Individual> population) {
    int parent = random.nextInt(cell.mu());
    parents.add(parent);
    return population.get(parent);
  }

  @Override
  double mutationRate() {
    if (weights.length == 1) {
      return cell.mutationRate();
    }
    double draw = random.nextDouble() * weights[weights.length - 1];
    int alpha = 1;
    while (weights[alpha] < draw) {
      alpha++;
    }
    return (double) alpha / cell.n();
  }

  /** The population is a list in the order of evaluation, with the offspring last. */
  @Override
  int worst(List<Individual> candidates) {
    int lowest = Integer.MAX_VALUE;
    for (Individual x : candidates) {
      lowest = Math.min(lowest, x.fitness);
    }
    List<boolean[]> points = new ArrayList<>();
    List<Integer> w = new ArrayList<>();
    for (Individual x : candidates) {
      if (x.fitness == lowest) {
        w.add(points.size());
      }
      points.add(x.bits);
    }
    List<Integer> mayLeave = w.size() == 1 ? w : mayLeave(points, w, parents);
    parents.clear();
    return mayLeave.get(random.nextInt(mayLeave.size()));
  }

  List<Integer> mayLeave(List<boolean[]> points, List<Integer> w, List<Integer> drawn) {
    return Definitions.mayLeave(ties, points, w, drawn);
  }
}
