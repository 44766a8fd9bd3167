/** Spends a limited number of steps on rounds of independent chunks, and pools what they show. */
@NullMarked
package org.jumpsweep.estimate.chunks;

import org.jspecify.annotations.NullMarked;
