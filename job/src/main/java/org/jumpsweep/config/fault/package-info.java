/** What is wrong with a config, where it stands, and how to mend it. */
@NullMarked
package org.jumpsweep.config.fault;

import org.jspecify.annotations.NullMarked;
