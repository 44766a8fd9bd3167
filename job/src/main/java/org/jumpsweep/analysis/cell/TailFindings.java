package org.jumpsweep.analysis.cell;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.stats.doubt.Judge;
import org.jumpsweep.stats.doubt.Judgement;
import org.jumpsweep.stats.doubt.Question;
import org.jumpsweep.stats.doubt.Ruling;
import org.jumpsweep.store.Verdicts;

/**
 * Has all means of an analysis judged. Only this and {@link ExactValues} call an algorithm's code,
 * so the stored judgements can stand in for an absent plug-in.
 */
public final class TailFindings {
  private static final String WITHOUT_CODE =
      "Put its jar on JUMPSWEEP_CLASSPATH or its source under --plugin, and repeat `jumpsweep report`.";

  private final ByCell tasks;
  private final Verdicts verdicts;

  /** By algorithm, why each cell could not be tried. */
  private final Map<String, SortedMap<Cell, String>> obstacles = new TreeMap<>();

  public TailFindings(ByCell tasks, Verdicts verdicts) {
    this.tasks = tasks;
    this.verdicts = verdicts;
  }

  /** The same cells or phases, with the doubts that their means raise. */
  public List<CellSummary> judged(List<CellSummary> times) {
    Stream<CellSummary> whole = times.stream().filter(one -> one.doubt() != Doubt.INCOMPLETE);
    Map<Question, List<Ruling>> rulings = rulings(whole.map(CellSummary::question).toList());
    UnaryOperator<CellSummary> ruled =
        one -> one.ruled(requireNonNull(rulings.get(one.question())).get(0));
    return times.stream()
        .map(one -> one.doubt() == Doubt.INCOMPLETE ? one : ruled.apply(one))
        .toList();
  }

  /** A ruling for each mean of each question. A failure of a built-in algorithm is thrown. */
  public Map<Question, List<Ruling>> rulings(List<Question> questions) {
    Map<Question, Judgement> found = new HashMap<>();
    List<Question> needRuns = new ArrayList<>();
    for (Question question : questions) {
      if (Verdicts.canBeMade(question.cell())) {
        Judge withoutRuns = new Judge(question, 0, Heartbeat.NONE);
        found.put(question, withoutRuns.judgement());
        if (withoutRuns.metItsLimit()) {
          needRuns.add(question);
        }
      } else {
        Optional<Judgement> kept = verdicts.recall(question.key()).map(Judgement::parse);
        found.put(question, kept.orElseGet(() -> Judgement.untried(question, WITHOUT_CODE)));
      }
    }
    found.putAll(tasks.each(needRuns, Judge::of));
    return questions.stream()
        .distinct()
        .collect(toMap(one -> one, one -> note(one, requireNonNull(found.get(one)))));
  }

  private List<Ruling> note(Question question, Judgement judgement) {
    Cell cell = question.cell();
    String name = cell.algorithm().name();
    if (Verdicts.canBeMade(cell) && Algorithms.isPlugin(name)) {
      verdicts.keep(question.key(), judgement.text());
    }
    String obstacle = judgement.obstacle();
    if (obstacle != null) {
      obstacles.computeIfAbsent(name, unused -> new TreeMap<>()).putIfAbsent(cell, obstacle);
    }
    return judgement.rulings();
  }

  /** For each plug-in whose trials so far could not be made, the first cause. */
  public List<String> warnings() {
    return obstacles.keySet().stream().map(this::warning).toList();
  }

  private String warning(String plugin) {
    Collection<String> causes = requireNonNull(obstacles.get(plugin)).values();
    return "Not checked for rare long runs: %s of %s, which could not be tried in a trap and so stay in doubt. %s"
        .formatted(counted(causes.size(), "cell"), plugin, causes.iterator().next());
  }
}
