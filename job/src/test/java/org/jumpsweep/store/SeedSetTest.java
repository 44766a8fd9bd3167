package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeedSetTest {
  @ParameterizedTest
  @ValueSource(longs = {Long.MIN_VALUE, -30, Long.MAX_VALUE - 59})
  void itAnswersAsASortedSetDoes(long origin) {
    Random random = new Random(origin);
    for (int round = 0; round < 300; round++) {
      TreeSet<Long> plain = new TreeSet<>();
      SeedSet seeds = new SeedSet();
      for (int span = random.nextInt(12); span > 0; span--) {
        int from = random.nextInt(60);
        LongStream.range(from, Math.min(60, from + 1 + random.nextInt(8)))
            .map(offset -> origin + offset)
            .filter(plain::add)
            .forEach(seeds::add);
      }
      int from = random.nextInt(60);
      int step = 1 + random.nextInt(4);
      int count = 1 + random.nextInt(1 + (59 - from) / step);
      long first = origin + from;
      BitSet expected = new BitSet();
      IntStream.range(0, count)
          .filter(i -> plain.contains(first + (long) i * step))
          .forEach(expected::set);

      assertThat(seeds.among(first, step, count)).isEqualTo(expected);
      assertThat(seeds.countAmong(first, step, count)).isEqualTo(expected.cardinality());
      assertThat(seeds.contains(first)).isEqualTo(plain.contains(first));
      assertThat(seeds.rank(first)).isEqualTo(plain.headSet(first).size());
      assertThat(seeds.size()).isEqualTo(plain.size());
    }
  }

  @Test
  void theLargestSeedIsNotFollowedByTheSmallest() {
    SeedSet seeds = new SeedSet();
    LongStream.of(Long.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE - 1).forEach(seeds::add);

    assertThat(seeds.among(Long.MIN_VALUE, Long.MAX_VALUE, 3)).hasToString("{0, 2}");
    assertThat(seeds.contains(0)).isFalse();
  }
}
