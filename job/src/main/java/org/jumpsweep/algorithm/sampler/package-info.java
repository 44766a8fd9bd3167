/** The flips of standard bit mutation in a cell, sampled in the ways that the engines need. */
@NullMarked
package org.jumpsweep.algorithm.sampler;

import org.jspecify.annotations.NullMarked;
