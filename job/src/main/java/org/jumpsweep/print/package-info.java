/** Rows as an aligned table, CSV or JSON. */
@NullMarked
package org.jumpsweep.print;

import org.jspecify.annotations.NullMarked;
