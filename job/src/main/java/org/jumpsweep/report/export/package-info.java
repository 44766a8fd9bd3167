/** A folder's progress in the format of another tool. */
@NullMarked
package org.jumpsweep.report.export;

import org.jspecify.annotations.NullMarked;
