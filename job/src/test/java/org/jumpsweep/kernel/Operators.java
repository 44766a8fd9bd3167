package org.jumpsweep.kernel;

import java.util.stream.IntStream;

/** The unbiased operators on some kind of individual. */
interface Operators<P> {
  P start();

  P mutate(P x, double rate);

  P flip(P x, int bits);

  P cross(P x, P y, double bias);

  P majority(P x, P y, P z);

  int distance(P x, P y);

  int evaluate(P x);

  record OnPoints(Evaluator f) implements Operators<Point> {
    @Override
    public Point start() {
      return f.start();
    }

    @Override
    public Point mutate(Point x, double rate) {
      return f.mutate(x, rate);
    }

    @Override
    public Point flip(Point x, int bits) {
      return f.flip(x, bits);
    }

    @Override
    public Point cross(Point x, Point y, double bias) {
      return f.cross(x, y, bias);
    }

    @Override
    public Point majority(Point x, Point y, Point z) {
      return f.majority(x, y, z);
    }

    @Override
    public int distance(Point x, Point y) {
      return f.distance(x, y);
    }

    @Override
    public int evaluate(Point x) {
      return f.evaluate(x);
    }
  }

  /**
   * Their definitions, bit by bit.
   *
   * @param forgetsParents the planted bug: a mutant has the right number of zeros, but anywhere
   */
  record OnBits(Evaluator f, RandomStream random, boolean forgetsParents)
      implements Operators<boolean[]> {
    @Override
    public boolean[] start() {
      return f.startingPoint();
    }

    @Override
    public boolean[] mutate(boolean[] x, double rate) {
      boolean[] y = x.clone();
      for (int i = 0; i < y.length; i++) {
        y[i] ^= random.nextDouble() < rate;
      }
      for (int i = 1; forgetsParents && i < y.length; i++) {
        int other = random.nextInt(i + 1);
        boolean bit = y[i];
        y[i] = y[other];
        y[other] = bit;
      }
      return y;
    }

    @Override
    public boolean[] flip(boolean[] x, int bits) {
      boolean[] y = x.clone();
      for (int i = 0, left = bits; left > 0; i++) {
        if (random.nextInt(y.length - i) < left) {
          y[i] = !y[i];
          left--;
        }
      }
      return y;
    }

    @Override
    public boolean[] cross(boolean[] x, boolean[] y, double bias) {
      boolean[] child = x.clone();
      for (int i = 0; i < x.length; i++) {
        child[i] = (x[i] != y[i] && random.nextDouble() < bias) ? y[i] : x[i];
      }
      return child;
    }

    @Override
    public boolean[] majority(boolean[] x, boolean[] y, boolean[] z) {
      boolean[] child = x.clone();
      for (int i = 0; i < x.length; i++) {
        child[i] = (x[i] && y[i]) || (x[i] && z[i]) || (y[i] && z[i]);
      }
      return child;
    }

    @Override
    public int distance(boolean[] x, boolean[] y) {
      return (int) IntStream.range(0, x.length).filter(i -> x[i] != y[i]).count();
    }

    @Override
    public int evaluate(boolean[] x) {
      return f.evaluate(x);
    }
  }
}
