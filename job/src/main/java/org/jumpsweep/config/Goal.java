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
import org.jumpsweep.config.values.Scope;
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
    Optional<Integer> least = count(fields, Keys.MIN);
    max = count(fields, Keys.MAX).orElse(Math.max(USUAL_MAX, least.orElse(0)));
    min = least.orElse(Math.min(USUAL_MIN, max));
    isRace =
        fields.read(Keys.RACE, (json, at) -> json.truthOr("write true or false")).orElse(false);
    placeOfRace = fields.place(Keys.RACE);
    if (min > max) {
      fields.place(Keys.MIN).fault("it is above \"max\"; lower it, or raise that");
    }
  }

  /** The grid's goal, if it has one. */
  static List<Goal> of(Fields grid) {
    if (!(grid.value(Keys.RUNS).orElse(null) instanceof Json.Members object)) {
      return List.of();
    }
    Fields fields = new Fields(object, grid.place(Keys.RUNS), Keys.OF_GOAL);
    fields.require(Keys.PRECISION, "add \"precision\": 0.05 for ±5 %, or give \"runs\" a number");
    return List.of(new Goal(fields));
  }

  private static double precision(Json json, Place place) throws Fault {
    boolean isPercent = json.text().matches("\\s*±?(\\d{0,9}\\.)?\\d{1,9}\\s*%\\s*");
    BigDecimal value =
        isPercent
            ? new BigDecimal(json.text().replaceAll("[\\s±%]", "")).movePointLeft(2)
            : Scope.constant(json, place);
    if (!isPercent && value.doubleValue() >= 1 && value.doubleValue() < 100) {
      throw new Fault(
          "it is a share of the mean, so write %s or \"%s%%\" for ±%2$s %%"
              .formatted(Decimals.show(value.movePointLeft(2)), Decimals.show(value)));
    }
    return Settings.belowOne(value, "0", "0.05");
  }

  private static Optional<Integer> count(Fields fields, String key) {
    return fields.read(key, Bounds.whole(key, 2, MOST, "from 2 to 1e7")::read).map(Long::intValue);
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
