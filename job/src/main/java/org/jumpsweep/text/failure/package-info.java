/** From a failure to its message and exit code. */
@NullMarked
package org.jumpsweep.text.failure;

import org.jspecify.annotations.NullMarked;
