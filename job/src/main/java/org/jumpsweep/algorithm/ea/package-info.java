/** The (1+1) EA, with standard or heavy-tailed mutation. */
@NullMarked
package org.jumpsweep.algorithm.ea;

import org.jspecify.annotations.NullMarked;
