/** One writer at a time, whose changes survive a crash whole or not at all. */
@NullMarked
package org.jumpsweep.store.journal;

import org.jspecify.annotations.NullMarked;
