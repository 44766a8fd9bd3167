/** One run of the (μ+1) GA on Jump_k. {@link org.jumpsweep.kernel.Kernel} is the entry point. */
@NullMarked
package org.jumpsweep.kernel;

import org.jspecify.annotations.NullMarked;
