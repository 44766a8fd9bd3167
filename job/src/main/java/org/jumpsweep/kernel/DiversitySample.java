package org.jumpsweep.kernel;

import java.util.List;

/**
 * The population after some iterations on the plateau.
 *
 * @param iteration 0 is the first with the whole population on the plateau
 * @param frequencies at index d, the share of the μ(μ−1)/2 pairs at Hamming distance 2d, for d from
 *     0 to k
 * @param species how many different individuals there are
 * @param largestSpecies how often the commonest one occurs
 */
public record DiversitySample(
    long iteration, List<Double> frequencies, int species, int largestSpecies) {}
