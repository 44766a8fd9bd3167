package org.jumpsweep.report.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rounds the values of parameters for labels, as far as different ones still read differently. */
public final class Digits {

  private static final int LEAST = 6;
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?");

  private final TreeSet<BigDecimal> all = new TreeSet<>();

  /** For the numbers in these texts. */
  public Digits(Stream<String> texts) {
    texts
        .flatMap(text -> NUMBER.matcher(text).results())
        .forEach(found -> all.add(new BigDecimal(found.group())));
  }

  /** The text with its numbers rounded. A whole number keeps all its digits. */
  public String shorten(String text) {
    return NUMBER
        .matcher(text)
        .replaceAll(found -> rounded(new BigDecimal(found.group())).toPlainString());
  }

  private BigDecimal rounded(BigDecimal exact) {
    for (int digits = Math.max(LEAST, exact.precision() - exact.scale() + 1); ; digits++) {
      MathContext context = new MathContext(digits);
      BigDecimal rounded = exact.round(context);
      if (Stream.of(all.lower(exact), all.higher(exact))
          .filter(Objects::nonNull)
          .allMatch(next -> next.round(context).compareTo(rounded) != 0)) {
        return rounded.stripTrailingZeros();
      }
    }
  }
}
