package org.jumpsweep.estimate;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A cell's expected runtime in evaluations.
 *
 * @param method the method used, never {@link Method#AUTO}
 * @param log10Mean empty if the work limit came before any value
 * @param relError the relative standard error, 0 if exact; empty if unknown
 * @param converged whether the error asked for was reached within the work limit
 * @param steps the work done
 * @param parts present if {@link Method#RENEWAL} gave a value
 * @param version the {@link #VERSION} that made it
 */
public record Estimate(
    Method method,
    OptionalDouble log10Mean,
    OptionalDouble relError,
    boolean converged,
    long steps,
    Optional<RenewalParts> parts,
    int version) {
  /** Raised when chunks change their meaning, or when a method is found to have misled. */
  public static final int VERSION = 5;

  /** An estimate of this version, without parts. */
  public Estimate(
      Method method,
      OptionalDouble log10Mean,
      OptionalDouble relError,
      boolean converged,
      long steps) {
    this(method, log10Mean, relError, converged, steps, Optional.empty(), VERSION);
  }

  static Estimate withoutValue(Method method, long steps) {
    return new Estimate(method, OptionalDouble.empty(), OptionalDouble.empty(), false, steps);
  }

  /**
   * The parts of a runtime from a uniform start: approach + collapse chance · rest. A run's
   * approach lasts until it finds the optimum or collapses, that is, first is one species on the
   * plateau.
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
}
