/** What a config will cost, from a few seconds of its own work. */
@NullMarked
package org.jumpsweep.sweep.pilot;

import org.jspecify.annotations.NullMarked;
