package org.jumpsweep.stats;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Weighted least squares for a model that need not be exactly right.
 *
 * <p>An observation's variance is its own squared error plus a misfit τ² that all share. τ is the
 * least value at which the residuals are no larger than expected (Paule and Mandel). An interval is
 * Student's, from the scatter of the residuals (Hartung and Knapp), but never narrower than the
 * known errors allow. For exact observations this is ordinary least squares.
 */
public final class Regression {
  /** Keeps the weight of an exact observation finite. */
  private static final double LEAST_ERROR = 1e-9;

  private static final int MAX_STEPS = 200;

  private final double[][] design;
  private final List<Observation> data;
  private final double misfitSquared;
  private final double[] weights;
  private final double[] coefficients;

  /** The design with each row scaled to variance 1, and its decomposition. */
  private final RealMatrix scaledDesign;

  private final QRDecomposition decomposition;

  private Regression(double[][] design, List<Observation> data, double misfitSquared) {
    this.design = design;
    this.data = data;
    this.misfitSquared = misfitSquared;
    weights = new double[data.size()];
    double[][] scaled = new double[data.size()][design[0].length];
    double[] y = new double[data.size()];
    for (int i = 0; i < y.length; i++) {
      double error = Math.max(data.get(i).error(), LEAST_ERROR);
      weights[i] = 1 / (error * error + misfitSquared);
      y[i] = data.get(i).y() * Math.sqrt(weights[i]);
      for (int j = 0; j < scaled[i].length; j++) {
        scaled[i][j] = design[i][j] * Math.sqrt(weights[i]);
      }
    }
    scaledDesign = new Array2DRowRealMatrix(scaled, false);
    decomposition = new QRDecomposition(scaledDesign);
    coefficients = decomposition.getSolver().solve(new ArrayRealVector(y, false)).toArray();
  }

  /** Fits y = c; coefficient 0 is c. */
  public static Regression constant(List<Observation> data) {
    return of(data.stream().map(o -> new double[] {1}).toArray(double[][]::new), data);
  }

  /** Fits y = a + bx to two or more distinct x; coefficient 0 is a, and 1 is b. */
  public static Regression line(List<Observation> data) {
    return of(data.stream().map(o -> new double[] {1, o.x()}).toArray(double[][]::new), data);
  }

  /** Fits y to the independent columns of a matrix with one row per observation. */
  public static Regression of(double[][] design, List<Observation> data) {
    Regression fit = new Regression(design, data, 0);
    int freedom = fit.degreesOfFreedom();
    for (int step = 0; freedom > 0 && step < MAX_STEPS; step++) {
      double[] residuals = IntStream.range(0, design.length).mapToDouble(fit::residual).toArray();
      double more = moreMisfitSquared(fit.weights, residuals, freedom);
      if (more == 0) {
        break;
      }
      fit = new Regression(design, data, fit.misfitSquared + more);
    }
    return fit;
  }

  /**
   * What to add to τ², or 0 if the residuals are no larger than expected. It is a step of Newton's
   * method on 1/χ², which is linear in τ² for equal errors and concave otherwise.
   */
  static double moreMisfitSquared(double[] weights, double[] residuals, int freedom) {
    double chiSquared = 0;
    double descent = 0;
    for (int i = 0; i < weights.length; i++) {
      double term = weights[i] * residuals[i] * residuals[i];
      chiSquared += term;
      descent += weights[i] * term;
    }
    return chiSquared <= freedom * (1 + 1e-9)
        ? 0
        : chiSquared * (chiSquared / freedom - 1) / descent;
  }

  /** A coefficient. Its interval is unbounded if no observation is left to reveal misfit. */
  public Interval coefficient(int index) {
    if (degreesOfFreedom() == 0) {
      return Interval.around(coefficients[index], Double.POSITIVE_INFINITY);
    }
    double t = Quantiles.student(degreesOfFreedom());
    int last = coefficients.length - 1;
    RealMatrix inverse =
        new QRDecomposition(decomposition.getR().getSubMatrix(0, last, 0, last))
            .getSolver()
            .getInverse();
    // How each scaled observation moves the coefficient: a column of X (X'X)^-1, with X'X = R'R.
    double[] influence = scaledDesign.operate(inverse.operate(inverse.getRow(index)));
    double variance = 0;
    double knownVariance = 0;
    double chiSquared = 0;
    for (int i = 0; i < weights.length; i++) {
      double error = data.get(i).error();
      variance += influence[i] * influence[i];
      knownVariance += influence[i] * influence[i] * weights[i] * error * error;
      chiSquared += weights[i] * residual(i) * residual(i);
    }
    double byScatter = t * Math.sqrt(variance * chiSquared / degreesOfFreedom());
    double byErrors = Interval.Z * Math.sqrt(knownVariance);
    return Interval.around(coefficients[index], Math.max(byScatter, byErrors));
  }

  /** τ: the scatter about the model that the observations' errors do not explain. */
  public double misfit() {
    return Math.sqrt(misfitSquared);
  }

  private int degreesOfFreedom() {
    return design.length - design[0].length;
  }

  private double residual(int i) {
    double residual = data.get(i).y();
    for (int j = 0; j < coefficients.length; j++) {
      residual -= design[i][j] * coefficients[j];
    }
    return residual;
  }
}
