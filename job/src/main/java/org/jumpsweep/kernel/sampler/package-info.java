/** Distributions, sampled from a run's random stream alike on every JVM. No part of the API. */
@NullMarked
package org.jumpsweep.kernel.sampler;

import org.jspecify.annotations.NullMarked;
