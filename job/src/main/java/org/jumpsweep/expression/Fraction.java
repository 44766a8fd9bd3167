package org.jumpsweep.expression;

import static java.math.BigInteger.ONE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Exact arithmetic that tells whether two numbers are equal, but not which is larger. An irrational
 * number has a <em>stand-in</em>: a hash of 64 bits of how it was made. So equal fractions are
 * equal numbers, but for a collision. Logarithms and roots of small fractions are taken prime by
 * prime, which shows that ln 4 = 2 ln 2 and √8 = 2√2. Others, as √2 · √2 = 2, stay unseen.
 */
final class Fraction {
  /** A longer power gets a stand-in. */
  private static final int MOST_BITS = 4096;

  /** Only numbers of up to this length are split into primes, which covers every n². */
  private static final int SMALL_BITS = 48;

  /** What has no factor up to this passes for a prime, or for the square of one. */
  private static final int LAST_TRIAL = 4096;

  /** The largest prime that fits a long. */
  private static final BigInteger MODULUS = BigInteger.valueOf(Long.MAX_VALUE - 24);

  private final BigInteger top;

  /** Positive. Common factors are cancelled only on demand, since that takes the most time. */
  private final BigInteger bottom;

  private Fraction(BigInteger top, BigInteger bottom) {
    this.top = bottom.signum() < 0 ? top.negate() : top;
    this.bottom = bottom.abs();
  }

  static Fraction of(long whole) {
    return new Fraction(BigInteger.valueOf(whole), ONE);
  }

  static Fraction of(BigDecimal decimal) {
    BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
    return new Fraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  /** For the result of the operation of this name. */
  static Fraction standIn(String name, Fraction... operands) {
    long hash = mixed(name.hashCode());
    for (Fraction operand : operands) {
      Fraction lowest = operand.cancelled();
      hash = mixed(hash ^ lowest.top.mod(MODULUS).longValue());
      hash = mixed(hash ^ lowest.bottom.mod(MODULUS).longValue());
    }
    return of(hash);
  }

  private static long mixed(long bits) {
    return new SplittableRandom(bits).nextLong();
  }

  boolean isEqualTo(Fraction other) {
    return top.multiply(other.bottom).equals(other.top.multiply(bottom));
  }

  Fraction negate() {
    return new Fraction(top.negate(), bottom);
  }

  Fraction plus(Fraction other) {
    return new Fraction(
        top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
  }

  Fraction times(Fraction other) {
    return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  Fraction over(Fraction other) {
    return new Fraction(top.multiply(other.bottom), bottom.multiply(other.top));
  }

  Fraction ln() {
    Fraction lowest = cancelled();
    if (!lowest.isSmall() || top.signum() < 0) {
      return standIn("ln", lowest);
    }
    Fraction sum = of(0);
    for (var factor : lowest.primes().entrySet()) {
      sum = sum.plus(standIn("ln", of(factor.getKey())).times(of(factor.getValue())));
    }
    return sum;
  }

  Fraction power(Fraction exponent) {
    Fraction base = cancelled();
    Fraction y = exponent.cancelled();
    if (y.bottom.equals(ONE)) {
      return base.wholePower(y.top);
    } else if (top.signum() == 0) {
      return this;
    } else if (!base.isSmall() || !y.isSmall() || top.signum() < 0) {
      return base.isEqualTo(of(1)) ? base : standIn("^", base, y);
    }
    Fraction product = of(1);
    for (var factor : base.primes().entrySet()) {
      Fraction prime = of(factor.getKey());
      BigInteger all = y.top.multiply(BigInteger.valueOf(factor.getValue()));
      BigInteger rest = all.mod(y.bottom);
      product = product.times(prime.wholePower(all.subtract(rest).divide(y.bottom)));
      if (rest.signum() != 0) {
        product = product.times(standIn("^", prime, new Fraction(rest, y.bottom)));
      }
    }
    return product;
  }

  private Fraction wholePower(BigInteger exponent) {
    long bits = top.abs().max(bottom).bitLength() - 1L;
    if (exponent.bitLength() > 30 || bits * exponent.abs().intValue() > MOST_BITS) {
      return standIn("^", this, new Fraction(exponent, ONE));
    }
    int times = exponent.abs().intValue();
    Fraction power = new Fraction(top.pow(times), bottom.pow(times));
    return exponent.signum() < 0 ? of(1).over(power) : power;
  }

  private Fraction cancelled() {
    BigInteger common = bottom.equals(ONE) ? ONE : top.gcd(bottom);
    return common.equals(ONE) ? this : new Fraction(top.divide(common), bottom.divide(common));
  }

  private boolean isSmall() {
    return top.bitLength() <= SMALL_BITS && bottom.bitLength() <= SMALL_BITS;
  }

  /** The exponent of each prime in a small positive fraction. */
  private Map<Long, Integer> primes() {
    Map<Long, Integer> exponents = new TreeMap<>();
    for (int sign : new int[] {1, -1}) {
      long left = (sign > 0 ? top : bottom).longValue();
      for (long trial = 2; left > 1; trial += trial == 2 ? 1 : 2) {
        long prime = trial;
        if (trial * trial > left || trial > LAST_TRIAL) {
          long root = (long) Math.sqrt((double) left);
          prime = root * root == left ? root : left;
        }
        for (; left % prime == 0; left /= prime) {
          exponents.merge(prime, sign, Integer::sum);
        }
      }
    }
    return exponents;
  }
}
