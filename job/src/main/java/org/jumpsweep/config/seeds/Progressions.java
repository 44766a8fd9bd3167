package org.jumpsweep.config.seeds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.config.values.Item;

/**
 * Set operations on seed ranges that never list the seeds. Two seeds may be further apart than a
 * long can say, so distances are taken as unsigned.
 */
public final class Progressions {
  private Progressions() {}

  static SeedRange single(long seed) {
    return new SeedRange(seed, 1, 1);
  }

  static long last(SeedRange range) {
    return range.get(range.count() - 1);
  }

  /** The seeds of checked steps, which may descend. */
  public static List<SeedRange> of(Item.Steps steps) {
    long a = steps.first().longValueExact();
    long b = steps.last().longValueExact();
    if (steps.count() == 1) {
      return List.of(single(a));
    }
    BigInteger step = steps.step().toBigIntegerExact().abs();
    return step.bitLength() < Long.SIZE
        ? List.of(new SeedRange(Math.min(a, b), step.longValueExact(), steps.count()))
        : List.of(single(a), single(b));
  }

  /** Whether {@link #shared} has to solve a congruence, which takes some fifty times as long. */
  static boolean interleave(SeedRange a, SeedRange b) {
    return a.count() > 1 && b.count() > 1 && a.step() != b.step() && overlap(a, b);
  }

  /** Seeds that both have: all of them, unless their step is beyond a long. Empty if none. */
  static Optional<SeedRange> shared(SeedRange a, SeedRange b) {
    if (!overlap(a, b)) {
      return Optional.empty();
    }
    long low = Math.max(a.first(), b.first());
    long high = Math.min(last(a), last(b));
    if (!interleave(a, b)) {
      return contains(a, low) && contains(b, low)
          ? Optional.of(range(low, a.step(), Long.divideUnsigned(high - low, a.step()) + 1))
          : Optional.empty();
    }
    // The Chinese remainder theorem: the shared seeds are lcm(s, t) apart.
    BigInteger s = BigInteger.valueOf(a.step());
    BigInteger t = BigInteger.valueOf(b.step());
    BigInteger gcd = s.gcd(t);
    BigInteger origin = BigInteger.valueOf(a.first());
    BigInteger[] gap = BigInteger.valueOf(b.first()).subtract(origin).divideAndRemainder(gcd);
    if (gap[1].signum() != 0) {
      return Optional.empty();
    }
    BigInteger period = t.divide(gcd);
    BigInteger lcm = s.multiply(period);
    BigInteger some = origin.add(gap[0].multiply(s.divide(gcd).modInverse(period)).multiply(s));
    BigInteger first = BigInteger.valueOf(low).add(some.subtract(BigInteger.valueOf(low)).mod(lcm));
    BigInteger room = BigInteger.valueOf(high).subtract(first);
    if (room.signum() < 0) {
      return Optional.empty();
    }
    return Optional.of(
        lcm.bitLength() < Long.SIZE
            ? range(first.longValueExact(), lcm.longValue(), room.divide(lcm).longValueExact() + 1)
            : single(first.longValueExact()));
  }

  /** The seeds of {@code whole} that are not in {@code part}, which must lie within it. */
  static List<SeedRange> without(SeedRange whole, SeedRange part) {
    long start = Long.divideUnsigned(part.first() - whole.first(), whole.step());
    long stride = part.count() == 1 ? 1 : part.step() / whole.step();
    long gaps = part.count() - 1;
    long end = start + gaps * stride;
    List<SeedRange> rest = new ArrayList<>();
    if (start > 0) {
      rest.add(range(whole.first(), whole.step(), start));
    }
    // Between the part's seeds lies a table of gaps by residues; cut it the shorter way.
    if (stride - 1 <= gaps) {
      for (long residue = 1; residue < stride; residue++) {
        rest.add(range(whole.get(start + residue), part.step(), gaps));
      }
    } else {
      for (long gap = 0; gap < gaps; gap++) {
        rest.add(range(whole.get(start + gap * stride + 1), whole.step(), stride - 1));
      }
    }
    if (end + 1 < whole.count()) {
      rest.add(range(whole.get(end + 1), whole.step(), whole.count() - end - 1));
    }
    return rest;
  }

  /** One range for both, if {@code b} goes on where {@code a} ends. */
  static Optional<SeedRange> joined(SeedRange a, SeedRange b) {
    long step = b.first() - last(a);
    boolean fits =
        b.first() > last(a)
            && step > 0
            && (a.count() == 1 || a.step() == step)
            && (b.count() == 1 || b.step() == step);
    return fits ? Optional.of(range(a.first(), step, a.count() + b.count())) : Optional.empty();
  }

  private static SeedRange range(long first, long step, long count) {
    return count == 1 ? single(first) : new SeedRange(first, step, count);
  }

  private static boolean overlap(SeedRange a, SeedRange b) {
    return a.first() <= last(b) && b.first() <= last(a);
  }

  /** For a seed between the range's ends. */
  private static boolean contains(SeedRange range, long seed) {
    long distance = seed - range.first();
    return (distance >= 0
            ? distance % range.step()
            : Long.remainderUnsigned(distance, range.step()))
        == 0;
  }
}
