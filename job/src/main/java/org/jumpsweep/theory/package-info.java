/**
 * The paper's formulas, the rival expressions and the GA's exact Markov chain. Expressions inside
 * O(·) are evaluated with natural logarithms and constant 1, and given as log10 since n^k
 * overflows.
 */
@NullMarked
package org.jumpsweep.theory;

import org.jspecify.annotations.NullMarked;
