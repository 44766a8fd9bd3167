/** Summaries, 95 % intervals and regression. Nothing here knows the GA or Spark. */
@NullMarked
package org.jumpsweep.stats;

import org.jspecify.annotations.NullMarked;
