/** Cells and series as a report chooses, names and charts them. */
@NullMarked
package org.jumpsweep.report.series;

import org.jspecify.annotations.NullMarked;
