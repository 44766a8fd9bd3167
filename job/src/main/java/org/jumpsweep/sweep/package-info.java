/** Works out what a config still needs, and schedules it on Spark. */
@NullMarked
package org.jumpsweep.sweep;

import org.jspecify.annotations.NullMarked;
