/** Numbers and expressions over the axes. */
@NullMarked
package org.jumpsweep.config.expression;

import org.jspecify.annotations.NullMarked;
