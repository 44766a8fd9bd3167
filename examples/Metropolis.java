import java.util.List;
import org.jumpsweep.kernel.*;

/** The Metropolis algorithm: it accepts a loss of d with the chance α^−d. Only bitwise uses χ. */
public class Metropolis implements OneParentAlgorithm {
  static final Axis ALPHA = Axis.real("alpha", 1, Double.POSITIVE_INFINITY);
  static final Axis MUTATION = Axis.word("mutation", "one_bit", "bitwise").withDefault("one_bit");

  @Override
  public String name() {
    return "metropolis";
  }

  @Override
  public List<Axis> parameters() {
    return List.of(ALPHA, MUTATION, Axis.CHI);
  }

  @Override
  public Mutation mutation(Cell cell) {
    return MUTATION.text(cell).equals("bitwise")
        ? Mutation.bitwise(cell.mutationRate())
        : Mutation.flipping(1);
  }

  @Override
  public double acceptance(Cell cell, double parent, double child) {
    return child >= parent ? 1 : StrictMath.pow(ALPHA.number(cell), child - parent);
  }

  /** For the exact runtime, where α^−d is too small for a double. */
  @Override
  public double logAcceptance(Cell cell, double parent, double child) {
    return Math.min(0, child - parent) * StrictMath.log(ALPHA.number(cell));
  }
}
