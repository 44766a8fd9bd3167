package org.jumpsweep.sweep.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.config.seeds.RunSet;
import org.jumpsweep.config.seeds.SeedRange;

/** Numbers a cell's runs from 0, set after set, so that one bit can stand for a run. */
final class SeedIndex {
  static final int ABSENT = -1;

  /** A list of seeds becomes very many short ranges, too many to search one by one. */
  private static final int SHORT = 16;

  final List<RunSet> sets;
  private final int[] offsets;
  private final Map<Long, Integer> inShortRanges = new HashMap<>();
  private final List<Integer> longRanges = new ArrayList<>();
  private int lastHit;

  SeedIndex(List<RunSet> sets) {
    this.sets = sets;
    offsets = new int[sets.size() + 1];
    for (int set = 0; set < sets.size(); set++) {
      SeedRange seeds = sets.get(set).seeds();
      offsets[set + 1] = Math.toIntExact(offsets[set] + seeds.count());
      if (seeds.count() > SHORT) {
        longRanges.add(set);
      } else {
        for (int i = 0; i < seeds.count(); i++) {
          inShortRanges.put(seeds.get(i), offsets[set] + i);
        }
      }
    }
  }

  int size() {
    return offsets[sets.size()];
  }

  /** The number of a set's first run. */
  int offset(int set) {
    return offsets[set];
  }

  RunSet setOf(int run) {
    int found = Arrays.binarySearch(offsets, run);
    return sets.get(found >= 0 ? found : -found - 2);
  }

  /** The number of the run with this seed, or {@link #ABSENT}. */
  int find(long seed) {
    Integer listed = inShortRanges.get(seed);
    if (listed != null) {
      return listed;
    }
    for (int i = 0; i < longRanges.size(); i++) {
      int candidate = (lastHit + i) % longRanges.size();
      int set = longRanges.get(candidate);
      SeedRange seeds = sets.get(set).seeds();
      // Unsigned, since two seeds may be further apart than the largest long.
      long distance = seed - seeds.first();
      long index = Long.divideUnsigned(distance, seeds.step());
      if (Long.compareUnsigned(index, seeds.count()) < 0 && seeds.get(index) == seed) {
        lastHit = candidate;
        return offsets[set] + (int) index;
      }
    }
    return ABSENT;
  }
}
