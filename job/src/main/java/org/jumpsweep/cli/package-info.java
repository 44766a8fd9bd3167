/** Arguments, progress, messages and exit codes. */
@NullMarked
package org.jumpsweep.cli;

import org.jspecify.annotations.NullMarked;
