package org.jumpsweep.algorithm;

import org.jumpsweep.kernel.Knowledge;

/** What is known of every algorithm that holds one parent, and never takes a less fit one. */
public interface ElitistParent extends Knowledge {
  @Override
  default boolean isElitist() {
    return true;
  }

  /** There is no diversity to lose. */
  @Override
  default double collapsedAfter() {
    return 0;
  }
}
