/** JSON to a checked, lazily expanded grid. */
@NullMarked
package org.jumpsweep.config;

import org.jspecify.annotations.NullMarked;
