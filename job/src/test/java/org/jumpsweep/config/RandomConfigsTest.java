package org.jumpsweep.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jumpsweep.config.fault.ConfigException;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Operation;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.junit.jupiter.api.Test;

/** Whatever the reader is given, it answers with a sound grid or a clear refusal. */
class RandomConfigsTest {
  private static final String SAMPLE =
      """
      {"name": "μ × n", // a comment
       "grid": [{"n": {"from": 20, "to": 80, "factor": 2}, "k": [2, 3],
                 "mu": [10, "ceil(4 * ln(n))", "max(2, floor(n/k^2))"],
                 "p_c": {"from": 0.2, "to": 1, "step": 0.4}, "where": "mu <= n && (k < 3 || p_c > 0.5)",
                 "seed": [{"from": 1, "to": 90, "step": 3}, -7, {"from": 5, "to": 50}]},
                {"n": 20, "k": 2, "mu": 10, "estimate": {"method": "auto", "rel_error": 0.05}},
                {"n": "20..40 step 10", "k": 2, "algorithm": ["ea", "ea(beta=1.5)", "ollga"], "chi": 2,
                 "offspring": "n/k", "bias": 0.5, "runs": "600/n", "max_evaluations": "9*n^k"}],
       "models": {"a": "mu * n", "b": ["n * ln(n)", "4^k"]},
       "record": ["phases"], "lambda": 0.8, "start": "plateau", "max_evaluations": 1e9}
      """;

  private static final List<String> PIECES =
      List.of(
          "\"", ",", ":", "[", "]", "{", "}", "(", ")", "-", "^", "*", "/", ".", "e", "0", "9", "n",
          "1e99", "e-9", "null", "NaN", "/*", "//", "\\", "\r", "\0", "μ", "&&", "<", "=", "!",
          "0x", "..", "=2", " ", "²", "\uD83D");
  private static final List<String> USUAL = List.of("2", "3", "4", "6", "2.0", "\"5\"");
  private static final List<String> ODD =
      List.of(
          "0",
          "1",
          "-1",
          "0.5",
          "1e-300",
          "1e300",
          "1e18",
          "-9223372036854775808",
          "1e999999999999",
          "0e999999999",
          "9223372036854775807",
          "1.0000000000000000000001",
          "true",
          "null",
          "[]",
          "{}");

  private final Random random = new Random(1);

  @Test
  void mutatedConfigs() {
    assertThat(accepted(3000, this::mutated)).isBetween(100L, 2500L);
  }

  @Test
  void randomConfigs() {
    assertThat(accepted(3000, () -> generated().getBytes(UTF_8))).isBetween(100L, 2500L);
  }

  @Test
  void randomConfigsWithEveryKey() {
    assertThat(accepted(1500, () -> withEveryKey().getBytes(UTF_8))).isBetween(100L, 1200L);
  }

  @Test
  void randomBytes() {
    Supplier<byte[]> noise =
        () -> {
          byte[] bytes = new byte[random.nextInt(12)];
          for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(-2, 1));
          }
          return bytes;
        };
    assertThat(accepted(2000, noise)).isZero();
  }

  private static long accepted(int trials, Supplier<byte[]> configs) {
    return IntStream.range(0, trials).filter(i -> isAccepted(configs.get())).count();
  }

  private static boolean isAccepted(byte[] bytes) {
    String shown = new String(bytes, UTF_8);
    Config config;
    try {
      config = Config.parse(bytes, "f.json", files -> {});
    } catch (ConfigException refusal) {
      assertThat(refusal.getMessage().lines())
          .as(shown)
          .allMatch(
              line -> line.matches("(?s)f\\.json.*|  line \\d+, column \\d+: (.*; .+|grid: in .*)"))
          .noneMatch(line -> line.contains("Exception") || line.length() > 1000);
      return false;
    } catch (RuntimeException crash) {
      throw new AssertionError(shown, crash);
    }
    List<CellPlan> plans = Configs.plans(config);
    assertThat(plans)
        .as(shown)
        .isNotEmpty()
        .hasSize(config.cellCount())
        .allMatch(plan -> !plan.runs().isEmpty() || plan.estimate().isPresent());
    assertThat(Configs.each(config, cell -> cell)).isSorted().doesNotHaveDuplicates();
    for (Cell cell : Configs.each(config, same -> same)) {
      assertThat(Algorithms.of(cell).name()).isEqualTo(cell.algorithm().name());
      config.models().stream()
          .filter(model -> model.appliesTo(cell))
          .flatMap(model -> model.terms().stream())
          .forEach(term -> assertThat(term.log10At(cell)).as(shown).isFinite());
    }
    assertThat(
            plans.stream()
                .flatMap(plan -> plan.runs().stream())
                .mapToLong(set -> set.seeds().count())
                .sum())
        .isEqualTo(config.runCount());
    return true;
  }

  private byte[] mutated() {
    StringBuilder text = new StringBuilder(SAMPLE);
    for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), random.nextInt(4) == 0 ? "" : pick(PIECES));
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
    }
    return bytes;
  }

  private String generated() {
    StringJoiner grids = new StringJoiner(",", "{\"grid\": [", "]}");
    for (int i = random.nextInt(1, 3); i > 0; i--) {
      StringJoiner grid = new StringJoiner(",", "{\"n\": [6, 12],", "}");
      for (String key : List.of("k", "mu", "chi", "seed")) {
        grid.add("\"" + key + "\":" + axis(0));
      }
      if (random.nextInt(3) == 0) {
        grid.add("\"where\": \"" + expression(2) + pick(List.of("<", ">=", "!=")) + "k\"");
      }
      grids.add(grid.toString());
    }
    return grids.toString();
  }

  /** A grid of any algorithm, in which each key is more often right than wrong. */
  private String withEveryKey() {
    List<Algorithm> all = List.copyOf(Algorithms.all());
    Algorithm algorithm = all.get(random.nextInt(all.size()));
    StringJoiner grid = new StringJoiner(",", "{\"grid\": {\"n\": [6, 12], \"k\": 2,", "}");
    String label =
        algorithm.name() + (rarely() ? pick(List.of("(", "()", "(beta=2)", "(k=2)", "(a=)")) : "");
    grid.add("\"algorithm\": " + (rarely() ? "[\"ea\", \"%s\"]" : "\"%s\"").formatted(label));
    for (Axis axis : Keys.axes()) {
      if (algorithm.parameters().contains(axis)
          ? !rarely()
          : !Axis.OF_CELL.contains(axis) && rarely()) {
        grid.add("\"" + axis + "\":" + (rarely() ? axis(0) : usual(axis)));
      }
    }
    grid.add(
        rarely()
            ? "\"seed\": \"" + expression(1) + pick(List.of("..", "-", ":")) + expression(1) + '"'
            : "\"runs\": " + value());
    grid.add("\"max_evaluations\": " + value());
    if (rarely()) {
      grid.add(pick(List.of("\"record\": \"phases\"", "\"p_m\": " + axis(0), "\"seeds\": 3")));
    }
    String model = random.nextBoolean() ? "\"" + expression(3) + "\"" : "[\"n\", " + value() + "]";
    return grid + ", \"models\": {\"m\": " + model + "}}";
  }

  private String usual(Axis axis) {
    return axis.kind() == Axis.Kind.WORD
        ? '"' + pick(axis.words()) + '"'
        : axis.max() <= 1 ? "\"1/k\"" : pick(USUAL);
  }

  private boolean rarely() {
    return random.nextInt(10) == 0;
  }

  private String axis(int depth) {
    return switch (random.nextInt(depth == 0 ? 6 : 5)) {
      case 4 ->
          "{\"from\": %s, \"to\": %s, \"%s\": %s}"
              .formatted(value(), value(), pick(List.of("step", "factor")), value());
      case 5 -> "[" + axis(1) + "," + axis(1) + "]";
      default -> value();
    };
  }

  private String value() {
    return switch (random.nextInt(10)) {
      case 0 -> pick(ODD);
      case 1 -> '"' + expression(3) + '"';
      default -> pick(USUAL);
    };
  }

  private String expression(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return pick(List.of("n", "n", "k", "0", "2", "9", "e", "0.1", "1e200"));
    }
    return random.nextBoolean()
        ? pick(Operation.functionNames()) + "(" + expression(depth - 1) + ")"
        : expression(depth - 1)
            + pick(List.of("+", "-", "*", "/", "^", "^-"))
            + expression(depth - 1);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
