/** Rows as an aligned table, CSV or JSON. */
@NullMarked
package org.jumpsweep.text.print;

import org.jspecify.annotations.NullMarked;
