/** Parts, the files that hold runs with their recordings: scanned, compared and rewritten. */
@NullMarked
package org.jumpsweep.store.part;

import org.jspecify.annotations.NullMarked;
