package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jumpsweep.config.CellPlan;
import org.jumpsweep.config.Config;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that need no Spark, with algorithms beyond the paper's. */
class PlanAndSimulateTest {
  private static final String RIVALS =
      """
      {"grid": {"n": 21, "k": 2, "runs": 5, "mu": 4, "offspring": 7, "bias": "sqrt(k/n)", "offspring_beta": 2,
       "algorithm": ["ga", "ea(chi=0.05)", "ea(beta=1.5)", "ollga(chi=6.1)", "heavy_ollga(beta=1.5)"]}}""";

  @Test
  void planListsLabelsAndPrintsNotesApart(@TempDir Path dir) throws IOException {
    var printed = Cli.call("plan", Cli.config(dir, RIVALS));
    assertThat(printed.out()).contains("5 cells, 25 runs", " algorithm ", " ea(beta=1.5) ");
    assertThat(printed.err()).contains("Note on line 2", "0.05/n").hasLineCount(1);
  }

  @Test
  void simulateReplaysACellFromItsColumns() {
    for (CellPlan plan : Config.parse(RIVALS, "a.json").cells()) {
      StringBuilder line = new StringBuilder("simulate --seed 3 --format csv");
      Axis.OF_CELL.forEach(axis -> line.append(" --" + axis + " " + axis.value(plan.cell())));
      long evaluations = Kernel.run(plan.cell(), 3, Config.DEFAULT_MAX_EVALUATIONS).evaluations();
      assertThat(Cli.ok((Object[]) line.toString().split(" ", -1)))
          .startsWith("n,k,mu,chi,p_c,start,seed,solved,evaluations,")
          .contains(",kernel_version,algorithm", ",3,true," + evaluations + ",")
          .contains(plan.cell().algorithm().label());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --algorithm ga                    | --mu: the option is missing
          --algorithm ea --mu 5             | ea has no parameter mu
          --algorithm ea --bias 1           | ea has no parameter bias
          --algorithm ea(beta=2) --beta 3   | beta is given twice
          --algorithm ea(beta=x)            | --algorithm: "x" has the unknown name
          --algorithm ea(                   | is no label
          --algorithm mine                  | JUMPSWEEP_CLASSPATH
          --mu 4 --format xml               | one of table, csv, json
          --mu 4 --start middle             | one of uniform, plateau
          """)
  void simulateRefusesByName(String options, String message) {
    String line = "simulate --n 9 --k 2 --seed 1 " + options;
    assertThat(Cli.refusal((Object[]) line.split(" ", -1))).contains(message);
  }

  @Test
  void simulateTakesANameAsPeopleTypeIt() {
    assertThat(
            Cli.ok("simulate", "--n=9", "--k=2", "--seed=1", "--mu=8", "--algorithm", "compact GA"))
        .contains("cga");
  }

  @Test
  void simulateTakesAnyParameterInTheBracketsAsAConfigDoes() {
    String line = "simulate --n 9 --k 2 --seed 1 --format csv --algorithm ea(beta=2,chi=3)";
    assertThat(Cli.ok((Object[]) line.split(" ", -1)))
        .contains("9,2,1,3.0,0.0,uniform,1,true,", ",ea(beta=2)");
  }
}
