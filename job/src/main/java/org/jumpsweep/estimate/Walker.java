package org.jumpsweep.estimate;

/** A simulated population, and the share of all trajectories that it stands for. */
record Walker(Population population, double weight) {}
