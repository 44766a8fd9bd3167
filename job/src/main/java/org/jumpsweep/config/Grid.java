package org.jumpsweep.config;

import java.util.List;
import java.util.Optional;
import org.jumpsweep.config.expression.Formula;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.kernel.Start;

/**
 * One grid as it was read, with stand-ins for what was refused.
 *
 * @param axes in the order of {@link GridAxis#OF_CELL}
 * @param where the condition, if any; it is undefined everywhere if it was refused
 * @param complete whether nothing in the grid was refused
 */
record Grid(
    Place place,
    List<AxisValues> axes,
    List<Start> starts,
    Optional<Formula> where,
    Place wherePlace,
    Seeds seeds,
    boolean complete) {

  /** How many cells there are before {@code where}, at least. */
  double leastSize() {
    double size = starts.size();
    for (AxisValues axis : axes) {
      size *= axis.leastSize();
    }
    return size;
  }
}
