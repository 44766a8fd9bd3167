package org.jumpsweep.config;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.values.Item;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Operation;
import org.jumpsweep.expression.Term;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;

/** Notes a χ that is probably smaller than was meant. */
final class WeakMutation {
  private static final double LEAST_USUAL_CHI = 0.1;

  /** A plug-in's {@code beta} may mean anything. */
  private static final Set<String> HEAVY_TAILED = Set.of("ga", "ea", "heavy_ollga");

  private WeakMutation() {}

  static void note(Cell cell, GridPoint point, int chiIndex) {
    Place place = point.place(chiIndex);
    if (cell.chi() < 2
        && HEAVY_TAILED.contains(cell.algorithm().name())
        && cell.algorithm().parameters().containsKey("beta")) {
      place.note(
          "with beta, chi is the largest strength that is drawn, so below 2 the strength is always 1 and beta has no effect; leave chi out for n/2");
    } else if (cell.chi() > 0 && cell.chi() < 1 && place.takesNote()) {
      noteRate(cell, point, chiIndex, place);
    }
  }

  /** A tiny number, or an expression that is below 1 and falls with n, may be meant as the rate. */
  private static void noteRate(Cell cell, GridPoint point, int chiIndex, Place place) {
    boolean suspect = cell.chi() < LEAST_USUAL_CHI;
    Term written = Formula.of(new BigDecimal(Cell.plain(cell.chi()))).root();
    String chi = Cell.plain(cell.chi());
    if (point.sources[chiIndex] instanceof Item.Single single
        && single.formula().names().contains(Axis.N.name())) {
      double[] doubled = point.values.clone();
      doubled[0] *= 2;
      suspect = single.formula().at(doubled) < cell.chi();
      chi = "(" + single.formula().text() + ")";
      written = single.formula().root();
    }
    if (suspect) {
      String rate = Decimals.show(new BigDecimal(cell.mutationRate(), new MathContext(3)));
      place.note(
          "a bit flips with chance chi/n, so this is the mutation rate %s/n, which is %s at n = %s; for the rate %s write \"chi\": %s"
              .formatted(chi, rate, cell.n(), written.text(), timesN(written)));
    }
  }

  /** The χ of this mutation rate, as JSON. */
  private static String timesN(Term rate) {
    Term n = new Term.Variable(Axis.N.name(), 0);
    Term chi =
        rate instanceof Term.Call call
                && call.operation() == Operation.OVER
                && call.operands().get(1).equals(n)
            ? call.operands().get(0)
            : new Term.Call(Operation.TIMES, List.of(rate, n));
    return chi instanceof Term.Literal ? chi.text() : '"' + chi.text() + '"';
  }
}
