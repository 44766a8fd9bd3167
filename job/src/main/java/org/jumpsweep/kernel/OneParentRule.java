package org.jumpsweep.kernel;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jumpsweep.kernel.Mutation.Bitwise;
import org.jumpsweep.kernel.Mutation.Flipping;
import org.jumpsweep.kernel.Mutation.HeavyTailed;

/**
 * What a {@link OneParentAlgorithm} answers in one cell, checked, and by numbers of zeros. Its runs
 * and its exact runtime both follow this.
 */
public final class OneParentRule {
  /** Just above the logarithm of the least double that has all its digits. */
  private static final double LOG_OF_TINY = -708;

  private final OneParentAlgorithm algorithm;
  private final Cell cell;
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

  /** The rule outside a run. Here and in its methods, a fault is a {@link PluginException}. */
  public static OneParentRule of(OneParentAlgorithm algorithm, Cell cell) {
    return guarded(cell, () -> new OneParentRule(algorithm, cell));
  }

  private static <T> T guarded(Cell cell, Callable<T> call) {
    try {
      return call.call();
    } catch (Exception | Error e) {
      throw PluginException.inCell(cell, "", Plugins.describe(e), e);
    }
  }

  private Mutation checked(Mutation given) {
    int n = cell.n();
    if (given instanceof Bitwise each) {
      return each.rate() % 1 == 0 ? Mutation.flipping(each.rate() == 0 ? 0 : n) : given;
    }
    int bits = given instanceof HeavyTailed law ? law.most() : ((Flipping) given).bits();
    if (bits > n) {
      throw new IllegalStateException("its mutation flips %s bits, but n is %s".formatted(bits, n));
    }
    return n == 1 ? Mutation.flipping(bits) : given;
  }

  /** One with a certain number of flips is a {@link Flipping}. Any other can make every point. */
  public Mutation mutation() {
    return mutation;
  }

  public int offspring() {
    return offspring;
  }

  /** The chance that the run goes on from this child, or ends with it. */
  public double acceptance(int parentZeros, int childZeros) {
    return guarded(cell, () -> acceptanceInRun(parentZeros, childZeros));
  }

  /** The natural logarithm of an acceptance that is 0 or lacks digits as a double. */
  public double logOfTinyAcceptance(int parentZeros, int childZeros) {
    double parent = landscape.value(parentZeros);
    double child = landscape.value(childZeros);
    double log = guarded(cell, () -> algorithm.logAcceptance(asked, parent, child));
    if (!(log < LOG_OF_TINY)) {
      throw fault(
          "its logAcceptance is %s for a parent of the value %s and a child of %s, but must be the natural logarithm of its acceptance, which is below 1e-307"
              .formatted(log, Cell.plain(parent), Cell.plain(child)));
    }
    return log;
  }

  /**
   * Fails if this tiny acceptance has underflowed, and the algorithm gives no logarithm. A true 0
   * comes abruptly, while an underflow passes the subnormal numbers as the child's value moves away
   * from the parent's.
   */
  public void requireNoUnderflow(int parentZeros, int childZeros) {
    double parent = landscape.value(parentZeros);
    double child = landscape.value(childZeros);
    if (guarded(cell, () -> !givesLogarithm() && fadesOut(parent, child))) {
      throw fault(
          "its acceptance is too small for a double for a parent of the value %s and a child of %s; override logAcceptance, as examples/Metropolis.java does"
              .formatted(Cell.plain(parent), Cell.plain(child)));
    }
  }

  private boolean givesLogarithm() throws NoSuchMethodException {
    Class<?>[] types = {Cell.class, double.class, double.class};
    Class<?> giver = algorithm.getClass().getMethod("logAcceptance", types).getDeclaringClass();
    return giver != OneParentAlgorithm.class;
  }

  private boolean fadesOut(double parent, double child) {
    double near = parent;
    double far = child;
    for (double value = child; ; ) {
      double chance = algorithm.acceptance(asked, parent, value);
      if (chance > 0 && chance < Double.MIN_NORMAL) {
        return true;
      }
      near = chance > 0 ? value : near;
      far = chance > 0 ? far : value;
      value = near / 2 + far / 2;
      if (!(Math.min(near, far) < value && value < Math.max(near, far))) {
        return false;
      }
    }
  }

  /** A fault of the algorithm in this cell. */
  public PluginException fault(String trouble) {
    return PluginException.inCell(cell, "", trouble, null);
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
