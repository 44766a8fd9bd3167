/** Distributions, sampled from a run's random stream alike on every JVM. */
@NullMarked
package org.jumpsweep.algorithm.sampler;

import org.jspecify.annotations.NullMarked;
