package org.jumpsweep.stats.doubt;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link Question}.
 *
 * @param rulings one for each of its means
 * @param obstacle why some are {@link Ruling#UNTRIED}, with the cure
 */
public record Judgement(List<Ruling> rulings, @Nullable String obstacle) implements Serializable {
  /** What the figures alone allow, where the algorithm's code cannot be asked. */
  public static Judgement untried(Question question, String obstacle) {
    List<Ruling> rulings = question.means().stream().map(Judgement::untried).toList();
    return new Judgement(rulings, rulings.contains(Ruling.UNTRIED) ? obstacle : null);
  }

  private static Ruling untried(Mean mean) {
    return mean.looksBiased() ? Ruling.CENSORED : Ruling.UNTRIED;
  }

  /** The judgement with this {@link #text}. */
  public static Judgement parse(String text) {
    String[] parts = text.split(" ", 2);
    return new Judgement(
        parts[0].chars().mapToObj(Ruling::of).toList(), parts.length > 1 ? parts[1] : null);
  }

  public String text() {
    return rulings.stream().map(one -> String.valueOf(one.letter)).collect(joining())
        + (obstacle == null ? "" : " " + obstacle);
  }
}
