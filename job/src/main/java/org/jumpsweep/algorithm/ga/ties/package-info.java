/** Who leaves the GA's population: the least fit, and the rules that choose among them. */
@NullMarked
package org.jumpsweep.algorithm.ga.ties;

import org.jspecify.annotations.NullMarked;
