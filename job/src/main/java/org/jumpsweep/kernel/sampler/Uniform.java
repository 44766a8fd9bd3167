package org.jumpsweep.kernel.sampler;

/** What a sampler takes from a run's random stream, which in turn offers some of the samplers. */
public interface Uniform {
  long nextLong();

  double nextDouble();

  int nextInt(int bound);
}
