/** From stored runs and estimates to the tables cells, series and fits. */
@NullMarked
package org.jumpsweep.analysis;

import org.jspecify.annotations.NullMarked;
