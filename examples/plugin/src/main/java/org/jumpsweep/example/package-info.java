/** An algorithm that jumpsweep finds on JUMPSWEEP_CLASSPATH: a starting point for your own. */
@NullMarked
package org.jumpsweep.example;

import org.jspecify.annotations.NullMarked;
