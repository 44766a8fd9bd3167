/**
 * The public API: cells, runs, and the contract of an algorithm. {@link
 * org.jumpsweep.kernel.Kernel} is the entry point.
 */
@NullMarked
package org.jumpsweep.kernel;

import org.jspecify.annotations.NullMarked;
