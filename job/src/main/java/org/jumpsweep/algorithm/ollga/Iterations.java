package org.jumpsweep.algorithm.ollga;

import java.util.function.DoubleFunction;
import org.jumpsweep.algorithm.single.OffspringLaw;
import org.jumpsweep.algorithm.single.Parent;
import org.jumpsweep.algorithm.single.Sketch;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.kernel.sampler.CountLaw;

/**
 * A run of the (1+(λ,λ)) GA. It plays iterations one by one, until so many have failed that it pays
 * to work out the chance of a success and skip to it. Iterations have no memory, so the moment of
 * that switch changes nothing but the speed.
 */
final class Iterations {

  private final Parent parent;
  private final Tuning tuning;
  private final RandomStream random;
  private final FlipLaws laws;

  Iterations(Parent parent, FlipLaws laws) {
    this.parent = parent;
    this.laws = laws;
    tuning = laws.tuning;
    random = parent.random();
  }

  Run run() {
    while (parent.isSearching()) {
      improve();
    }
    return parent.result();
  }

  /** Goes on until the parent changes. */
  void improve() {
    improve(Replacements.costInIterations(parent, tuning));
  }

  void playOne() {
    play(tuning.nextOffspring(random), Replacements.lastHopefulSetting(parent, tuning));
  }

  /** Goes on until the parent changes, skipping once {@code patience} iterations have failed. */
  void improve(long patience) {
    int zeros = parent.zeros();
    int lastSetting = Replacements.lastHopefulSetting(parent, tuning);
    for (long failed = 0; parent.isSearching() && parent.zeros() == zeros; failed++) {
      if (failed < patience) {
        play(tuning.nextOffspring(random), lastSetting);
      } else {
        new Wait(parent, laws, offspring -> play(offspring, lastSetting)).skip();
      }
    }
  }

  /** One iteration with this λ. */
  private void play(int offspring, int lastHopefulSetting) {
    int setting = tuning.nextSetting(random);
    if (setting > lastHopefulSetting) {
      parent.spend(2L * offspring);
      parent.worked(50);
      return;
    }
    int flips = laws.flips(parent, setting).next(random);
    boolean isUphill = Uphill.covers(parent, flips, offspring);
    double draw = random.nextDouble();
    int mutant = isUphill ? Uphill.mutant(parent, flips, offspring, draw) : Sketch.UNDECIDED;
    if (mutant == Sketch.UNDECIDED) {
      mutant = Phase.fittestMutant(parent, flips, offspring, draw);
    } else {
      parent.spend(offspring);
      parent.worked(100);
    }
    if (parent.landscape().isOptimum(mutant)) {
      parent.offer(mutant);
    } else if (Replacements.mayReplace(parent, flips, mutant)) {
      int chosen = mutant;
      DoubleFunction<OffspringLaw> children =
          negligible -> laws.children(parent, setting, flips, chosen, negligible);
      draw = random.nextDouble();
      int child =
          isUphill
              ? Uphill.child(parent, children.apply(CountLaw.NEGLIGIBLE), offspring, draw)
              : Sketch.UNDECIDED;
      if (child == Sketch.UNDECIDED) {
        child = Phase.fittestChild(parent, children, flips, offspring, draw);
      } else {
        parent.spend(offspring);
      }
      parent.offer(child);
    } else {
      parent.spend(offspring);
    }
  }
}
