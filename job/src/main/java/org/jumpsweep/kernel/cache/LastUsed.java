package org.jumpsweep.kernel.cache;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * What takes longer to make than a short run, and serves all runs of a cell. Each thread keeps that
 * of its last key, so the thing itself needs no lock. It yields where another algorithm's run needs
 * the room.
 */
public final class LastUsed<K, V> {
  @SuppressWarnings("ThreadLocalUsage") // Instances are static.
  private final ThreadLocal<SoftReference<Map.Entry<K, V>>> last =
      ThreadLocal.withInitial(() -> new SoftReference<>(null));

  private final Function<K, V> maker;

  public LastUsed(Function<K, V> maker) {
    this.maker = maker;
  }

  public V of(K key) {
    Map.Entry<K, V> kept = last.get().get();
    if (kept == null || !Objects.equals(kept.getKey(), key)) {
      kept = Map.entry(key, maker.apply(key));
      last.set(new SoftReference<>(kept));
    }
    return kept.getValue();
  }
}
