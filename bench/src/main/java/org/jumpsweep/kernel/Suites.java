package org.jumpsweep.kernel;

import java.util.List;
import java.util.stream.Stream;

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
          "uniform 10000 3 5000 1 1 3e5");

  /** What generic-onell can run too. */
  static final List<String> ONELL =
      List.of(
          "uniform 60 1 1 1 0 1e9 rls onemax",
          "uniform 1000 1 1 1 0 1e9 rls onemax",
          "uniform 1000 1 1 1 0 1e9 ea onemax",
          "uniform 1000000 1 1 1 0 1e9 ea onemax",
          "uniform 3000 3 1 1500 1 1e5 heavy_ollga(beta=1.5,offspring=3000,offspring_beta=2.5) hurdle",
          "uniform 3000 3 1 1500 1 1e5 heavy_ollga(beta=1.5,offspring=3000,offspring_beta=2.5) if(zeros==0,n,floor(ones/k))");

  static final List<String> EA_ON_POINTS =
      Stream.of(100, 10_000, 1_000_000)
          .map(n -> "uniform " + n + " 1 1 1 0 1e9 ea_on_points onemax")
          .toList();

  static final List<String> PROBES =
      List.of("plateau 1000 5 200 1 1 1e9", "plateau 10000 5 5000 1 1 1e9");

  /** Where the n^(k−1) term of Theorem 4 takes over. */
  static final String REGIME_PLATEAU = "plateau 1000000 3 30000 1 1";

  static final String REGIME_UNIFORM = "uniform 100000 3 25000 1 1";

  private Suites() {}
}
