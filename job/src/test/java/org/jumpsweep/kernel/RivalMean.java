package org.jumpsweep.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.theory.ReferenceRows;

/** A row of {@code reference/rivals.csv}: a mean runtime with its standard error. */
public record RivalMean(Cell cell, double mean, double error) {
  /** The rows of these algorithms. */
  public static List<RivalMean> of(String... algorithms) {
    return ReferenceRows.of("rivals.csv").stream()
        .map(
            row ->
                new RivalMean(
                    cellOf(row.columns().get("cell")), row.number("mean"), row.number("se")))
        .filter(row -> List.of(algorithms).contains(row.cell.algorithm().name()))
        .toList();
  }

  private static Cell cellOf(String text) {
    Map<String, String> values = new HashMap<>();
    for (String setting : text.split(" ", -1)) {
      String[] sides = setting.split("=", -1);
      values.put(sides[0], sides[1]);
    }
    String name = values.remove("algorithm");
    values.putIfAbsent("mu", "1");
    values.putIfAbsent("p_c", name.equals("ea") ? "0" : "1");
    List<String> own =
        List.of("n", "k", "mu", "chi", "p_c", "start").stream().map(values::remove).toList();
    return Cells.parse(String.join(" ", own) + " " + Variant.of(name, values));
  }

  /** The {@link Samples#meanScore} of these runs. */
  public double score(List<Outcome> runs) {
    return Samples.meanScore(runs, Outcome::evaluations, mean, error);
  }
}
