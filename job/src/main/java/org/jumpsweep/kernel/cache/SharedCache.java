package org.jumpsweep.kernel.cache;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * What is dear to make and serves all threads. It keeps the last used within a share of the heap,
 * and yields even those where a run needs the room.
 */
public final class SharedCache<K, V> {
  private record Kept<V>(SoftReference<V> value, long bytes) {}

  private final Map<K, Kept<V>> kept = new LinkedHashMap<>(16, 0.75f, true);
  private final ToLongFunction<V> bytesOf;
  private long room;

  public SharedCache(long bytes, ToLongFunction<V> bytesOf) {
    room = bytes;
    this.bytesOf = bytesOf;
  }

  /** Other threads wait while one makes a value, which they would mostly make too. */
  public synchronized V of(K key, Supplier<V> maker) {
    Kept<V> old = kept.get(key);
    V value = old == null ? null : old.value.get();
    if (value == null) {
      value = maker.get();
      long bytes = bytesOf.applyAsLong(value);
      kept.put(key, new Kept<>(new SoftReference<>(value), bytes));
      room -= old == null ? bytes : bytes - old.bytes;
      for (var oldest = kept.values().iterator(); room < 0 && kept.size() > 1; oldest.remove()) {
        room += oldest.next().bytes;
      }
    }
    return value;
  }
}
