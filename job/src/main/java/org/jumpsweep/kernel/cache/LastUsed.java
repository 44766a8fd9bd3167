package org.jumpsweep.kernel.cache;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * What takes longer to make than a short run, and serves all runs of a cell. Each thread keeps that
 * of its last key, so the thing itself needs no lock.
 */
public final class LastUsed<K, V> {
  @SuppressWarnings("ThreadLocalUsage") // Instances are static.
  private final ThreadLocal<Map.Entry<K, V>> last = new ThreadLocal<>();

  private final Function<K, V> maker;

  public LastUsed(Function<K, V> maker) {
    this.maker = maker;
  }

  public V of(K key) {
    Map.Entry<K, V> kept = last.get();
    if (kept == null || !Objects.equals(kept.getKey(), key)) {
      kept = Map.entry(key, maker.apply(key));
      last.set(kept);
    }
    return kept.getValue();
  }
}
