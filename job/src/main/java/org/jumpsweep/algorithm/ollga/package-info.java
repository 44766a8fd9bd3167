/** The (1+(λ,λ)) GA, with fixed or heavy-tailed parameters. */
@NullMarked
package org.jumpsweep.algorithm.ollga;

import org.jspecify.annotations.NullMarked;
