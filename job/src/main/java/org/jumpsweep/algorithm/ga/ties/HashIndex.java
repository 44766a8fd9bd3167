package org.jumpsweep.algorithm.ga.ties;

import java.util.Arrays;

/** Numbered entries, found by their keys without allocation. Entries may share a key. */
final class HashIndex {
  static final int NONE = -1;

  private static final int GOLDEN_RATIO = 0x9e3779b9;

  private final int shift;
  private final int[] heads;
  private final int[] keys;
  private final int[] next;
  private final int[] previous;

  /** For the entries from 0 to below this size, which is from 2 to 2^29. */
  HashIndex(int size) {
    shift = Integer.numberOfLeadingZeros(size);
    heads = new int[1 << (Integer.SIZE - shift)];
    Arrays.fill(heads, NONE);
    keys = new int[size];
    next = new int[size];
    previous = new int[size];
  }

  private int bucket(int key) {
    return (key * GOLDEN_RATIO) >>> shift;
  }

  void add(int entry, int key) {
    int head = heads[bucket(key)];
    keys[entry] = key;
    next[entry] = head;
    previous[entry] = NONE;
    if (head != NONE) {
      previous[head] = entry;
    }
    heads[bucket(key)] = entry;
  }

  void remove(int entry) {
    if (next[entry] != NONE) {
      previous[next[entry]] = previous[entry];
    }
    if (previous[entry] == NONE) {
      heads[bucket(keys[entry])] = next[entry];
    } else {
      next[previous[entry]] = next[entry];
    }
  }

  int key(int entry) {
    return keys[entry];
  }

  /** The first entry with this key, or {@link #NONE}. */
  int first(int key) {
    return find(key, heads[bucket(key)]);
  }

  /** The next entry with the same key, or {@link #NONE}. */
  int next(int entry) {
    return find(keys[entry], next[entry]);
  }

  private int find(int key, int entry) {
    while (entry != NONE && keys[entry] != key) {
      entry = next[entry];
    }
    return entry;
  }
}
