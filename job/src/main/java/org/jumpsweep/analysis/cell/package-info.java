/** What is known of each cell's runtime. */
@NullMarked
package org.jumpsweep.analysis.cell;

import org.jspecify.annotations.NullMarked;
