package org.jumpsweep.algorithm.islands;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.Best;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.CountLaw;
import org.jumpsweep.kernel.sampler.Geometric;

/**
 * Evaluates the uniform crossover of two different islands. Nothing returns to them, so a child
 * matters only if it is fitter than the best point so far.
 *
 * <p>It makes children one by one, until the islands have stood still for so long that it pays to
 * add up the chance of such a child and skip to it. Its turns have no memory, so the moment of that
 * switch changes nothing but the speed.
 */
final class Receiver {
  /** Adding up a pair's chances takes about as long as so many turns. Decides trajectories. */
  private static final int TURNS_PER_PAIR = 2;

  private final Island[] islands;
  private final RandomStream random;
  private final Best best;
  private final long patience;
  private long turnsAlike;

  /** Null until it is added up. */
  private @Nullable ChildLaw fitter;

  Receiver(Island[] islands, RandomStream random, Best best) {
    this.islands = islands;
    this.random = random;
    this.best = best;
    patience = TURNS_PER_PAIR * pairs();
  }

  private long pairs() {
    return islands.length * (islands.length - 1L) / 2;
  }

  /** To be called when an island or the best has changed. */
  void forget() {
    turnsAlike = 0;
    fitter = null;
  }

  /** Takes turns, between each two of which every island makes a step that changes nothing. */
  void takeTurns(long turns) {
    for (long left = turns; left > 0 && best.isSearching(); ) {
      if (turnsAlike++ < patience) {
        best.evaluate(child());
        left--;
      } else {
        left -= skip(left);
      }
      if (left > 0 && best.isSearching()) {
        best.spend(islands.length);
      }
    }
  }

  /** It has the zeros that its parents share, and each of their others with chance 1/2. */
  private int child() {
    long word = random.nextLong();
    int first = random.below(islands.length, (int) word);
    int second = random.below(islands.length - 1, (int) (word >>> Integer.SIZE));
    Island x = islands[first];
    Island y = islands[second < first ? second : second + 1];
    int shared = x.zerosSharedWith(y);
    best.worked(30L + x.zeros);
    return shared + Binomial.fair(x.zeros + y.zeros - 2 * shared, random);
  }

  /** Takes turns up to the first with a fitter child, but at most so many. Returns how many. */
  private long skip(long most) {
    if (fitter == null) {
      fitter = fitterChildren();
    }
    double chance = fitter.total();
    long failures = Geometric.invert(StrictMath.log1p(-Math.min(1, chance)), random);
    best.spend(Math.min(failures, most - 1), islands.length + 1L);
    if (failures >= most) {
      best.spend(1);
      return most;
    }
    best.evaluate(fitter.zerosAt(chance * random.nextDouble()));
    forget();
    return failures + 1;
  }

  private ChildLaw fitterChildren() {
    Landscape landscape = best.landscape();
    ChildLaw chances = new ChildLaw();
    for (int i = 0; i < islands.length; i++) {
      for (int j = 0; j < i; j++) {
        int shared = islands[i].zerosSharedWith(islands[j]);
        int differing = islands[i].zeros + islands[j].zeros - 2 * shared;
        best.worked(30L + islands[i].zeros);
        if (landscape.reaches(best.rank() + 1, shared, shared + differing)) {
          CountLaw taken = CountLaw.binomial(differing, 0.5);
          for (int count = taken.first(); count <= taken.last(); count++) {
            if (landscape.rank(shared + count) > best.rank()) {
              chances.add(shared + count, taken.chance(count) / pairs());
            }
          }
        }
      }
    }
    return chances;
  }

  /** By its zeros, the chance of a child in a turn. They come in long stretches, so in blocks. */
  private static final class ChildLaw {
    private static final int BLOCK = 32;

    private final NavigableMap<Integer, double[]> blocks = new TreeMap<>();
    private double[] block = {};
    private int first = -BLOCK;
    private int last;

    void add(int zeros, double chance) {
      if (zeros < first || zeros >= first + BLOCK) {
        first = zeros - zeros % BLOCK;
        block = blocks.computeIfAbsent(first, absent -> new double[BLOCK]);
      }
      block[zeros - first] += chance;
      last = Math.max(last, zeros);
    }

    double total() {
      double total = 0;
      for (double[] chances : blocks.values()) {
        for (double chance : chances) {
          total += chance;
        }
      }
      return total;
    }

    int zerosAt(double share) {
      for (Map.Entry<Integer, double[]> chances : blocks.entrySet()) {
        for (int i = 0; i < BLOCK; i++) {
          share -= chances.getValue()[i];
          if (share < 0) {
            return chances.getKey() + i;
          }
        }
      }
      // Only rounding leads here.
      return last;
    }
  }
}
