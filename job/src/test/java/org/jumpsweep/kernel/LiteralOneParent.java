package org.jumpsweep.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jumpsweep.algorithm.LiteralAlgorithm;

/**
 * The yardstick for every {@link OneParentAlgorithm}. It keeps the bits, and all of the fittest.
 */
class LiteralOneParent extends LiteralAlgorithm {
  private int best = -1;

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator jump) {
    OneParentAlgorithm rule = (OneParentAlgorithm) Algorithms.of(cell);
    Mutation mutation = rule.mutation(cell);
    int offspring = rule.offspring(cell);
    Landscape landscape = Landscape.of(cell);
    ToDoubleFunction<boolean[]> value = x -> landscape.value(ReferenceGa.zeros(x));
    boolean[] x = evaluate(jump.startingPoint(), jump);
    while (true) {
      TreeMap<Double, List<boolean[]>> byValue = new TreeMap<>();
      for (int i = 0; i < offspring; i++) {
        boolean[] y = evaluate(mutate(x, mutation, random), jump);
        byValue.computeIfAbsent(value.applyAsDouble(y) + 0.0, any -> new ArrayList<>()).add(y);
      }
      boolean[] child = choose(byValue.lastEntry().getValue(), random);
      double chance = rule.acceptance(cell, value.applyAsDouble(x), value.applyAsDouble(child));
      x = random.nextDouble() < chance ? child : x;
    }
  }

  boolean[] choose(List<boolean[]> fittest, RandomStream random) {
    return fittest.get(random.nextInt(fittest.size()));
  }

  boolean[] mutate(boolean[] x, Mutation mutation, RandomStream random) {
    if (mutation instanceof Mutation.HeavyTailed law) {
      return flipEach(x, (double) random.powerLaw(law.beta(), law.most()) / x.length, random);
    }
    return mutation instanceof Mutation.Bitwise each
        ? flipEach(x, each.rate(), random)
        : flipExactly(x, ((Mutation.Flipping) mutation).bits(), random);
  }

  boolean[] evaluate(boolean[] x, Evaluator jump) {
    best = Math.max(best, jump.evaluate(x));
    note(jump, best, best);
    return x;
  }
}
