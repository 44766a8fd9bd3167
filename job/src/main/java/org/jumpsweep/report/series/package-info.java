/** Series of cells as panels, marks and captions. */
@NullMarked
package org.jumpsweep.report.series;

import org.jspecify.annotations.NullMarked;
