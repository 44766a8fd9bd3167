package org.jumpsweep.estimate.levels;

/** A simulated population, and the share of all trajectories that it stands for. */
record Walker(ListedZeros population, double weight) {}
