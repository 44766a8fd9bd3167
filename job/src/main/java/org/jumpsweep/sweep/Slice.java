package org.jumpsweep.sweep;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import org.jumpsweep.kernel.Heartbeat;

/** Units of work of one cell, runs or chunks, at ascending positions that may have gaps. */
sealed interface Slice extends Serializable permits RunSlice, ChunkSlice {
  /** What a unit took and gave. */
  record Cost(double seconds, long evaluations, long rows) {}

  /** The first position from this one on that holds a unit; {@link #end} if there is none. */
  int next(int position);

  int end();

  /** How many units there are. Quick only for a slice made by {@link #head}. */
  int count();

  /** At most this many of the first units, small enough to ship. */
  Slice head(int units);

  /** All but the first positions, as many as {@link #end} says of a head. */
  Slice drop(int positions);

  /** Makes the unit at this position, and only then writes its result. */
  Cost perform(int position, Heartbeat heartbeat, DataOutputStream out) throws IOException;

  /** The unit at this position, for a message. */
  String describe(int position);

  default boolean isEmpty() {
    return next(0) == end();
  }
}
