package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds of points in every run. {@link PointAgreementIT} has their distribution. */
class PointsTest {
  private static final Cell CELL = Cells.parse("200 30 1 1 0 uniform ea");

  private record Body(Consumer<Evaluator> body) implements PlainAlgorithm {
    @Override
    public String name() {
      return "body";
    }

    @Override
    public List<Axis> parameters() {
      return List.of();
    }

    @Override
    public void optimize(Cell cell, RandomStream random, Evaluator f) {
      body.accept(f);
    }
  }

  private static Run run(Cell cell, long budget, Heartbeat heartbeat, Consumer<Evaluator> body) {
    return new Body(body).run(cell, 1, budget, Probes.of(Probe.PROGRESS), heartbeat);
  }

  /** The (1+1) EA, which shows each offspring and its parent to a watcher. */
  private static void climb(Evaluator f, int n, BiConsumer<Point, Point> watcher) {
    Point x = f.start();
    for (int fitness = f.evaluate(x); ; ) {
      Point y = f.mutate(x, 1.0 / n);
      int other = f.evaluate(y);
      watcher.accept(x, y);
      if (other >= fitness) {
        x = y;
        fitness = other;
      }
    }
  }

  /** A population wanders between lists and bases, beside real bits that are read off it. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 17, 40, 63, 64, 65, 130, 300})
  void aStringIsTheSameInEveryForm(int n) {
    RandomStream stream = new RandomStream(CELL, n);
    SplittableRandom random = new SplittableRandom(n);
    BitString ones = BitString.ones(n);
    List<BitString> strings = new ArrayList<>(List.of(ones, ones, ones, ones.redrawn(stream)));
    for (int step = 0; step < 400; step++) {
      List<BitString> three = random.ints(3, 0, 4).mapToObj(strings::get).toList();
      BitString x = three.get(0);
      List<BitSet> bits = three.stream().map(each -> zerosOf(each, ones, n)).toList();
      int[] positions = random.ints(random.nextInt(12), 0, n).distinct().sorted().toArray();
      BitString flipped = x.flipped(positions);
      BitString crossed = x.crossed(three.get(1), random.nextInt(5) / 4.0, stream);
      BitString voted = x.majority(three.get(1), three.get(2));
      assertThat(differences(bits.get(0), zerosOf(flipped, ones, n))).isEqualTo(positions);
      assertThat(x.distance(three.get(1)))
          .isEqualTo(differences(bits.get(0), bits.get(1)).length)
          .isEqualTo(x.distance(crossed) + crossed.distance(three.get(1)));
      assertThat(zerosOf(voted, ones, n).stream().toArray())
          .isEqualTo(
              IntStream.range(0, n)
                  .filter(i -> bits.stream().filter(each -> each.get(i)).count() >= 2)
                  .toArray());
      if (x.zeros > 0 && x.zeros < n) {
        assertThat(bits.get(0).get(x.draw(true, stream))).isTrue();
        assertThat(bits.get(0).get(x.draw(false, stream))).isFalse();
      }
      List<BitString> made = List.of(flipped, flipped, crossed, voted, ones, x.redrawn(stream));
      strings.set(random.nextInt(4), made.get(random.nextInt(step % 16 == 0 ? 6 : 4)));
    }
  }

  private static BitSet zerosOf(BitString string, BitString ones, int n) {
    BitSet zeros = new BitSet();
    for (int i = 0; i < n; i++) {
      zeros.set(i, string.distance(ones.flipped(new int[] {i})) < string.distance(ones));
    }
    assertThat(zeros.cardinality()).isEqualTo(string.zeros);
    return zeros;
  }

  private static int[] differences(BitSet x, BitSet y) {
    BitSet either = (BitSet) x.clone();
    either.xor(y);
    return either.stream().toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "plateau"})
  void aRunIsTheSameWheneverItFirstNeedsBits(String start) {
    Cell cell = CELL.with(Axis.FUNCTION, "onemax").with(Axis.START, start);
    Run counted = run(cell, 100_000, Heartbeat.NONE, f -> climb(f, cell.n(), (x, y) -> {}));
    assertThat(counted.outcome().evaluations()).isGreaterThan(600);
    for (int from : new int[] {1, 600}) {
      List<Long> beats = new ArrayList<>();
      Run placed =
          run(
              cell,
              100_000,
              beats::add,
              f ->
                  climb(
                      f,
                      cell.n(),
                      (x, y) -> {
                        if (f.evaluations() >= from) {
                          assertThat(f.distance(x, y))
                              .isGreaterThanOrEqualTo(Math.abs(x.zeros - y.zeros));
                          assertThat(y.bits().zeros).isEqualTo(y.zeros);
                        }
                      }));
      assertThat(placed).isEqualTo(counted);
      assertThat(beats).isNotEmpty().isSorted();
    }
  }

  @Test
  void pointsAreEqualIfTheirBitsAre() {
    run(
        CELL.with(Axis.START, Start.PLATEAU),
        1,
        Heartbeat.NONE,
        f -> {
          Point x = f.start();
          Point twice = f.flip(f.flip(x, CELL.n()), CELL.n());
          assertThat(List.of(f.start(), twice, f.mutate(x, 0), f.cross(f.flip(x, 9), x, 1)))
              .allSatisfy(y -> assertThat(y).isEqualTo(x).hasSameHashCodeAs(x).isNotSameAs(x));
          Point swapped = f.flip(x, 2);
          while (swapped.zeros != x.zeros) {
            swapped = f.flip(x, 2);
          }
          assertThat(swapped).isNotEqualTo(x);
          f.evaluate(x);
        });
  }

  @Test
  void aMisuseFailsWithItsCause() {
    List<Point> kept = new ArrayList<>();
    run(
        CELL,
        1,
        Heartbeat.NONE,
        f -> {
          kept.add(f.start());
          f.evaluate(kept.get(0));
        });
    Point old = kept.get(0);
    fails("from another run", f -> f.evaluate(old));
    fails("from another run", f -> f.mutate(old, 0.1));
    fails("from another run", f -> f.cross(f.start(), old));
    fails("from another run", f -> f.majority(f.start(), f.start(), old));
    fails("from another run", f -> f.distance(old, f.start()));
    fails("mutate was given the rate 1.5", f -> f.mutate(f.start(), 1.5));
    fails("cross was given the bias NaN", f -> f.cross(f.start(), f.start(), Double.NaN));
    fails("201 bits; give 0 to n = 200", f -> f.flip(f.start(), 201));
  }

  private static void fails(String cause, Consumer<Evaluator> body) {
    assertThatIllegalStateException()
        .isThrownBy(() -> run(CELL, 9, Heartbeat.NONE, body))
        .withMessageContaining(cause);
  }
}
