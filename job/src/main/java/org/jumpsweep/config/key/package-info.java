/** Which keys a config's objects take, and what to say of any other. */
@NullMarked
package org.jumpsweep.config.key;

import org.jspecify.annotations.NullMarked;
