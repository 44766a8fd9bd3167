package org.jumpsweep.stats.doubt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import org.jumpsweep.kernel.Cell;

/**
 * Whether these means of one cell can be read as expected times. Its targets are asked about
 * together, the lowest first, so that they share their trials.
 */
public record Question(Cell cell, List<Mean> means) implements Serializable {
  public Question(Cell cell, Mean mean) {
    this(cell, List.of(mean));
  }

  /** A text that is the same for equal questions, on every Java. */
  public String key() {
    // A double's decimal digits differ between Javas, and its bits do not.
    String figures =
        means.stream()
            .flatMapToDouble(Mean::figures)
            .mapToObj(Double::toHexString)
            .collect(joining(" "));
    return cell + " " + UUID.nameUUIDFromBytes(figures.getBytes(UTF_8));
  }
}
