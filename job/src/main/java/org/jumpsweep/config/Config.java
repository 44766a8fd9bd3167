package org.jumpsweep.config;

import com.ezylang.evalex.*;
import com.ezylang.evalex.parser.ParseException;
import com.fasterxml.jackson.databind.*;
import java.io.IOException;
import java.math.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import org.jumpsweep.estimate.*;
import org.jumpsweep.kernel.*;

/** A checked config: its cells, and what it asks of each. */
public final class Config {
  private static final List<String> AXES = List.of("n", "k", "mu", "chi", "p_c");
  private final String name;
  private final String text;
  private final Map<Cell, CellPlan> cells = new TreeMap<>();

  private Config(String text, String fileName) throws IOException, BaseException {
    this.text = text;
    JsonNode top =
        new ObjectMapper()
            .enable(com.fasterxml.jackson.core.JsonParser.Feature.ALLOW_COMMENTS)
            .readTree(text);
    name = top.path("name").asText(fileName.replaceFirst("\\.json$", ""));
    for (JsonNode grid : items(top.required("grid"))) {
      expand(top, grid, new HashMap<>(), new ArrayList<>());
    }
  }

  /** Reads a config file, or throws {@link ConfigException}. */
  public static Config read(Path file) {
    try {
      return parse(Files.readAllBytes(file), file.toString());
    } catch (IOException e) {
      throw new ConfigException(file + ": cannot be read");
    }
  }

  /** Reads a config's bytes, or throws {@link ConfigException}. */
  public static Config parse(byte[] bytes, String fileName) {
    return parse(new String(bytes, StandardCharsets.UTF_8), fileName);
  }

  /** Reads a config's text, or throws {@link ConfigException}. */
  public static Config parse(String text, String fileName) {
    try {
      return new Config(text, fileName);
    } catch (IOException | BaseException | IllegalArgumentException | ArithmeticException e) {
      throw new ConfigException(fileName + ": " + e.getMessage());
    }
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public Iterable<CellPlan> cells() {
    return cells.values();
  }

  public int cellCount() {
    return cells.size();
  }

  public long runCount() {
    return cells.values().stream()
        .flatMap(c -> c.runs().stream())
        .mapToLong(r -> r.seeds().count())
        .sum();
  }

  private void expand(JsonNode top, JsonNode grid, Map<String, BigDecimal> at, List<String> rules)
      throws BaseException {
    if (rules.size() == AXES.size()) {
      if (!grid.has("where") || evaluate(grid.get("where").asText(), at).getBooleanValue()) {
        add(top, grid, AXES.stream().map(at::get).toList(), rules);
      }
      return;
    }
    String axis = AXES.get(rules.size());
    for (JsonNode item :
        items(
            grid.has(axis) || rules.size() < 3
                ? grid.required(axis)
                : new com.fasterxml.jackson.databind.node.IntNode(1))) {
      for (BigDecimal v :
          item.isTextual() ? List.of(evaluate(item.asText(), at).getNumberValue()) : values(item)) {
        at.put(axis, rules.size() < 3 ? v.setScale(0, RoundingMode.HALF_UP) : v);
        rules.add(
            item.isTextual()
                ? item.asText().replace(" ", "")
                : Cell.plain(at.get(axis).doubleValue()));
        expand(top, grid, at, rules);
        rules.remove(rules.size() - 1);
      }
    }
  }

  private void add(JsonNode top, JsonNode grid, List<BigDecimal> v, List<String> rule) {
    java.util.function.Function<String, JsonNode> get =
        key -> grid.has(key) ? grid.get(key) : top.path(key);
    Cell cell =
        new Cell(
            v.get(0).intValue(),
            v.get(1).intValue(),
            v.get(2).intValue(),
            v.get(3).doubleValue(),
            v.get(4).doubleValue(),
            Start.of(get.apply("start").asText("uniform")));
    Set<Probe> kinds = new HashSet<>();
    items(get.apply("record"))
        .forEach(p -> kinds.add(Probe.valueOf(p.asText().toUpperCase(Locale.ROOT))));
    Probes probes = new Probes(kinds, get.apply("lambda").asDouble(0.75));
    List<RunSet> runs = new ArrayList<>();
    for (JsonNode s : items(grid.path("seed"))) {
      long step = s.path("step").asLong(1);
      SeedRange seeds =
          s.isObject()
              ? new SeedRange(
                  s.required("from").asLong(),
                  step,
                  (s.required("to").asLong() - s.get("from").asLong()) / step + 1)
              : new SeedRange(s.asLong(), 1, 1);
      runs.add(new RunSet(seeds, get.apply("max_evaluations").asLong(1_000_000_000), probes));
    }
    JsonNode e = get.apply("estimate");
    Optional<EstimateRequest> estimate =
        !e.isObject()
            ? Optional.empty()
            : Optional.of(
                new EstimateRequest(
                    Method.valueOf(e.path("method").asText("auto").toUpperCase(Locale.ROOT)),
                    e.path("rel_error").asDouble(0.05),
                    e.path("max_steps").asLong(EstimateRequest.DEFAULT.maxSteps())));
    CellPlan plan =
        cells.computeIfAbsent(cell, c -> new CellPlan(c, runs, estimate, new ArrayList<>()));
    if (!plan.runs().equals(runs) || !plan.estimate().equals(estimate)) {
      throw new IllegalArgumentException("two grids ask different things of " + cell);
    }
    Rules rules = new Rules(rule.get(1), rule.get(2), rule.get(3), rule.get(4));
    if (!plan.rules().contains(rules)) {
      plan.rules().add(rules);
    }
  }

  private static com.ezylang.evalex.data.EvaluationValue evaluate(
      String text, Map<String, BigDecimal> at) throws EvaluationException, ParseException {
    return new Expression(
            text.replace("ln(", "LOG(")
                .replace("ceil(", "CEILING(")
                .replace("log2(", "1/LOG(2)*LOG("))
        .withValues(at)
        .evaluate();
  }

  private static List<BigDecimal> values(JsonNode item) {
    if (!item.isObject()) {
      return List.of(item.decimalValue());
    }
    List<BigDecimal> values = new ArrayList<>();
    for (BigDecimal v = item.required("from").decimalValue();
        v.compareTo(item.required("to").decimalValue()) <= 0 && values.size() < 1e6;
        v =
            item.has("factor")
                ? v.multiply(item.get("factor").decimalValue())
                : v.add(item.has("step") ? item.get("step").decimalValue() : BigDecimal.ONE)) {
      values.add(v);
    }
    return values;
  }

  private static Iterable<JsonNode> items(JsonNode node) {
    return node.isArray() || node.isMissingNode() ? node : List.of(node);
  }
}
