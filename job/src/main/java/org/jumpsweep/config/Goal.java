package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.values.Bounds;
import org.jumpsweep.config.values.Formulas;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;

/**
 * What {@code "runs": {"precision": …}} asks of one grid's cells. It is compared by identity, since
 * only the cells of one grid race each other.
 */
public final class Goal {
  /** The axes on which the cells of a contest agree. */
  public static final List<Axis> CONTEST = List.of(Axis.FUNCTION, Axis.N, Axis.K, Axis.START);

  private static final int USUAL_MIN = 30;
  private static final int USUAL_MAX = 100_000;

  /** The driver holds an open cell's results. */
  private static final int MOST = 10_000_000;

  /** Half the width of the interval, as a share of the ERT. */
  public final double precision;

  public final int min;
  public final int max;
  public final boolean isRace;

  private final Place placeOfRace;
  private final Map<List<String>, Integer> entrants = new HashMap<>();

  private Goal(Fields fields) {
    precision = fields.read(Keys.PRECISION, Goal::precision).orElse(1.0);
    Optional<Integer> least = fields.read(Keys.MIN, (json, at) -> count(Keys.MIN, json, at));
    max =
        fields
            .read(Keys.MAX, (json, at) -> count(Keys.MAX, json, at))
            .orElse(Math.max(USUAL_MAX, least.orElse(0)));
    min = least.orElse(Math.min(USUAL_MIN, max));
    isRace = fields.read(Keys.RACE, (json, at) -> isTrue(json)).orElse(false);
    placeOfRace = fields.place(Keys.RACE);
    if (min > max) {
      fields.place(Keys.MIN).fault("it is above \"max\"; lower it, or raise that");
    }
  }

  static Goal read(Json.Members object, Place place) {
    Fields fields = new Fields(object, place, Keys.OF_GOAL);
    fields.require(Keys.PRECISION, "add \"precision\": 0.05 for ±5 %, or give \"runs\" a number");
    return new Goal(fields);
  }

  private static double precision(Json json, Place place) throws Fault {
    if (json instanceof Json.Text text
        && text.text().matches("\\s*±?(\\d{0,9}\\.)?\\d{1,9}\\s*%\\s*")) {
      return share(new BigDecimal(text.text().replaceAll("[\\s±%]", "")).movePointLeft(2));
    }
    BigDecimal value = Formulas.constant(json, place);
    if (value.doubleValue() >= 1 && value.doubleValue() < 100) {
      throw new Fault(
          "it is a share of the mean, so write %s or \"%s%%\" for ±%2$s %%"
              .formatted(Decimals.show(value.movePointLeft(2)), Decimals.show(value)));
    }
    return share(value);
  }

  private static double share(BigDecimal value) throws Fault {
    return Settings.belowOne(value, "0", "0.05");
  }

  private static int count(String key, Json json, Place place) throws Fault {
    return Bounds.whole(key, 2, MOST, "from 2 to 1e7")
        .check(Formulas.constant(json, place))
        .intValueExact();
  }

  private static boolean isTrue(Json json) throws Fault {
    if (json instanceof Json.Word word && !word.word().equals("null")) {
      return word.word().equals("true");
    }
    throw new Fault(json.describe() + " cannot stand here; write true or false");
  }

  /** What the cells of one contest have in common. */
  public static List<String> contest(Cell cell) {
    return CONTEST.stream().map(axis -> axis.text(cell)).toList();
  }

  void enter(Cell cell) {
    if (isRace) {
      entrants.merge(contest(cell), 1, Integer::sum);
    }
  }

  /** How many cells are in this one's race, itself included. */
  public int entrants(Cell cell) {
    return isRace ? entrants.getOrDefault(contest(cell), 1) : 1;
  }

  void noteIfNobodyRaces() {
    if (isRace && entrants.values().stream().allMatch(cells -> cells == 1)) {
      placeOfRace.note(
          "there is nothing to race, so every cell runs to the precision. Only this grid's cells with the same function, n, k and start race each other; give it several values of a parameter such as \"mu\", or several algorithms");
    }
  }
}
