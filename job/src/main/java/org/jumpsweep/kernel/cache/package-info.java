/** What is kept from one run for the next. No result depends on it. */
@NullMarked
package org.jumpsweep.kernel.cache;

import org.jspecify.annotations.NullMarked;
