/** The (μ+1) GA's fast engines. */
@NullMarked
package org.jumpsweep.algorithm.ga;

import org.jspecify.annotations.NullMarked;
