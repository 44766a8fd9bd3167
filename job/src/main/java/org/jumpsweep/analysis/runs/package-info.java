/** The stored runs as Spark's rows, in the order in which the statistics take them. */
@NullMarked
package org.jumpsweep.analysis.runs;

import org.jspecify.annotations.NullMarked;
