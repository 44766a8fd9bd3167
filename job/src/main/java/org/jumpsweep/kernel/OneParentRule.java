package org.jumpsweep.kernel;

import java.util.Objects;
import org.jumpsweep.kernel.Mutation.Bitwise;
import org.jumpsweep.kernel.Mutation.Flipping;
import org.jumpsweep.kernel.Mutation.HeavyTailed;

/**
 * What a {@link OneParentAlgorithm} answers in one cell, checked, and by numbers of zeros. Its runs
 * and its exact runtime both follow this.
 */
public final class OneParentRule {
  final OneParentAlgorithm algorithm;
  final Cell cell;
  final Landscape landscape;

  /** A trial's cell has another k and function, which must not change the algorithm. */
  private final Cell asked;

  private final Mutation mutation;
  private final int offspring;

  OneParentRule(OneParentAlgorithm algorithm, Cell cell) {
    this.algorithm = algorithm;
    this.cell = cell;
    landscape = Landscape.of(cell);
    asked = Trials.original(cell);
    mutation = checked(Objects.requireNonNull(algorithm.mutation(asked), "mutation returned null"));
    offspring = algorithm.offspring(asked);
    if (offspring < 1) {
      throw new IllegalStateException("offspring must be at least 1, not " + offspring);
    }
  }

  /**
   * The rule for use outside a run. Here and in its methods, a fault is a {@link PluginException}.
   */
  public static OneParentRule of(OneParentAlgorithm algorithm, Cell cell) {
    try {
      return new OneParentRule(algorithm, cell);
    } catch (RuntimeException | Error e) {
      throw Plugins.failedIn(cell, e);
    }
  }

  private Mutation checked(Mutation given) {
    int n = cell.n();
    if (given instanceof Bitwise each) {
      return each.rate() % 1 == 0 ? Mutation.flipping((int) each.rate() * n) : given;
    }
    int bits = given instanceof HeavyTailed law ? law.most() : ((Flipping) given).bits();
    if (bits > n) {
      throw new IllegalStateException("its mutation flips %s bits, but n is %s".formatted(bits, n));
    }
    return n == 1 ? Mutation.flipping(bits) : given;
  }

  /**
   * One whose number of flips is certain is given as {@link Flipping}. Any other can make every
   * point.
   */
  public Mutation mutation() {
    return mutation;
  }

  public int offspring() {
    return offspring;
  }

  /** The chance that the run goes on from this child, or ends with it. */
  public double acceptance(int parentZeros, int childZeros) {
    try {
      return acceptanceInRun(parentZeros, childZeros);
    } catch (RuntimeException | Error e) {
      throw Plugins.failedIn(cell, e);
    }
  }

  /** The same, where the run names a fault with its seed. */
  double acceptanceInRun(int parentZeros, int childZeros) {
    if (landscape.isOptimum(childZeros)) {
      return 1;
    }
    double parent = landscape.value(parentZeros);
    double child = landscape.value(childZeros);
    double chance = algorithm.acceptance(asked, parent, child);
    if (!(chance >= 0 && chance <= 1)) {
      throw new IllegalStateException(
          "its acceptance is %s for a parent of the value %s and a child of %s, but must be from 0 to 1"
              .formatted(chance, Cell.plain(parent), Cell.plain(child)));
    }
    return chance;
  }
}
