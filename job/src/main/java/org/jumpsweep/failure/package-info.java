/** From a failure to its message and exit code. */
@NullMarked
package org.jumpsweep.failure;

import org.jspecify.annotations.NullMarked;
