package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;

/**
 * Numbered entries, found by their keys without allocation. The keys' low bits must be spread
 * evenly. Entries may share a key, and the latest of them then comes first.
 */
public final class HashIndex {
  public static final int NONE = -1;

  private final int[] heads;
  private final int[] keys;
  private final int[] next;
  private final int[] previous;

  /** For the entries from 0 to below this size, which is from 2 to 2^29. */
  public HashIndex(int size) {
    heads = new int[2 * Integer.highestOneBit(size)];
    Arrays.fill(heads, NONE);
    keys = new int[size];
    next = new int[size];
    previous = new int[size];
  }

  private int bucket(int key) {
    return key & (heads.length - 1);
  }

  public void add(int entry, int key) {
    int head = heads[bucket(key)];
    keys[entry] = key;
    next[entry] = head;
    previous[entry] = NONE;
    if (head != NONE) {
      previous[head] = entry;
    }
    heads[bucket(key)] = entry;
  }

  public void remove(int entry) {
    if (next[entry] != NONE) {
      previous[next[entry]] = previous[entry];
    }
    if (previous[entry] == NONE) {
      heads[bucket(keys[entry])] = next[entry];
    } else {
      next[previous[entry]] = next[entry];
    }
  }

  public int key(int entry) {
    return keys[entry];
  }

  /** The first entry with this key, or {@link #NONE}. */
  public int first(int key) {
    return find(key, heads[bucket(key)]);
  }

  /** The next entry with the same key, or {@link #NONE}. */
  public int next(int entry) {
    return find(keys[entry], next[entry]);
  }

  private int find(int key, int entry) {
    while (entry != NONE && keys[entry] != key) {
      entry = next[entry];
    }
    return entry;
  }
}
