import java.util.List;
import org.jumpsweep.kernel.*;

/** Move acceptance: it flips one bit, and keeps a child that is no fitter only with some chance. */
public class MoveAcceptance implements OneParentAlgorithm {
  static final Axis ACCEPTANCE = Axis.real("acceptance", 0, 1);

  @Override
  public String name() {
    return "move_acceptance";
  }

  @Override
  public List<Axis> parameters() {
    return List.of(ACCEPTANCE);
  }

  @Override
  public Mutation mutation(Cell cell) {
    return Mutation.flipping(1);
  }

  @Override
  public double acceptance(Cell cell, double parent, double child) {
    return child > parent ? 1 : ACCEPTANCE.number(cell);
  }
}
