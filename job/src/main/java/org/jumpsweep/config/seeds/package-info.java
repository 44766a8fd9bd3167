/** Sets of runs, held as ranges of seeds. */
@NullMarked
package org.jumpsweep.config.seeds;

import org.jspecify.annotations.NullMarked;
