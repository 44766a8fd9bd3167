package org.jumpsweep.config.seeds;

import java.io.Serializable;

/** The {@code count} ascending seeds first, first + step, and so on. */
public record SeedRange(long first, long step, long count) implements Serializable {
  /** The seed at this index, from 0. */
  public long get(long index) {
    return first + index * step;
  }
}
