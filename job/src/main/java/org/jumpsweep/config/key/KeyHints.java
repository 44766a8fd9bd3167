package org.jumpsweep.config.key;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Spelling;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Objective;

/**
 * What to say of a key that an object does not take. Following a hint must never give a valid
 * config with another meaning, so a key that means something else nearby is explained, not guessed.
 */
public final class KeyHints {
  public static final String RANGE_FORM =
      "write it like {\"from\": 1, \"to\": 100} or \"1..100\", which include both ends, and give any"
          + " other distance than 1 between the values as in \"1..99 step 2\", or a ratio as in \"1..64 factor 2\"";

  /** What other tools call a key, as a pattern for its folded spelling. */
  private record Synonym(String pattern, String key, String advice) {
    Synonym(String pattern, String key) {
      this(pattern, key, "did you mean \"" + key + "\"?");
    }

    String adviceFor(String word, List<String> keys) {
      String caveat =
          Spelling.find(word, Keys.OF_ESTIMATE).isPresent() && !keys.equals(Keys.OF_GOAL)
              ? "put it inside \"estimate\" only if it is meant for an estimate; "
              : "";
      return caveat + advice + (keys.contains(key) ? "" : " (" + home(key).orElseThrow() + ")");
    }
  }

  private static final Pattern OVER_N = Pattern.compile("([\\w.]+) */ *[nN]");
  private static final String RATE = "pm(ut)?|pmutation|indpb|mut(ation)?(rate|prob|probability)?";
  private static final String RUN_COUNT =
      "(n|num|numberof)?(seeds|run|runs|reps|repeats|repetitions|replicat(e|ion)s|trials|tries|samples)|(seed|run)count";
  private static final List<Synonym> IN_GOAL =
      List.of(
          new Synonym(
              "rel(ative)?(err|error)|error|accuracy|tol(erance)?|eps(ilon)?|halfwidth",
              Keys.PRECISION,
              "write \"precision\", which is half the width of the 95 % interval as a share of the mean, and so about twice an estimate's \"rel_error\""),
          new Synonym(
              String.join("|", Keys.OF_RANGE),
              Keys.PRECISION,
              "a range of seeds belongs under \"seed\"; here the keys are "
                  + String.join(", ", Keys.OF_GOAL)));
  private static final List<Synonym> IN_ESTIMATE =
      List.of(
          new Synonym(
              Keys.PRECISION,
              Keys.REL_ERROR,
              "write \"rel_error\", which is the standard error as a share of the mean, and so about half the \"precision\" of runs"));
  private static final List<Synonym> SYNONYMS =
      List.of(
          new Synonym(
              "timeout|(max)?(time|seconds)|timelimit",
              Keys.MAX_EVALUATIONS,
              "a run has no time limit; its budget is \"max_evaluations\", which counts fitness evaluations, not seconds"),
          new Synonym(
              "(max|n|num)?(generations|iterations|iters?|gens?)|maxsteps",
              Keys.MAX_EVALUATIONS,
              "a run's budget is \"max_evaluations\", which counts fitness evaluations, and the number of runs is \"runs\""),
          new Synonym(
              "crossover(rate|prob|probability)?|cxpb|px",
              Axis.P_C.name(),
              "\"p_c\" is the chance that an offspring comes from crossover, which is always uniform; 0 turns it off"),
          new Synonym("m|gap(size)?|jump(size)?", Axis.K.name(), "the gap size is \"k\""),
          new Synonym("pop(ulation)?(size)?", Axis.MU.name()),
          new Synonym("mutationstrength", Axis.CHI.name()),
          new Synonym("budget|maxevals?|evaluations", Keys.MAX_EVALUATIONS),
          new Synonym("algo?|method", Axis.ALGORITHM.name()),
          new Synonym(
              "f|fn|func|problem|objective|fitness(function)?|benchmark", Axis.FUNCTION.name()),
          new Synonym("delta|gapwidth", Objective.WIDTH.name()),
          new Synonym("filter", Keys.WHERE),
          new Synonym("title", Keys.NAME));

  private KeyHints() {}

  /** The fault of an unknown key. If the user probably wanted another, that is handed on. */
  static String explain(Json.Member member, List<String> keys, Consumer<String> meant) {
    String word = Spelling.fold(member.key());
    boolean isInRange = keys.equals(Keys.OF_RANGE);
    Optional<String> home = isInRange ? Optional.empty() : home(member.key());
    String cause =
        (home.isEmpty() ? "unknown key %s; " : "the key %s does not belong here; ")
            .formatted(Fault.quote(member.key()));
    for (Synonym synonym : isInRange ? List.<Synonym>of() : synonyms(member.value(), keys)) {
      if (word.matches(synonym.pattern) && !word.equals(synonym.key)) {
        meant.accept(synonym.key);
        return cause + synonym.adviceFor(word, keys);
      }
    }
    if (home.isPresent()) {
      return cause + "put it " + home.get();
    }
    // Elsewhere "stop" is an end that may be left out, and "steps" a count.
    Optional<String> slip = Spelling.nearest(word, keys).filter(key -> !key.equals(Keys.STEP));
    slip.ifPresent(meant);
    String all =
        isInRange
            ? "a range has from, to, and step or factor; " + RANGE_FORM
            : "the keys here are " + String.join(", ", keys);
    return cause + slip.map(key -> "did you mean \"" + key + "\"?").orElse(all);
  }

  private static List<Synonym> synonyms(Json value, List<String> keys) {
    if (keys.equals(Keys.OF_GOAL) || keys.equals(Keys.OF_ESTIMATE)) {
      return keys.equals(Keys.OF_GOAL) ? IN_GOAL : IN_ESTIMATE;
    }
    String rate = OVER_N.matcher(value.text()).matches() ? RATE + "|p|rate" : RATE;
    String runs =
        "write \"runs\": %s for %1$s runs with the seeds 1 to %1$s, or list the seeds under \"seed\""
            .formatted(value.text().matches("[1-9]\\d{0,8}") ? value.text() : "100");
    String chi = "\"chi\" is n times the mutation rate, so " + chiFor(value);
    return ListUtils.union(
        List.of(new Synonym(rate, Axis.CHI.name(), chi), new Synonym(RUN_COUNT, Keys.RUNS, runs)),
        SYNONYMS);
  }

  /** The χ for a mutation rate. A number above 1 is no rate, and gets only an example. */
  private static String chiFor(Json rate) {
    StringJoiner values =
        rate instanceof Json.Array ? new StringJoiner(", ", "[", "]") : new StringJoiner("");
    for (Json item : rate.items()) {
      String text = item.text().strip();
      if (values.length() + text.length() > 100
          || !text.matches("[\\w.+*/^(), -]+")
          || text.matches(".*\\.\\..*|[1-9][\\d.]*|[a-zA-Z_]+|[\\d.]+ *[-,] *[\\d.]+")) {
        return "write \"chi\": 1 for the rate 1/n, or \"chi\": \"0.01*n\" for the rate 0.01";
      }
      Matcher overN = OVER_N.matcher(text);
      String chi =
          overN.matches()
              ? overN.group(1)
              : (text.matches("[\\d.]+") ? text : "(" + text + ")") + "*n";
      values.add(chi.matches("\\d+(\\.\\d+)?") ? chi : '"' + chi + '"');
    }
    return "write \"chi\": " + values;
  }

  /** Where a key may stand, if anywhere. */
  private static Optional<String> home(String typed) {
    boolean inGrid = Spelling.find(typed, Keys.ofGrid()).isPresent();
    if (Spelling.find(typed, Keys.OF_CONFIG).isPresent()) {
      return Optional.of(inGrid ? "at the top or in a grid" : "at the top");
    } else if (inGrid) {
      return Optional.of("inside \"grid\"");
    } else if (Spelling.find(typed, List.of(Keys.PRECISION, Keys.RACE)).isPresent()) {
      return Optional.of("inside \"runs\", as in \"runs\": {\"precision\": 0.05, \"race\": true}");
    }
    return Spelling.find(typed, Keys.OF_ESTIMATE)
        .map(key -> "inside \"estimate\"")
        .or(() -> Spelling.find(typed, Keys.OF_RANGE).map(key -> "in a range"));
  }
}
