/** What the recordings say of the population on the plateau. */
@NullMarked
package org.jumpsweep.analysis.plateau;

import org.jspecify.annotations.NullMarked;
