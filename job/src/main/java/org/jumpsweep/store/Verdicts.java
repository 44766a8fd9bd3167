package org.jumpsweep.store;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;

/**
 * What only a plug-in's code can tell of its means, by the text of each question. A folder keeps
 * the verdicts of its latest report, so that it is analysed alike without that code.
 */
public final class Verdicts {
  private final Map<String, String> earlier;
  private final SortedMap<String, String> kept = new TreeMap<>();

  Verdicts(Map<String, String> earlier) {
    this.earlier = earlier;
  }

  /** Whether the code that made this cell's runs is at hand. If not, its verdicts are recalled. */
  public static boolean canBeMade(Cell cell) {
    return Algorithms.behind(cell).isPresent();
  }

  /** The stored verdict on this question, which is then kept. */
  public Optional<String> recall(String question) {
    Optional<String> verdict = Optional.ofNullable(earlier.get(question));
    verdict.ifPresent(text -> keep(question, text));
    return verdict;
  }

  /** Notes a verdict on a plug-in. The question must name all that it depends on. */
  public void keep(String question, String verdict) {
    kept.put(question, verdict);
  }

  SortedMap<String, String> kept() {
    return kept;
  }
}
