/** Starts Spark here, or hands the job to a cluster. */
@NullMarked
package org.jumpsweep.sweep.launch;

import org.jspecify.annotations.NullMarked;
