package org.jumpsweep.config;

import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jumpsweep.config.seeds.SeedRange;
import org.jumpsweep.kernel.Cell;

/** Short ways to write configs in tests, with ' for ". */
public final class Configs {
  private Configs() {}

  static Config parse(String json) {
    return Config.parse(json.replace('\'', '"'), "test.json");
  }

  static Config grid(String keys) {
    return parse("{'grid': {" + keys + "}}");
  }

  static List<CellPlan> plans(Config config) {
    return config.cells();
  }

  static <T> List<T> each(Config config, Function<Cell, T> axis) {
    return plans(config).stream().map(plan -> axis.apply(plan.cell())).toList();
  }

  public static LongStream seeds(SeedRange range) {
    return LongStream.range(0, range.count()).map(range::get);
  }

  public static List<Long> seeds(CellPlan plan) {
    return plan.runs().stream().flatMapToLong(set -> seeds(set.seeds())).sorted().boxed().toList();
  }
}
