/** Summaries, 95 % intervals and regression. Only {@code doubt} knows what a run is. */
@NullMarked
package org.jumpsweep.stats;

import org.jspecify.annotations.NullMarked;
