/** The read-only SQL shell on a results folder. */
@NullMarked
package org.jumpsweep.sql;

import org.jspecify.annotations.NullMarked;
