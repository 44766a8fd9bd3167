/**
 * Simulates the plateau level by level, so that rare steps need not be waited for. A population's
 * level is k minus the number of zeros that all its individuals share.
 */
@NullMarked
package org.jumpsweep.estimate.levels;

import org.jspecify.annotations.NullMarked;
