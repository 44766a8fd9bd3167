package org.jumpsweep.sweep;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;

/**
 * A line between the driver and those of its tasks that share its JVM. It gives the progress bar a
 * rate during long runs, and lets a stopping sweep collect from tasks at once. A task elsewhere
 * gets a link that leads nowhere, and no result depends on it.
 */
final class LocalLink {
  private static final Map<String, LocalLink> OPEN = new ConcurrentHashMap<>();

  final String id = UUID.randomUUID().toString();
  final DoubleAdder evaluations = new DoubleAdder();

  /** The speed of each batch's first run, by the batch's id, once that run has proved long. */
  final Map<Long, Double> evaluationsPerSecond = new ConcurrentHashMap<>();

  volatile boolean stopping;

  static LocalLink open() {
    LocalLink link = new LocalLink();
    OPEN.put(link.id, link);
    return link;
  }

  static LocalLink find(String id) {
    return OPEN.getOrDefault(id, new LocalLink());
  }

  void close() {
    stopping = true;
    OPEN.remove(id);
  }
}
