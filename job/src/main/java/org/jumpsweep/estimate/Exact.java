package org.jumpsweep.estimate;

import java.util.List;
import java.util.OptionalDouble;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.theory.ClosedForm;

/** The exact expected runtime, as a single chunk. */
record Exact(Cell cell) implements Estimator {
  @Override
  public Method method() {
    return Method.EXACT;
  }

  @Override
  public int nextRound(List<double[]> chunks) {
    return chunks.isEmpty() ? 1 : 0;
  }

  @Override
  public double[] compute(int index, Heartbeat heartbeat) {
    return new double[] {ClosedForm.log10Runtime(cell).orElseThrow()};
  }

  @Override
  public Estimate finish(List<double[]> chunks) {
    return new Estimate(
        method(), OptionalDouble.of(chunks.get(0)[0]), OptionalDouble.of(0), true, 0);
  }
}
