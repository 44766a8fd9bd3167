package org.jumpsweep.kernel;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jumpsweep.testing.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel's contract at its edges. */
class KernelTest {
  @ParameterizedTest
  @CsvSource({
    "0 1 2 1 1 uniform,    n must be",
    "5 6 2 1 1 uniform,    k must be from 1 to n = 5",
    "5 2 1 1 1 uniform,    mu must be",
    "5 2 2 5.5 1 uniform,  chi must be",
    "5 2 2 NaN 1 uniform,  chi must be",
    "5 2 2 1 50 uniform,   p_c must be",
    "5 2 2 1 1 sideways,   start must be"
  })
  void anInvalidCellIsRefused(String cell, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cells.parse(cell))
        .withMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource({
    "5 2 2 1 1 uniform ga(ties=youngest), ties must be one of uniform",
    "5 2 2 0.5 1 uniform ga(beta=1.5),    with beta",
    "5 2 2 1 1 uniform ga(beta=-1),       beta must be",
    "5 2 1 1 1 uniform ga(ties=oldest),   mu must be"
  })
  void aBadParameterOfTheGaIsRefused(String cell, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Kernel.run(Cells.parse(cell), 1, 100))
        .withMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"100000000 5 2 1 1 plateau", "1000 40 5 1 0 plateau", "50 3 4 0 1 plateau"})
  void aBudgetAboveThirtyTwoBitsIsMetExactly(String text) {
    Cell cell = Cells.parse(text);
    long budget = (1L << 40) + 3;
    assertThat(Kernel.run(cell, 1, budget))
        .isEqualTo(new Outcome(false, budget, OptionalLong.of(cell.mu())));
  }

  @Test
  void theLargestBudgetDoesNotOverflow() {
    Outcome outcome = Kernel.run(Cells.parse("1000 40 5 1 0 plateau"), 1, Kernel.MAX_EVALUATIONS);
    assertThat(outcome.evaluations()).isEqualTo(Kernel.MAX_EVALUATIONS);
    assertThat(outcome.solved()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "200 30 5 1 1 plateau",
        "5000 30 50 1 1 plateau",
        "5000 2000 5 1 1 plateau",
        "3000000 9 50 1 1 uniform",
        "60 29 4 50 1 plateau",
        "100000 30 20000 1 1 plateau ga(ties=hamming)",
        "100000 9 2000 1 1 uniform ga(ties=convex_hull)",
        "5000 2000 5 1 1 plateau ga(ties=most_copies)",
        "1000000 9 5 1000000 1 uniform ga(beta=0,ties=oldest)",
        "100000 300 5 100000 1 plateau ga(beta=1.5)"
      })
  void aHeartbeatCanEndAnEndlessRun(String text) {
    AtomicLong last = new AtomicLong();
    AtomicInteger beats = new AtomicInteger();
    Heartbeat thrice =
        done -> {
          assertThat(done).isGreaterThanOrEqualTo(last.getAndSet(done));
          if (beats.incrementAndGet() == 3) {
            throw new IllegalStateException();
          }
        };
    Cell cell = Cells.parse(text);
    assertThatIllegalStateException()
        .isThrownBy(() -> Kernel.run(cell, 1, Kernel.MAX_EVALUATIONS, Probes.NONE, thrice));
  }

  /** One cell per representation, each in a JVM with what it says it needs and room for the JVM. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "500 20 400000 1 1 plateau",
        "100000000 3 1000000 1 1 plateau",
        "100000000 100 100000 1 1 plateau",
        "100000 3 4000 1 1 uniform",
        "100000000 100 20000 1 1 plateau ga(ties=convex_hull)",
        "100000000 3 500000 1 1 plateau ga(ties=duplicates)",
        "20000000 3 4 1 1 uniform ga(ties=hamming)",
        "5000000 3 2 5000000 1 uniform ga(beta=0)"
      })
  void aRunFitsTheMemoryItAsksFor(String text) throws IOException {
    long bytes = Kernel.memoryBytes(Cells.parse(text), Probes.NONE);
    assertThat(bytes).isLessThan(100L << 20);
    List<String> options =
        List.of("-Xmx" + ((bytes >> 20) + 12) + "m", "-Xmn4m", "-XX:+UseSerialGC");
    // The search for algorithms opens every jar on the class path, and Spark's would fill this
    // heap.
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.endsWith(".jar") || entry.contains("commons-rng"))
            .collect(joining(File.pathSeparator));
    String main = OneRun.class.getName();
    try (Command run = Command.of(Command.JAVA, options, "-cp", classPath, main, text).start()) {
      assertThat(run.await()).as(run.err()).isZero();
    }
  }

  static final class OneRun {
    public static void main(String[] args) {
      Cell cell = Cells.parse(args[0]);
      Kernel.run(cell, 1, cell.mu() + (cell.isAlgorithm1() ? 50_000L : 20));
    }
  }
}
