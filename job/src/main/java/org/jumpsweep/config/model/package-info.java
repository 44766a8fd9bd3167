/** The formulas that a config wants fitted to its runtimes. */
@NullMarked
package org.jumpsweep.config.model;

import org.jspecify.annotations.NullMarked;
