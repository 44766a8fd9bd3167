package org.jumpsweep.kernel;

import java.util.List;
import java.util.Optional;

/**
 * A run's outcome with its recordings. A recording is empty if its probe was not asked for. All but
 * the progress are also empty if the run ended before the whole population was on the plateau.
 */
public record Run(
    Outcome outcome,
    List<DiversitySample> diversity,
    List<Transition> transitions,
    Optional<Phases> phases,
    List<Improvement> progress) {}
