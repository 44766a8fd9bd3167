import java.util.List;
import org.jumpsweep.kernel.*;

/** The self-adjusting (1,λ) EA that resets λ at its cap, after Hevia Fajardo and Sudholt. */
public class SelfAdjustingCommaEa implements PlainAlgorithm {
  static final Axis F = Axis.real("F", 1, 100).withDefault("1.5");
  static final Axis S = Axis.real("s", 0.01, 100).withDefault("1");
  static final Axis CAP = Axis.real("cap", 1, 1e9).withDefault("n");

  @Override
  public String name() {
    return "self_adjusting_comma_ea";
  }

  @Override
  public List<Axis> parameters() {
    return List.of(Axis.CHI, F, S, CAP);
  }

  @Override
  public void optimize(Cell cell, RandomStream random, Evaluator f) {
    double strength = F.number(cell);
    double growth = StrictMath.pow(strength, 1 / S.number(cell));
    double cap = CAP.number(cell);
    double lambda = 1;
    Point x = f.start();
    int fitness = f.evaluate(x);
    while (true) {
      Point parent = x;
      int before = fitness;
      fitness = -1;
      // The mutants are independent and alike, so the first of the fittest is a uniform choice.
      for (int i = 0; i < Math.round(lambda); i++) {
        Point y = f.mutate(parent, cell.mutationRate());
        int other = f.evaluate(y);
        if (other > fitness) {
          x = y;
          fitness = other;
        }
      }
      if (fitness > before) {
        lambda = Math.max(lambda / strength, 1);
      } else {
        lambda = lambda == cap ? 1 : Math.min(lambda * growth, cap);
      }
    }
  }
}
