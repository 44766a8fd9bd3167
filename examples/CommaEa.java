import java.util.List;
import org.jumpsweep.kernel.*;

/** The (1,λ) EA: the fittest of λ mutants replaces the parent, even if it is less fit. */
public class CommaEa implements OneParentAlgorithm {
  static final Axis OFFSPRING = Axis.whole("offspring", 1, 1_000_000);

  @Override
  public String name() {
    return "comma_ea";
  }

  @Override
  public List<Axis> parameters() {
    return List.of(OFFSPRING, Axis.CHI);
  }

  @Override
  public Mutation mutation(Cell cell) {
    return Mutation.bitwise(cell.mutationRate());
  }

  @Override
  public int offspring(Cell cell) {
    return (int) OFFSPRING.number(cell);
  }

  @Override
  public double acceptance(Cell cell, double parent, double child) {
    return 1;
  }
}
