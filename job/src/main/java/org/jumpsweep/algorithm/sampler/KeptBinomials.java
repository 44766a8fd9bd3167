package org.jumpsweep.algorithm.sampler;

import java.util.HashMap;
import java.util.Map;
import org.jumpsweep.kernel.sampler.CountLaw;

/** Binomial laws that recur in one thread's runs. Once they fill their room, it starts afresh. */
public final class KeptBinomials {
  private record Tosses(int trials, double chance) {}

  private final Map<Tosses, CountLaw> laws = new HashMap<>();
  private final long room;
  private long bytes;

  public KeptBinomials(long bytes) {
    room = bytes;
  }

  public CountLaw of(int trials, double chance) {
    CountLaw law = laws.get(new Tosses(trials, chance));
    if (law == null) {
      if (bytes > room) {
        laws.clear();
        bytes = 0;
      }
      law = CountLaw.binomial(trials, chance);
      laws.put(new Tosses(trials, chance), law);
      bytes += 200 + 3L * Double.BYTES * law.size();
    }
    return law;
  }
}
