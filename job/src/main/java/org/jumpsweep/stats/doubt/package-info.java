/** Decides whether a cell's measured mean can be read as its expected runtime. */
@NullMarked
package org.jumpsweep.stats.doubt;

import org.jspecify.annotations.NullMarked;
