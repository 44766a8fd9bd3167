/** What the built-in algorithms share. Each has a package of its own below this one. */
@NullMarked
package org.jumpsweep.algorithm;

import org.jspecify.annotations.NullMarked;
