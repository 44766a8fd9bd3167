package org.jumpsweep.estimate;

/**
 * The parts of a runtime from a uniform start: approach + collapse chance · rest. A run's approach
 * lasts until it finds the optimum or collapses, that is, first is one species on the plateau.
 *
 * @param approachMean the approach's mean evaluations
 * @param approachRelError the relative standard error of that mean
 * @param approachRuns how many approaches were simulated
 * @param collapseChance the chance that an approach ends in a collapse
 * @param collapseError its standard error, and at least its upper limit while none has collapsed
 * @param log10Rest log10 of the expected evaluations after a collapse
 * @param restRelError their relative standard error
 * @param restMethod how they were computed
 */
public record RenewalParts(
    double approachMean,
    double approachRelError,
    long approachRuns,
    double collapseChance,
    double collapseError,
    double log10Rest,
    double restRelError,
    Method restMethod) {}
