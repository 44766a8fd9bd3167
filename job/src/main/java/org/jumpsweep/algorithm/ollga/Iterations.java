package org.jumpsweep.algorithm.ollga;

import java.util.function.DoubleFunction;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;

/**
 * The iterations of the (1+(λ,λ)) GA. They are played one by one, until so many have failed that it
 * pays to {@link Wait} for a success. They have no memory, so the moment of that switch changes
 * nothing but the speed.
 */
record Iterations(Parent parent, Tuning tuning) {
  /** Goes on until the parent changes. */
  void improve() {
    int lastSetting = tuning.lastHopefulSetting(parent);
    improve(Wait.costInIterations(parent, tuning, lastSetting), lastSetting);
  }

  /** The same, skipping once {@code patience} iterations have failed. */
  void improve(long patience, int lastSetting) {
    int zeros = parent.zeros();
    for (long failed = 0; parent.isSearching() && parent.zeros() == zeros; failed++) {
      if (failed < patience) {
        play(tuning.nextOffspring(parent.random()), lastSetting);
      } else {
        new Wait(parent, tuning).skip(offspring -> play(offspring, lastSetting));
      }
    }
  }

  /** One iteration with this λ. */
  void play(int offspring, int lastHopefulSetting) {
    int setting = tuning.nextSetting(parent.random());
    if (setting > lastHopefulSetting) {
      parent.spend(2L * offspring);
      parent.worked(50);
      return;
    }
    int flips = tuning.flips(setting).next(parent.random());
    parent.worked(100L + flips);
    Phase phase = new Phase(parent, offspring);
    int uphill = Uphill.direction(parent, flips, offspring);
    int mutant = phase.fittestMutant(flips, uphill);
    if (parent.landscape().isOptimum(mutant)) {
      parent.offer(mutant);
    } else if (Replacement.isPossible(parent, flips, mutant)) {
      DoubleFunction<OffspringLaw> children =
          negligible -> tuning.children(parent, setting, flips, mutant, negligible);
      parent.offer(phase.fittestChild(children, flips, uphill));
    } else {
      parent.spend(offspring);
    }
  }
}
