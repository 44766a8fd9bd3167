/** The ways to store a GA's population, and to cross and mutate in each. */
@NullMarked
package org.jumpsweep.algorithm.ga.population;

import org.jspecify.annotations.NullMarked;
