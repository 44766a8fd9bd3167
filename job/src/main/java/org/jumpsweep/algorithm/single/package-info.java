/** What algorithms with a single parent share: they follow its number of zeros, not its bits. */
@NullMarked
package org.jumpsweep.algorithm.single;

import org.jspecify.annotations.NullMarked;
