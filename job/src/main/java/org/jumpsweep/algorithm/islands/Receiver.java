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

  /** By its zeros, the chance of each fitter child in a turn; null until it is added up. */
  private @Nullable NavigableMap<Integer, Double> fitter;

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
    best.worked(30L + x.zeros());
    return shared + Binomial.fair(x.zeros() + y.zeros() - 2 * shared, random);
  }

  /** Takes turns up to the first with a fitter child, but at most so many. Returns how many. */
  private long skip(long most) {
    if (fitter == null) {
      fitter = fitterChildren();
    }
    double chance = 0;
    for (double each : fitter.values()) {
      chance += each;
    }
    long failures = Geometric.invert(StrictMath.log1p(-Math.min(1, chance)), random);
    best.spend(Math.min(failures, most - 1), islands.length + 1L);
    if (failures >= most) {
      best.spend(1);
      return most;
    }
    best.evaluate(zerosAt(chance * random.nextDouble(), fitter));
    forget();
    return failures + 1;
  }

  private NavigableMap<Integer, Double> fitterChildren() {
    Landscape landscape = best.landscape();
    NavigableMap<Integer, Double> chances = new TreeMap<>();
    for (int i = 0; i < islands.length; i++) {
      for (int j = 0; j < i; j++) {
        int shared = islands[i].zerosSharedWith(islands[j]);
        int differing = islands[i].zeros() + islands[j].zeros() - 2 * shared;
        best.worked(30L + islands[i].zeros());
        if (landscape.reaches(best.rank() + 1, shared, shared + differing)) {
          CountLaw taken = CountLaw.binomial(differing, 0.5);
          for (int count = taken.first(); count <= taken.last(); count++) {
            if (landscape.rank(shared + count) > best.rank()) {
              chances.merge(shared + count, taken.chance(count) / pairs(), Double::sum);
            }
          }
        }
      }
    }
    return chances;
  }

  private static int zerosAt(double share, NavigableMap<Integer, Double> chances) {
    for (Map.Entry<Integer, Double> child : chances.entrySet()) {
      share -= child.getValue();
      if (share < 0) {
        return child.getKey();
      }
    }
    // Only rounding leads here.
    return chances.lastKey();
  }
}
