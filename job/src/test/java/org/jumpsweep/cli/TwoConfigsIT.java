package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.jumpsweep.testing.Printed;
import org.junit.jupiter.api.Test;

/** Two configs that share one folder. */
class TwoConfigsIT extends FolderCase {
  @Test
  void twoConfigsThatAskForTwoMethodsSettle() throws IOException {
    String config =
        "{\"grid\": {\"n\": 12, \"k\": 2, \"mu\": 4, \"start\": \"plateau\"}, \"estimate\": {\"method\": \"%s\", \"rel_error\": 0.1}}";
    run("a.json", config.formatted("splitting"));
    run("b.json", config.formatted("sampling"));
    assertThat(sql("SELECT method FROM estimates")).isEqualTo("sampling");
    assertThat(Cli.ok("status", out)).doesNotContain("1 missing", "makes what is missing");
    for (Printed again :
        List.of(
            run("a.json", config.formatted("splitting")),
            run("b.json", config.formatted("sampling")))) {
      assertThat(again.err()).contains("Nothing to run");
      assertThat(again.out()).doesNotContain("incomplete");
    }
  }

  @Test
  void aLoweredBudgetIsToldOfWhicheverConfigCameFirst() throws IOException {
    String config =
        "{\"grid\": {\"n\": %s, \"k\": 2, \"mu\": 3, \"runs\": 9, \"max_evaluations\": %s}}";
    run("a.json", config.formatted(8, "1e6"));
    assertThat(run("b.json", config.formatted(12, "1e6")).out()).doesNotContain("beyond");
    assertThat(run("b.json", config.formatted(12, "3")).out())
        .contains("For b.json, 9 stored runs went beyond the config's max_evaluations");
  }

  @Test
  void phasesWithTheOtherConfigsLambdaAreSetAside() throws IOException {
    String config =
        "{%s \"record\": [\"phases\"], \"grid\": {\"n\": 8, \"k\": 2, \"mu\": 4, \"runs\": 5}}";
    run("a.json", config.formatted("\"lambda\": 0.9,"));
    assertThat(run("b.json", config.formatted("")).err())
        .contains("lambda 0.9 are replaced, and set aside in " + out.resolve("remade"));
    assertThat(sql("SELECT count(*), max(collapse_lambda) FROM phases")).isEqualTo("5,0.75");
    assertThat(out.resolve("remade")).isNotEmptyDirectory();
  }
}
