package org.jumpsweep.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.algorithm.ga.ties.Ties;

/** The cells of each benchmark, as a {@link Workload} reads them. */
final class Suites {
  static final List<String> HEADLINE =
      List.of(
          "plateau 100 5 20 1 1 1e9",
          "plateau 1000 5 200 1 1 1e9",
          "plateau 10000 5 20 1 1 1e8",
          "plateau 100000 5 20 1 1 1e9",
          "uniform 1000 3 50 1 1 1e9",
          "uniform 100000 1 20 1 1 1e9",
          "uniform 10000 3 5000 1 1 1e9");

  /** Each tie rule, and β, from either start. */
  static final List<String> VARIANTS =
      Stream.of("uniform 1000 3 50", "plateau 1000 5 50")
          .flatMap(cell -> variantsOf(cell).stream())
          .toList();

  /** Each tie rule, and β, on the plateau at two sizes. */
  static final List<String> GROWTH =
      Stream.of("plateau 1000 5 50", "plateau 100000 5 50")
          .flatMap(cell -> variantsOf(cell).stream())
          .toList();

  static final List<String> FUNCTIONS =
      Stream.concat(
              Stream.of("jump(width=2)", "plateau", "cliff", "hurdle", "onemax", "max(ones,zeros)")
                  .map(function -> "uniform 1000 3 50 1 1 1e9 ga " + function),
              Stream.of("cliff", "hurdle", "jump(width=4)", "plateau")
                  .map(function -> "plateau 10000 5 20 1 1 1e8 ga " + function))
          .toList();

  /** The algorithms with one parent, where they cannot jump over much. They have no plain loop. */
  static final List<String> SINGLE =
      List.of(
          "uniform 1000 1 1 1 0 1e9 ea",
          "uniform 10000 1 1 8 1 1e9 ollga(bias=0.125,offspring=8)",
          "uniform 200000 2 1 1 0 9e18 ea",
          "uniform 1000 3 1 500 0 9e18 ea(beta=1.5)",
          "uniform 100000 2 1 447 1 9e18 ollga(bias=0.00447,offspring=50000)",
          "plateau 100 4 1 20 1 9e18 ollga(bias=0.2,offspring=25)",
          "uniform 300 3 1 150 1 9e18 heavy_ollga(beta=1.5,offspring=1000,offspring_beta=2)");

  static final List<String> EA_ON_POINTS =
      Stream.of(100, 10_000, 1_000_000)
          .map(n -> "uniform " + n + " 1 1 1 0 1e9 ea_on_points onemax")
          .toList();

  static final List<String> NEARBY =
      List.of(
          "plateau 130 6 25 1.2 0.9 1e7",
          "plateau 1500 6 300 1 1 1e7",
          "plateau 800 4 150 1.5 0.8 1e7",
          "plateau 12000 6 18 0.9 0.9 1e8",
          "plateau 80000 4 22 1 1 1e9",
          "uniform 1300 4 60 1.2 0.9 1e7",
          "uniform 70000 1 25 1.2 0.9 1e9");

  /** Where the shortcuts have least to offer. */
  static final List<String> HARD =
      List.of(
          "uniform 5 2 2 1 1 1e6",
          "uniform 12 1 2 1 1 1e6",
          "uniform 64 1 10 1 1 1e6",
          "uniform 20 20 5 1 1 1e5",
          "plateau 60 30 20 1 1 1e5",
          "plateau 60 30 20 0.1 1 1e5",
          "plateau 64 3 20000 0.1 1 1e6",
          "plateau 128 65 2000 0.1 1 1e6",
          "plateau 128 65 2000 0.25 1 1e6",
          "plateau 600 300 2000 0.2 1 1e6",
          "uniform 64 3 2000 0.1 0.2 1e6",
          "plateau 1000 500 50 1 1 1e5",
          "plateau 1270 10 500 1 1 1e6",
          "plateau 40000 300 100 1 1 1e5",
          "uniform 1000 3 20 30 1 2e4",
          "uniform 200 3 20 100 1 1e4",
          "uniform 200 3 20 200 1 1e4",
          "uniform 1000 3 50 1 0 1e5",
          "uniform 1000 3 5000 1 0 1e6",
          "uniform 100 3 100000 1 1 1e7",
          "uniform 10000 3 2000 1 1 1e7");

  static final List<String> PROBES =
      List.of("plateau 1000 5 200 1 1 1e9", "plateau 10000 5 5000 1 1 1e9");

  /** Where the n^(k−1) term of Theorem 4 takes over. */
  static final String REGIME_PLATEAU = "plateau 1000000 3 30000 1 1";

  static final String REGIME_UNIFORM = "uniform 100000 3 25000 1 1";

  private Suites() {}

  private static List<String> variantsOf(String cell) {
    List<String> specs = new ArrayList<>();
    for (Ties rule : Ties.values()) {
      if (rule != Ties.UNIFORM) {
        specs.add(cell + " 1 1 1e7 ga(ties=" + rule.label() + ")");
      }
    }
    int n = Integer.parseInt(cell.split(" ", -1)[1]);
    specs.add(cell + " " + n / 2 + " 1 1e7 ga(beta=1.5)");
    return specs;
  }
}
