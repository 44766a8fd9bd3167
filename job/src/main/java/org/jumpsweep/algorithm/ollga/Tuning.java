package org.jumpsweep.algorithm.ollga;

import java.util.List;
import org.jumpsweep.kernel.RandomStream;

/**
 * How an iteration comes by its parameters: λ, and independently of it a setting that gives the
 * mutation rate and the bias. Settings are numbered from 1.
 */
interface Tuning {
  int nextOffspring(RandomStream random);

  /** The law of λ, in blocks of rising values. */
  List<OffspringBlock> blocks();

  int nextSetting(RandomStream random);

  double chanceOf(int setting);

  double mutationRate(int setting);

  double bias(int setting);

  /**
   * The last setting in which n · mutation rate · bias is at most this strength, or 0 if there is
   * none. But for the choice of the fittest mutant, a child is a mutant of that strength.
   */
  int lastSettingUpTo(double strength);

  default int mostOffspring() {
    return blocks().get(blocks().size() - 1).last();
  }
}
