package org.jumpsweep.estimate;

import java.util.OptionalDouble;

/**
 * A cell's expected runtime in evaluations.
 *
 * @param method the method used, never {@link Method#AUTO}
 * @param log10Mean empty if the work limit came before any value
 * @param relError the relative standard error, 0 if exact; empty if unknown
 * @param converged whether the error asked for was reached within the work limit
 * @param steps the work done
 */
public record Estimate(
    Method method,
    OptionalDouble log10Mean,
    OptionalDouble relError,
    boolean converged,
    long steps) {}
