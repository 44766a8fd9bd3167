package org.jumpsweep.kernel;

import java.util.OptionalLong;

/**
 * The two phases of Theorem 4's proof, in a run that reached the plateau.
 *
 * @param iterations all iterations on the plateau: where an unfinished first phase is censored
 * @param iterationsToHalf until the largest species was at most μ/2 (Lemma 9); empty if the run
 *     ended first
 * @param iterationsDiverse from then until the largest species reached λμ (Lemma 10) or the run
 *     ended; empty if the first phase never ended
 * @param collapsed whether it reached λμ; if not, {@code iterationsDiverse} is censored
 */
public record Phases(
    long iterations,
    OptionalLong iterationsToHalf,
    OptionalLong iterationsDiverse,
    boolean collapsed) {}
