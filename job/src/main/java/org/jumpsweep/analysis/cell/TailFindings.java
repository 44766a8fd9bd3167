package org.jumpsweep.analysis.cell;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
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
  private static final String UNCHECKED =
      "Not checked for rare long runs: %s of %s, which could not be tried in a trap and so stay in doubt. %s";

  private final ByCell tasks;
  private final Verdicts verdicts;

  /** By algorithm, why each cell could not be tried. */
  private final Map<String, TreeMap<Cell, String>> obstacles = new TreeMap<>();

  public TailFindings(ByCell tasks, Verdicts verdicts) {
    this.tasks = tasks;
    this.verdicts = verdicts;
  }

  /** Gives each of these cells or phases, unless incomplete, the doubt that its mean raises. */
  public UnaryOperator<CellSummary> judge(List<CellSummary> times) {
    Stream<CellSummary> whole = times.stream().filter(one -> one.doubt() != Doubt.INCOMPLETE);
    Map<Question, List<Ruling>> all = rulings(whole.map(CellSummary::question).toList());
    return one ->
        one.doubt() == Doubt.INCOMPLETE
            ? one
            : one.ruled(requireNonNull(all.get(one.question())).get(0));
  }

  /** A ruling for each mean of each question. A failure of a built-in algorithm is thrown. */
  public Map<Question, List<Ruling>> rulings(List<Question> questions) {
    Map<Question, Judgement> found = new LinkedHashMap<>();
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
    found.forEach(this::note);
    return found.entrySet().stream().collect(toMap(Map.Entry::getKey, e -> e.getValue().rulings()));
  }

  private void note(Question question, Judgement judgement) {
    Cell cell = question.cell();
    String name = cell.algorithm().name();
    if (Verdicts.canBeMade(cell) && Algorithms.isPlugin(name)) {
      verdicts.keep(question.key(), judgement.text());
    }
    if (judgement.obstacle() != null) {
      obstacles
          .computeIfAbsent(name, any -> new TreeMap<>())
          .putIfAbsent(cell, judgement.obstacle());
    }
  }

  /** For each plug-in whose trials so far could not be made, tells the first cause. */
  public void warn(Consumer<String> warnings) {
    obstacles.forEach(
        (plugin, causes) ->
            warnings.accept(
                UNCHECKED.formatted(
                    counted(causes.size(), "cell"), plugin, causes.firstEntry().getValue())));
  }
}
