/**
 * What the built-in algorithms share. Each has a package of its own below this one.
 *
 * <p>Numbers that are marked "Decides trajectories" may look like tuning, since other values give
 * the same distribution. But they change which random numbers a run draws, and so every stored run.
 */
@NullMarked
package org.jumpsweep.algorithm;

import org.jspecify.annotations.NullMarked;
