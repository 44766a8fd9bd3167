/** Series of cells, and the models that are fitted to them. */
@NullMarked
package org.jumpsweep.analysis.fit;

import org.jspecify.annotations.NullMarked;
