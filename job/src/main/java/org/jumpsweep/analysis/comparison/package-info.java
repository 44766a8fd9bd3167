/** Which of the cells with one n, k and start is faster. */
@NullMarked
package org.jumpsweep.analysis.comparison;

import org.jspecify.annotations.NullMarked;
