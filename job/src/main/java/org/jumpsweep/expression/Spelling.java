package org.jumpsweep.expression;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Matches what a user typed with the names that exist. */
public final class Spelling {
  private static final int LONGEST = 40;
  private static final Pattern SEPARATOR = Pattern.compile("[-_ \u0307]");

  private Spelling() {}

  /** One form for all spellings of a name: any letter case, Greek letters, any separators. */
  public static String fold(String name) {
    if (name.length() > LONGEST) {
      return name;
    }
    // NFKD makes the micro sign a μ, and parts the Turkish İ into I and a dot.
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return SEPARATOR
        .matcher(plain)
        .replaceAll("")
        .replace("μ", "mu")
        .replace("χ", "chi")
        .replace("λ", "lambda");
  }

  /** The name that was typed, in any spelling. The names are in lower case. */
  public static Optional<String> find(String typed, Collection<String> names) {
    if (names.contains(typed)) {
      return Optional.of(typed);
    }
    String word = fold(typed);
    return names.stream().filter(name -> name.replace("_", "").equals(word)).findFirst();
  }

  /** "did you mean" if a name is near, and else all names. */
  public static String advice(String typed, Collection<String> names) {
    return nearest(typed, names)
        .map(name -> "did you mean \"" + name + "\"?")
        .orElse("use one of " + String.join(", ", names));
  }

  /**
   * The name that is one slip of the pen away. Short names, digits and first letters get no such
   * guess: p_m and p_c, log3 and log2, or zeta and beta are different things.
   */
  public static Optional<String> nearest(String typed, Collection<String> names) {
    String word = fold(typed);
    if (word.length() < 4 || !word.matches("[a-z]+")) {
      return Optional.empty();
    }
    return names.stream()
        .filter(name -> name.matches("[a-z_]+") && name.charAt(0) == word.charAt(0))
        .filter(name -> isOneEditApart(word, fold(name)))
        .findFirst();
  }

  /** Whether one letter is added, dropped or changed, or two neighbours are swapped. */
  private static boolean isOneEditApart(String a, String b) {
    int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    String x = a.substring(Math.max(at, 0));
    String y = b.substring(Math.max(at, 0));
    if (x.isEmpty() || y.isEmpty()) {
      return x.length() + y.length() == 1;
    }
    return x.substring(1).equals(y)
        || x.equals(y.substring(1))
        || x.substring(1).equals(y.substring(1))
        || (x.length() > 1 && y.equals("" + x.charAt(1) + x.charAt(0) + x.substring(2)));
  }
}
