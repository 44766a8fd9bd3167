/** The values that a config gives an axis: numbers, words, expressions and ranges. */
@NullMarked
package org.jumpsweep.config.values;

import org.jspecify.annotations.NullMarked;
