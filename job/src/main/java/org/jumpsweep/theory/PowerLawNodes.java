package org.jumpsweep.theory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jumpsweep.kernel.sampler.Zipf;

/**
 * A quadrature rule for the mean of a smooth function of λ under a power law, right to about nine
 * digits. Small λ are summed. The rest is an integral, by Gauss's rule on the logarithm of λ, with
 * Euler and Maclaurin's correction at both ends.
 */
final class PowerLawNodes {
  private static final int SUMMED = 64;
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8);

  /** The factor by which λ grows within one application of Gauss's rule, at most. */
  private static final double PANEL = 4;

  /** A λ, not always whole, with its weight in the mean. */
  record Node(double offspring, double weight) {}

  private PowerLawNodes() {}

  static List<Node> of(double exponent, int limit) {
    List<Node> nodes = new ArrayList<>();
    boolean isShort = limit <= SUMMED + 16;
    IntStream.rangeClosed(1, isShort ? limit : SUMMED).forEach(i -> nodes.add(new Node(i, 1)));
    if (!isShort) {
      addIntegral(SUMMED + 0.5, limit + 0.5, nodes);
      // The derivatives at the ends are differences.
      Collections.addAll(nodes, new Node(SUMMED + 1, 1.0 / 24), new Node(SUMMED, -1.0 / 24));
      Collections.addAll(nodes, new Node(limit + 1.0, -1.0 / 24), new Node(limit, 1.0 / 24));
    }
    double total = Zipf.totalWeight(exponent, limit);
    nodes.replaceAll(
        at -> new Node(at.offspring, at.weight * StrictMath.pow(at.offspring, -exponent) / total));
    return nodes;
  }

  private static void addIntegral(double from, double to, List<Node> nodes) {
    double span = StrictMath.log(to / from);
    int panels = (int) Math.ceil(span / StrictMath.log(PANEL));
    double half = span / panels / 2;
    for (int panel = 0; panel < panels; panel++) {
      for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
        double offspring = from * StrictMath.exp(half * (2 * panel + 1 + GAUSS.getPoint(i)));
        nodes.add(new Node(offspring, half * GAUSS.getWeight(i) * offspring));
      }
    }
  }
}
