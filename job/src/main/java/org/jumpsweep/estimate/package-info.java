/** Expected runtimes of cells, computed in independent chunks. */
@NullMarked
package org.jumpsweep.estimate;

import org.jspecify.annotations.NullMarked;
