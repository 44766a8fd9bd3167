package org.jumpsweep.config;

import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jumpsweep.config.fault.ConfigException;
import org.jumpsweep.config.fault.Limits;

/**
 * Reads configs at and beyond the limits, and prints for each its name, its CPU milliseconds and
 * the answer. {@link LimitsIT} runs it in a small heap. Arguments pick configs by name.
 */
final class LimitsProbe {
  private static final String MILLION =
      "'n': {'from': 1001, 'to': 2000}, 'k': {'from': 1, 'to': 1000}";

  private LimitsProbe() {}

  private static Map<String, Supplier<String>> configs() {
    Map<String, Supplier<String>> all = new LinkedHashMap<>();
    all.put("size", () -> " ".repeat(Limits.BYTES + 1));
    all.put("json-nesting", () -> "{'grid':" + "[".repeat(1_000_000));
    all.put("brackets", () -> mu("'" + "(".repeat(65) + "2" + ")".repeat(65) + "'"));
    all.put("brackets-64", () -> mu("'" + "(".repeat(64) + "2" + ")".repeat(64) + "'"));
    all.put("signs", () -> mu("'" + "-".repeat(900) + "2'"));
    all.put("long-expression", () -> mu("'" + "(".repeat(1_000_000) + "'"));
    all.put("tower", () -> mu("'9^9^9'"));
    all.put("exponent", () -> mu("1e999999999"));
    all.put("digits", () -> mu("9".repeat(3_000_000)));
    all.put("n", () -> grid("'n': 100000001, 'k': 1, 'mu': 2, 'seed': 1"));
    all.put("mu", () -> grid(MILLION + ", 'mu': 'ceil(n*k/2) + 1', 'seed': 1"));
    all.put("cells", () -> grid(MILLION + ", 'mu': [2, 3], 'seed': 1, 'where': 'n < 1003'"));
    all.put("range", () -> mu("2, 'p_c': {'from': 0, 'to': 1, 'step': 1e-300}"));
    all.put("factor", () -> mu("{'from': 2, 'to': 3, 'factor': 1.00000000000000000001}"));
    all.put("ranges", () -> mu(list(50_000, i -> "{'from': 2, 'to': 1e6}")));
    all.put(
        "dependent-cells",
        () -> grid("'n': {'from': 1, 'to': 1e5}, 'k': {'from': 1, 'to': 'n'}, 'mu': 2, 'seed': 1"));
    all.put(
        "runs", () -> grid(MILLION + ", 'mu': 'ceil(4*ln(n))', 'seed': {'from': 0, 'to': 1000}"));
    all.put("seeds", () -> grid("'n': 9, 'k': 1, 'mu': 2, 'seed': {'from': -9e18, 'to': 9e18}"));
    all.put(
        "costly-where",
        () -> grid(MILLION + ", 'mu': 2, 'seed': 1, 'where': '" + "n^0.7+".repeat(160) + "k<0'"));
    all.put(
        "interleaved",
        () ->
            grid(
                "'n': 9, 'k': 1, 'mu': 2, 'seed': "
                    + list(500, i -> "{'from': 0, 'to': 1e9, 'step': " + (i + 900) + "}")));
    all.put("expressions", () -> mu(list(300_000, i -> "'n+" + i + "'")));
    all.put("faults", () -> mu(list(2_000_000, i -> "0")));
    all.put("longest-list", () -> mu(list(2_000_000, i -> "2")));
    all.put(
        "listed-seeds",
        () ->
            grid(
                "'n': 9, 'k': 1, 'mu': 2, 'seed': "
                    + list(400_000, i -> "" + i * 7919L % 99_999_989)));
    all.put(
        "largest",
        () ->
            grid(
                MILLION
                    + ", 'mu': 'ceil(4*ln(n))', 'seed': {'from': 1, 'to': 1000}, 'where': 'mu <= n && k <= n'"));
    all.put(
        "labels",
        () ->
            grid(
                "'n': 9, 'k': 1, 'runs': 1, 'algorithm': 'ollga', 'chi': 1, 'bias': '1/offspring', 'offspring': '1..1e6'"));
    all.put(
        "algorithms",
        () ->
            grid(
                "'n': 9, 'k': 1, 'runs': 1, 'algorithm': "
                    + list(200_000, i -> "'ea(beta=1." + i + ")'")));
    all.put("budgets", () -> grid(MILLION + ", 'mu': 2, 'runs': 1, 'max_evaluations': '1000*n+k'"));
    all.put(
        "models",
        () ->
            "{'models': {'m': '"
                + "n^k+".repeat(200)
                + "1'}, 'grid': {"
                + MILLION
                + ", 'mu': 2, 'runs': 1}}");
    all.put("largest-rival", () -> grid(MILLION + ", 'algorithm': 'ea(beta=1.5)', 'runs': 1000"));
    all.put(
        "grids",
        () -> "{'grid':" + list(110_000, i -> "{'n':" + (i + 1) + ",'k':1,'mu':2,'seed':1}") + "}");
    return all;
  }

  public static void main(String[] names) {
    configs()
        .forEach(
            (name, json) -> {
              if (names.length == 0 || List.of(names).contains(name)) {
                String text = json.get();
                long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                String answer = answer(text);
                System.out.println(
                    name
                        + "\t"
                        + (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began)
                            / 1_000_000
                        + "\t"
                        + answer);
              }
            });
  }

  private static String answer(String json) {
    try {
      Config config = Configs.parse(json);
      return config.cellCount() + " cells, " + config.runCount() + " runs";
    } catch (ConfigException refusal) {
      return refusal.getMessage().lines().limit(2).collect(Collectors.joining());
    }
  }

  private static String grid(String keys) {
    return "{'grid': {" + keys + "}}";
  }

  private static String mu(String value) {
    return grid("'n': 9, 'k': 1, 'seed': 1, 'mu': " + value);
  }

  private static String list(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
  }
}
