package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jumpsweep.config.Defaults;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.theory.ReferenceRows;

/**
 * A row of {@code reference/rivals.csv}, {@code functions.csv} or {@code more_rivals.csv}: a mean
 * runtime with its standard error.
 */
public record RivalMean(Cell cell, double mean, double error) {
  private static final Map<String, String> EXPRESSIONS =
      Map.of(
          "twomax",
          "max(ones, zeros)",
          "trap",
          "if(ones == 0, n + 1, ones)",
          "middle",
          "-abs(zeros - k)",
          "stairs",
          "if(zeros == 0, n, floor(ones / k))");

  /** The rows of these algorithms, on all functions. */
  public static List<RivalMean> of(String... algorithms) {
    return all().filter(row -> List.of(algorithms).contains(row.cell.algorithm().name())).toList();
  }

  static Stream<RivalMean> all() {
    return Stream.of("rivals.csv", "functions.csv", "more_rivals.csv")
        .flatMap(file -> ReferenceRows.of(file).stream())
        .map(
            row ->
                new RivalMean(
                    cellOf(row.columns().get("cell")), row.number("mean"), row.number("se")));
  }

  static Cell cellOf(String text) {
    Map<String, String> values = new HashMap<>();
    for (String setting : text.split(" ", -1)) {
      String[] sides = setting.split("=", -1);
      values.put(sides[0], sides[1]);
    }
    String name = values.remove("algorithm");
    String function = Objects.requireNonNullElse(values.remove("function"), "jump");
    String width = values.remove("width");
    function =
        width == null ? EXPRESSIONS.getOrDefault(function, function) : "jump(width=" + width + ")";
    Map<Axis, Object> given = new HashMap<>(Map.of(Axis.ALGORITHM, name, Axis.FUNCTION, function));
    for (Axis axis : Keys.axes()) {
      String value = values.remove(axis.name());
      if (value != null) {
        given.put(axis, axis.kind() == Axis.Kind.WORD ? value : (Object) Double.valueOf(value));
      }
    }
    assertThat(values).isEmpty();
    return Defaults.complete(given);
  }

  /** The {@link Samples#meanScore} of these runs. */
  public double score(List<Outcome> runs) {
    return Samples.meanScore(runs, Outcome::evaluations, mean, error);
  }
}
