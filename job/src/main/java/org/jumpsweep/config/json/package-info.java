/** From a file's bytes to JSON values that know their place. */
@NullMarked
package org.jumpsweep.config.json;

import org.jspecify.annotations.NullMarked;
