/** Each built-in algorithm as a literal loop: the baselines of the benchmarks. */
@NullMarked
package org.jumpsweep.plain;

import org.jspecify.annotations.NullMarked;
