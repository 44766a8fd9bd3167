package org.jumpsweep.config.fault;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Matches what a user typed with the names that exist. */
public final class Spelling {
  private static final int LONGEST = 40;

  private Spelling() {}

  /** One form for all spellings of a name: any letter case, Greek letters, any separators. */
  public static String fold(String name) {
    if (name.length() > LONGEST) {
      return name;
    }
    StringBuilder folded = new StringBuilder();
    // NFKD makes the micro sign a μ, and parts the Turkish İ into I and a dot.
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      switch (c) {
        case 'μ' -> folded.append("mu");
        case 'χ' -> folded.append("chi");
        case 'λ' -> folded.append("lambda");
        case '_', '-', ' ', '\u0307' -> {}
        default -> folded.append(c);
      }
    }
    return folded.toString();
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

  /** The name that is a slip of the pen away, or that was cut short or made longer. */
  public static Optional<String> nearest(String typed, Collection<String> names) {
    String word = fold(typed);
    if (word.length() > LONGEST) {
      return Optional.empty();
    }
    return names.stream()
        .filter(name -> isNear(word, fold(name)))
        .min(Comparator.comparingInt(name -> distance(word, fold(name))));
  }

  private static boolean isNear(String a, String b) {
    int longer = Math.max(a.length(), b.length());
    return distance(a, b) <= (longer + 1) / 3
        || (Math.min(a.length(), b.length()) >= 3 && (a.startsWith(b) || b.startsWith(a)));
  }

  /** Edit distance, where swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
