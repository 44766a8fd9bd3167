/** The report's sections on the recordings. */
@NullMarked
package org.jumpsweep.report.plateau;

import org.jspecify.annotations.NullMarked;
