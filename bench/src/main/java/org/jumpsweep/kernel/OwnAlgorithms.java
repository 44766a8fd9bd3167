package org.jumpsweep.kernel;

import java.util.List;

/** Algorithms as a user would write them, which the benchmarks load as plug-ins. */
public final class OwnAlgorithms {
  private OwnAlgorithms() {}

  /** The (1+1) EA. */
  public static final class EaOnPoints implements PlainAlgorithm {
    @Override
    public String name() {
      return "ea_on_points";
    }

    @Override
    public List<Axis> parameters() {
      return List.of(Axis.CHI);
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator f) {
      Point x = f.start();
      int fitness = f.evaluate(x);
      while (true) {
        Point y = f.mutate(x, cell.mutationRate());
        int other = f.evaluate(y);
        if (other >= fitness) {
          x = y;
          fitness = other;
        }
      }
    }
  }

  /** Algorithm 1 with p_c = 1. */
  public static final class GaOnPoints implements PlainAlgorithm {
    @Override
    public String name() {
      return "ga_on_points";
    }

    @Override
    public List<Axis> parameters() {
      return List.of(Axis.MU, Axis.CHI);
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator f) {
      int mu = cell.mu();
      Point[] population = new Point[mu];
      int[] fitness = new int[mu + 1];
      for (int i = 0; i < mu; i++) {
        population[i] = f.start();
        fitness[i] = f.evaluate(population[i]);
      }
      while (true) {
        Point child = f.cross(population[random.nextInt(mu)], population[random.nextInt(mu)]);
        child = f.mutate(child, cell.mutationRate());
        fitness[mu] = f.evaluate(child);
        int loser = loser(fitness, random);
        if (loser < mu) {
          population[loser] = child;
          fitness[loser] = fitness[mu];
        }
      }
    }
  }

  /** The same on arrays. */
  public static final class GaOnBits implements PlainAlgorithm {
    @Override
    public String name() {
      return "ga_on_bits";
    }

    @Override
    public List<Axis> parameters() {
      return List.of(Axis.MU, Axis.CHI);
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator f) {
      int mu = cell.mu();
      double rate = cell.mutationRate();
      boolean[][] population = new boolean[mu][];
      int[] fitness = new int[mu + 1];
      for (int i = 0; i < mu; i++) {
        population[i] = f.startingPoint();
        fitness[i] = f.evaluate(population[i]);
      }
      while (true) {
        boolean[] child = population[random.nextInt(mu)].clone();
        boolean[] mate = population[random.nextInt(mu)];
        for (int bit = 0; bit < child.length; bit++) {
          if (child[bit] != mate[bit] && random.nextInt(2) == 0) {
            child[bit] = mate[bit];
          }
          child[bit] ^= random.nextDouble() < rate;
        }
        fitness[mu] = f.evaluate(child);
        int loser = loser(fitness, random);
        if (loser < mu) {
          population[loser] = child;
          fitness[loser] = fitness[mu];
        }
      }
    }
  }

  /** The (1+1) EA. */
  public static final class EaAsOneParent implements OneParentAlgorithm {
    @Override
    public String name() {
      return "ea_as_one_parent";
    }

    @Override
    public List<Axis> parameters() {
      return List.of(Axis.CHI);
    }

    @Override
    public Mutation mutation(Cell cell) {
      return Mutation.bitwise(cell.mutationRate());
    }

    @Override
    public double acceptance(Cell cell, double parent, double child) {
      return child >= parent ? 1 : 0;
    }
  }

  /** The Metropolis algorithm with α = 20. */
  public static final class MetropolisAsOneParent implements OneParentAlgorithm {
    @Override
    public String name() {
      return "metropolis";
    }

    @Override
    public List<Axis> parameters() {
      return List.of();
    }

    @Override
    public Mutation mutation(Cell cell) {
      return Mutation.flipping(1);
    }

    @Override
    public double acceptance(Cell cell, double parent, double child) {
      return child >= parent ? 1 : StrictMath.pow(20, child - parent);
    }
  }

  /** The same on one array, in which it flips a bit and may flip it back. */
  public static final class MetropolisOnBits implements PlainAlgorithm {
    @Override
    public String name() {
      return "metropolis_on_bits";
    }

    @Override
    public List<Axis> parameters() {
      return List.of();
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator f) {
      boolean[] x = f.startingPoint();
      double parent = f.evaluateValue(x);
      while (true) {
        int bit = random.nextInt(x.length);
        x[bit] = !x[bit];
        double child = f.evaluateValue(x);
        if (child >= parent || random.nextDouble() < StrictMath.pow(20, child - parent)) {
          parent = child;
        } else {
          x[bit] = !x[bit];
        }
      }
    }
  }

  /** One of the least fit, chosen uniformly. */
  private static int loser(int[] fitness, RandomStream random) {
    int least = Integer.MAX_VALUE;
    for (int each : fitness) {
      least = Math.min(least, each);
    }
    while (true) {
      int drawn = random.nextInt(fitness.length);
      if (fitness[drawn] == least) {
        return drawn;
      }
    }
  }
}
