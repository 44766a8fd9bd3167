/** Watches a population on the plateau without changing the run. */
@NullMarked
package org.jumpsweep.algorithm.ga.probe;

import org.jspecify.annotations.NullMarked;
