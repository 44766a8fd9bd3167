package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jumpsweep.config.Config;
import org.jumpsweep.config.Defaults;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.theory.ReferenceRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plug-in may do wrong ends in a message, or in the true outcome. */
public class PluginsTest {
  private static final Cell UNIFORM = Cells.parse("4 2 1 1 0 uniform mine");
  private static final Cell PLATEAU = Cells.parse("40 20 3 1 0 plateau mine");
  private static final boolean[] OPTIMUM = {true, true, true, true};
  private static final boolean[] ON_PLATEAU = {true, false, true, false};

  /** A plug-in that the tests vary. */
  public static class Mine implements PlainAlgorithm {
    private Consumer<Evaluator> body = jump -> {};

    @Override
    public String name() {
      return "mine";
    }

    @Override
    public List<Axis> parameters() {
      return List.of();
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator jump) {
      body.accept(jump);
    }
  }

  private static Outcome run(
      Cell cell, long budget, Heartbeat heartbeat, Consumer<Evaluator> body) {
    Mine mine = new Mine();
    mine.body = body;
    return Plugins.run(mine, cell, 7, budget, Probes.NONE, heartbeat).outcome();
  }

  private static void assertFails(Cell cell, Consumer<Evaluator> body, String trouble) {
    assertThatExceptionOfType(PluginException.class)
        .isThrownBy(() -> run(cell, 10, Heartbeat.NONE, body))
        .matches(PluginException::isInRun)
        .withMessageContainingAll("mine failed in the cell " + cell + " with seed 7: ", trouble);
  }

  /** Evaluates a point, and ignores whatever that throws. */
  private static void swallowing(Evaluator jump, boolean[] x) {
    try {
      jump.evaluate(x);
    } catch (Throwable expected) {
      // This is the mistake under test.
    }
  }

  @Test
  void theRunEndsAtTheOptimumWhateverFollows() {
    Consumer<Evaluator> stubborn =
        jump ->
            List.of(new boolean[4], ON_PLATEAU, OPTIMUM, ON_PLATEAU, OPTIMUM)
                .forEach(x -> swallowing(jump, x));
    assertThat(run(UNIFORM, 10, Heartbeat.NONE, stubborn))
        .isEqualTo(new Outcome(true, 3, OptionalLong.of(2)));
    assertThat(run(UNIFORM, 3, Heartbeat.NONE, stubborn))
        .isEqualTo(new Outcome(true, 3, OptionalLong.of(2)));
    assertThat(run(UNIFORM, 2, Heartbeat.NONE, stubborn))
        .isEqualTo(new Outcome(false, 2, OptionalLong.of(2)));
    assertThat(run(UNIFORM, 1, Heartbeat.NONE, stubborn))
        .isEqualTo(new Outcome(false, 1, OptionalLong.empty()));
  }

  @Test
  void thePlateauStartIsMuCopiesOfOneRandomPoint() {
    List<boolean[]> points = new ArrayList<>();
    Outcome outcome =
        run(
            PLATEAU,
            5,
            Heartbeat.NONE,
            jump -> {
              while (true) {
                boolean[] x = jump.startingPoint();
                points.add(x.clone());
                assertThat(jump.evaluate(x)).isEqualTo(40);
                Arrays.fill(x, true);
              }
            });
    assertThat(outcome).isEqualTo(new Outcome(false, 5, OptionalLong.of(3)));
    assertThat(points).hasSize(5).allMatch(x -> Arrays.equals(x, points.get(0)));
    assertThat(Arrays.copyOf(points.get(0), 20)).contains(true, false);
  }

  @Test
  void aMisuseFailsTheRunEvenIfSwallowed() {
    assertFails(UNIFORM, jump -> jump.evaluate(ON_PLATEAU), "returned after 1 evaluations");
    assertFails(PLATEAU, jump -> jump.evaluate(new boolean[40]), "take it from startingPoint()");
    assertFails(
        UNIFORM,
        jump -> List.of(new boolean[] {true}, OPTIMUM).forEach(x -> swallowing(jump, x)),
        "was given 1 bits, but n is 4");
    assertFails(
        UNIFORM,
        jump ->
            CompletableFuture.runAsync(
                    () -> jump.evaluate(OPTIMUM), task -> new Thread(task).start())
                .join(),
        "another thread");
  }

  @Test
  void anExceptionNamesItsTypeAndLine() {
    // The code must lie outside this package, whose lines are never blamed.
    assertFails(UNIFORM, jump -> ReferenceRows.of("none"), "NullPointerException");
    assertFails(UNIFORM, jump -> ReferenceRows.of("none"), " (ReferenceRows.java:");
    assertFails(UNIFORM, jump -> Integer.parseInt("two\nlines"), "two lines");
    assertFails(UNIFORM, PluginsTest::recurse, "StackOverflowError");
  }

  private static void recurse(Evaluator jump) {
    if (jump.evaluations() == 0) {
      recurse(jump);
    }
  }

  @Test
  void aCancellationPassesEvenIfSwallowed() {
    Heartbeat cancel =
        done -> {
          throw new CancellationException();
        };
    Consumer<Evaluator> stubborn =
        jump -> {
          for (int i = 0; i < 5000; i++) {
            swallowing(jump, ON_PLATEAU);
          }
        };
    assertThatThrownBy(() -> run(UNIFORM, 4000, cancel, stubborn))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource({"true, 11, 1", "false, 9, 1", "true, 0, 0", "true, 5, 6"})
  void anImpossibleOutcomeIsRefused(boolean solved, long evaluations, long plateau) {
    Algorithm counting =
        new Mine() {
          @Override
          public Run run(Cell cell, long seed, long budget, Probes probes, Heartbeat heartbeat) {
            Outcome outcome = new Outcome(solved, evaluations, OptionalLong.of(plateau));
            return new Run(outcome, List.of(), List.of(), Optional.empty(), List.of());
          }
        };
    assertThatExceptionOfType(PluginException.class)
        .isThrownBy(() -> Plugins.run(counting, UNIFORM, 7, 10, Probes.NONE, Heartbeat.NONE))
        .withMessageContaining("impossible with a budget of 10");
  }

  public static class Namesake extends Mine {
    @Override
    public String name() {
      return "ea";
    }
  }

  public static class OwnWidth extends Mine {
    @Override
    public List<Axis> parameters() {
      return List.of(Axis.whole("width", 1, 9));
    }
  }

  public static class LaterNamesake extends Mine {
    @Override
    public String name() {
      return "rls";
    }
  }

  public static class Misnamed extends Mine {
    @Override
    public String name() {
      return "My EA";
    }
  }

  public static class OtherBias extends Mine {
    @Override
    public List<Axis> parameters() {
      return List.of(Axis.word("bias", "left", "right"));
    }
  }

  public static class OwnSeed extends Mine {
    @Override
    public List<Axis> parameters() {
      return List.of(Axis.whole("seed", 1, 9));
    }
  }

  public static class OptionalMu extends Mine {
    @Override
    public List<Axis> parameters() {
      return List.of(Axis.MU.optional());
    }
  }

  @Test
  void noParameterMayBeNamedLikeAKeyOfAConfig() {
    assertThat(Stream.concat(Keys.BESIDE_AXES.stream(), Keys.OF_CONFIG.stream()))
        .filteredOn(key -> !key.equals(Keys.SCHEMA) && !key.equals(Keys.LAMBDA))
        .isSubsetOf(Plugins.RESERVED);
  }

  @Test
  void aParameterHasTheDefaultThatItsAlgorithmDeclares() {
    Cell ga = new Cell(4, 2, 2, 1, 1, Start.UNIFORM);
    Axis ties = Axis.word("ties", "uniform", "oldest");
    assertThat(ties.text(ga)).isEqualTo("uniform");
    assertThat(ties.withDefault("oldest").text(ga)).isEqualTo("uniform");
    assertThat(Axis.real("beta", 0, 2).withDefault("1").number(ga)).isNaN();
    assertThat(new Mine().defaultOf(ties, Set.of())).isEmpty();
  }

  @Test
  @ExtendWith(TestPlugins.class)
  void aDefaultMayBeAnExpression() {
    Axis depth = Axis.whole("depth", 1, 99).withDefault("n");
    Axis width = Axis.real("width", 0, 99).withDefault("2 * k + depth");
    TestPlugins.use(new TestPlugins.Climber("mine", depth, width));

    Cell cell = Defaults.complete(Map.of(Axis.N, 9, Axis.K, 2, Axis.ALGORITHM, "mine"));

    assertThat(cell.algorithm().label()).isEqualTo("mine(depth=9,width=13)");
    assertThat(depth.value(cell.with(Axis.ALGORITHM, "ea"))).isNull();
    assertThatThrownBy(() -> Algorithms.of(UNIFORM)).hasMessageContaining("mine needs depth");
  }

  /** No such plug-in loads, but a folder may hold its declaration and its configs. */
  @Test
  @ExtendWith(TestPlugins.class)
  void aStoredPluginsOwnWidthLeavesJumpAsItIs() {
    TestPlugins.use(new TestPlugins.Climber("mine", Axis.whole("width", 1, 99)));
    String grid = "{'grid': {'n': 9, 'k': 3, 'algorithm': ['mine', 'ea'], 'width': 2, 'runs': 1}}";
    assertThat(Config.parse(grid.replace('\'', '"'), "a.json").cells())
        .extracting(plan -> plan.cell().algorithm() + " on " + plan.cell().function())
        .containsExactlyInAnyOrder("mine(width=2) on jump", "ea on jump(width=2)");
  }

  @Test
  @ExtendWith(TestPlugins.class)
  void onlyAPluginThatAsksForTheFitnessRunsOnOtherFunctions() {
    Algorithm withJumpBuiltIn =
        new Algorithm() {
          @Override
          public String name() {
            return "fixed";
          }

          @Override
          public List<Axis> parameters() {
            return List.of();
          }

          @Override
          public Run run(Cell cell, long seed, long budget, Probes probes, Heartbeat heartbeat) {
            return new TestPlugins.Climber("fixed").run(cell, seed, budget, probes, heartbeat);
          }

          @Override
          public long memoryBytes(Cell cell, Probes probes) {
            return 0;
          }
        };
    TestPlugins.use(withJumpBuiltIn, new TestPlugins.Climber("mine"));

    assertThat(Kernel.run(Cells.parse("6 2 1 1 0 uniform mine cliff"), 1, 99_999).solved())
        .isTrue();
    assertThat(Kernel.run(Cells.parse("6 2 1 1 0 uniform fixed"), 1, 99_999).solved()).isTrue();
    assertThatThrownBy(() -> Kernel.run(Cells.parse("6 2 1 1 0 uniform fixed cliff"), 1, 99_999))
        .hasMessageContaining("fixed has Jump built in, and cannot run on cliff");
  }

  @Test
  void aClassFromANewerCompilerIsToldOfTheRelease(@TempDir Path dir) throws IOException {
    byte[] header = ByteBuffer.allocate(64).putInt(0xCAFEBABE).putInt(999).array();
    Files.write(dir.resolve("Later.class"), header);
    aBrokenPluginIsNamed("Later", "compile it with javac --release 17", dir);
  }

  public static class BadConstant extends Mine {
    static final Axis RATE = Axis.real("the rate", 0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "no.such.Class,                                 no.such.Class not found",
    "two words,                                     Illegal configuration-file syntax",
    "org.jumpsweep.kernel.Cells,                    not a subtype",
    "org.jumpsweep.kernel.PluginsTest$Namesake,     its name ea is taken",
    "org.jumpsweep.kernel.PluginsTest$LaterNamesake, its name rls is taken by a built-in",
    "org.jumpsweep.kernel.PluginsTest$OwnWidth,     width means something else in a config",
    "org.jumpsweep.kernel.PluginsTest$Misnamed,     is no name",
    "org.jumpsweep.kernel.PluginsTest$OtherBias,    other kinds of values for bias",
    "org.jumpsweep.kernel.PluginsTest$OwnSeed,      seed means something else in a config",
    "org.jumpsweep.kernel.PluginsTest$OptionalMu,   every cell has a value for mu",
    "org.jumpsweep.kernel.PluginsTest$BadConstant,  is no name",
  })
  void aBrokenPluginIsNamed(String line, String trouble, @TempDir Path dir) throws IOException {
    Path services = Files.createDirectories(dir.resolve("META-INF/services"));
    Files.writeString(services.resolve(Algorithm.class.getName()), line);
    URL[] path = {dir.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, Algorithm.class.getClassLoader())) {
      assertThatExceptionOfType(PluginException.class)
          .isThrownBy(() -> Plugins.load(loader))
          .matches(failure -> !failure.isInRun())
          .withMessageContainingAll(trouble, "JUMPSWEEP_CLASSPATH");
    }
  }
}
