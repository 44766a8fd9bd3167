package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;

/**
 * Numbered entries, found by their keys without allocation. The keys' low bits must be spread
 * evenly. Entries may share a key, and the latest of them then comes first.
 */
public final class HashIndex {
  public static final int NONE = -1;

  private final int[] keys;
  private final int buckets;

  /** By entry, and after those by bucket: what follows it in the bucket's list. */
  private final int[] next;

  /** By entry plus 1, so that {@link #NONE} has a place too. */
  private final int[] previous;

  /** For the entries from 0 to below this size, which is from 2 to 2^29. */
  public HashIndex(int size) {
    keys = new int[size];
    buckets = 2 * Integer.highestOneBit(size);
    previous = new int[size + 1];
    next = new int[size + buckets];
    Arrays.fill(next, NONE);
  }

  private int head(int key) {
    return keys.length + (key & (buckets - 1));
  }

  public void add(int entry, int key) {
    keys[entry] = key;
    link(entry, next[head(key)]);
    link(head(key), entry);
  }

  public void remove(int entry) {
    link(previous[entry + 1], next[entry]);
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to + 1] = from;
  }

  public int key(int entry) {
    return keys[entry];
  }

  /** The first entry with this key, or {@link #NONE}. */
  public int first(int key) {
    return find(key, next[head(key)]);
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
