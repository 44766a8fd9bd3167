/** The columns of the derived tables. */
@NullMarked
package org.jumpsweep.analysis.table;

import org.jspecify.annotations.NullMarked;
