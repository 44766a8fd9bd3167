/** Makes the missing runs and estimates as Spark tasks. */
@NullMarked
package org.jumpsweep.sweep;

import org.jspecify.annotations.NullMarked;
