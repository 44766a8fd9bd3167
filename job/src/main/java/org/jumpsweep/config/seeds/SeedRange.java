package org.jumpsweep.config.seeds;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.config.values.Item;

/**
 * The {@code count} ascending seeds first, first + step, and so on. Its set operations never list
 * them. Two seeds may be further apart than a long can say, so distances are taken as unsigned.
 */
public record SeedRange(long first, long step, long count) implements Serializable {
  public SeedRange {
    step = count == 1 ? 1 : step;
  }

  /** The seeds of checked steps, which may descend. */
  public static List<SeedRange> of(Item.Steps steps) {
    long a = steps.first().longValueExact();
    long b = steps.last().longValueExact();
    BigInteger step = steps.step().toBigInteger().abs();
    return step.bitLength() < Long.SIZE || a == b
        ? List.of(new SeedRange(Math.min(a, b), step.longValue(), steps.count()))
        : List.of(new SeedRange(a, 1, 1), new SeedRange(b, 1, 1));
  }

  /** The seed at this index, from 0. */
  public long get(long index) {
    return first + index * step;
  }

  long last() {
    return get(count - 1);
  }

  /** Whether {@link #shared} has to solve a congruence, which takes some fifty times as long. */
  boolean interleaves(SeedRange other) {
    return count > 1 && other.count > 1 && step != other.step && overlaps(other);
  }

  private boolean overlaps(SeedRange other) {
    return first <= other.last() && other.first <= last();
  }

  /** Seeds that both have: all of them, unless their step is beyond a long. Empty if none. */
  Optional<SeedRange> shared(SeedRange other) {
    long low = Math.max(first, other.first);
    long high = Math.min(last(), other.last());
    if (!interleaves(other)) {
      return overlaps(other) && hits(low) && other.hits(low)
          ? Optional.of(new SeedRange(low, step, Long.divideUnsigned(high - low, step) + 1))
          : Optional.empty();
    }
    // The Chinese remainder theorem: the shared seeds are lcm(s, t) apart.
    BigInteger s = BigInteger.valueOf(step);
    BigInteger t = BigInteger.valueOf(other.step);
    BigInteger gcd = s.gcd(t);
    BigInteger origin = BigInteger.valueOf(first);
    BigInteger[] gap = BigInteger.valueOf(other.first).subtract(origin).divideAndRemainder(gcd);
    if (gap[1].signum() != 0) {
      return Optional.empty();
    }
    BigInteger period = t.divide(gcd);
    BigInteger lcm = s.multiply(period);
    BigInteger some = origin.add(gap[0].multiply(s.divide(gcd).modInverse(period)).multiply(s));
    BigInteger least = BigInteger.valueOf(low).add(some.subtract(BigInteger.valueOf(low)).mod(lcm));
    BigInteger room = BigInteger.valueOf(high).subtract(least);
    if (room.signum() < 0) {
      return Optional.empty();
    }
    long seeds = lcm.bitLength() < Long.SIZE ? room.divide(lcm).longValueExact() + 1 : 1;
    return Optional.of(new SeedRange(least.longValueExact(), lcm.longValue(), seeds));
  }

  /** For a seed between its ends. */
  private boolean hits(long seed) {
    long distance = seed - first;
    return (distance >= 0 ? distance % step : Long.remainderUnsigned(distance, step)) == 0;
  }

  /** The seeds that are not in {@code part}, which must lie within this range. */
  List<SeedRange> without(SeedRange part) {
    long start = Long.divideUnsigned(part.first - first, step);
    long stride = part.count == 1 ? 1 : part.step / step;
    long gaps = part.count - 1;
    long end = start + gaps * stride;
    List<SeedRange> rest = new ArrayList<>(List.of(new SeedRange(first, step, start)));
    // Between the part's seeds lies a table of gaps by residues; cut it the shorter way.
    for (long i = 0; i < Math.min(stride - 1, gaps); i++) {
      rest.add(
          stride - 1 <= gaps
              ? new SeedRange(get(start + i + 1), part.step, gaps)
              : new SeedRange(get(start + i * stride + 1), step, stride - 1));
    }
    rest.add(new SeedRange(get(end + 1), step, count - end - 1));
    rest.removeIf(range -> range.count == 0);
    return rest;
  }

  /** One range for both, if the other goes on where this one ends. */
  Optional<SeedRange> joined(SeedRange next) {
    long gap = next.first - last();
    boolean fits =
        next.first > last()
            && gap > 0
            && (count == 1 || step == gap)
            && (next.count == 1 || next.step == gap);
    return fits ? Optional.of(new SeedRange(first, gap, count + next.count)) : Optional.empty();
  }
}
