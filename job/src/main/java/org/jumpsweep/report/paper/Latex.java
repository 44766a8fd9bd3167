package org.jumpsweep.report.paper;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.text.Terminal;

/** Text and numbers for plain LaTeX, in ASCII, so that any engine and font encoding will do. */
final class Latex {

  /** What the files are made to fit: a column of 241 pt, in ems of the type that they use. */
  static final double COLUMN = 28;

  static final String MADE = "Made by jumpsweep, which overwrites it. It needs \\usepackage{%s}.";

  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final String SYMBOLS = GREEK + "·×−≥≤≠√⌈⌉⌊⌋∞";
  private static final List<String> COMMANDS =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega"
                  + " Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
                  + " cdot times - geq leq neq surd lceil rceil lfloor rfloor infty")
              .split(" "));

  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  /** What makes a formula of the text around it: a script, a symbol, or a letter by itself. */
  private static final String SIGN =
      "\\^\\{[^{}]*\\}|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+|₂|′|(?:p_c|[χλ]_max)\\b|\\bp[+−](?!\\w)|["
          + SYMBOLS
          + "]"
          + "|(?<![A-Za-z_'\\\\#-])(?:[nk]{2}|[b-zB-Z])(?![A-Za-z_\\p{M}-])";

  private static final Pattern IS_SIGN = Pattern.compile(SIGN);
  private static final Pattern TOKEN =
      Pattern.compile(
          SIGN
              + "|(?<![A-Za-z_])(?:ln|log|exp|min|max)(?![A-Za-z_])|(?<![\\w#])\\d++(?:[.,]\\d++)*+|[=+/()]");
  private static final Pattern FORMULA =
      Pattern.compile("(?:%1$s)(?: ?(?:%1$s))*+".formatted(TOKEN));

  /** Where a line may break within a long word, such as an expression or a plug-in's name. */
  private static final Pattern PIECE =
      Pattern.compile("(?s)[^(,=+*/<>&|-]{0,11}[(,=+*/<>&|_-]|.{1,12}");

  private static final Pattern WORD = Pattern.compile("\\S{17,}|(?=\\S*[=+*/_])\\S{12,}|.");

  private Latex() {}

  /** A label as it reads on the page. No text of a user's can become a command. */
  static String label(String label) {
    String text = Normalizer.normalize(Terminal.printable(label), Normalizer.Form.NFC);
    StringBuilder latex = new StringBuilder();
    Matcher sign = IS_SIGN.matcher(text).useTransparentBounds(true);
    int done = 0;
    for (MatchResult found : FORMULA.matcher(text).results().toList()) {
      if (sign.region(found.start(), found.end()).find()) {
        // What opens the next words is theirs.
        String formula = found.group().replaceFirst("[ (/]+$", "");
        latex.append(words(text.substring(done, found.start())) + "$" + maths(formula) + "$");
        done = found.start() + formula.length();
      }
    }
    // Two hyphens would become a dash.
    return (latex + words(text.substring(done))).replaceAll("-(?=-)", "-{}");
  }

  private static String maths(String formula) {
    StringBuilder latex = new StringBuilder();
    Matcher tokens = TOKEN.matcher(formula);
    for (int at = 0; at < formula.length(); ) {
      boolean isToken = tokens.region(at, formula.length()).lookingAt();
      String token = formula.substring(at, isToken ? tokens.end() : at + 1);
      // TeX sets no space beside a sign that has no operand on its other side.
      boolean isBesideLoneSign =
          token.equals(" ")
              && (formula.substring(0, at).matches("[−+]") || formula.substring(at).equals(" ×"));
      String next = isBesideLoneSign ? "~" : token(token);
      // TeX refuses a second script on one symbol.
      boolean follows = next.matches("[_^'].*") && latex.toString().matches(".*[}'] ?");
      latex.append(follows ? "{}" : "").append(next);
      at += token.length();
    }
    return latex.toString().replaceAll(" +(?![A-Za-z])| (?= )", "");
  }

  private static String token(String token) {
    int symbol = SYMBOLS.indexOf(token.charAt(0));
    if (token.startsWith("^")) {
      String raised = token.substring(2, token.length() - 1);
      return raised.equals("a") || FORMULA.matcher(raised).matches()
          ? "^{" + maths(raised) + "}"
          : "^{\\mbox{\\tiny " + label(raised) + "}}";
    } else if (token.matches("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹₂]+")) {
      String digits = Normalizer.normalize(token, Normalizer.Form.NFKC).replace('−', '-');
      return (token.equals("₂") ? "_{" : "^{") + digits + "}";
    } else if (symbol >= 0) {
      String command = token.equals("−") ? "-" : "\\" + COMMANDS.get(symbol) + " ";
      return token.equals("·") ? "{\\cdot}" : command + (token.endsWith("_max") ? "_{\\max}" : "");
    }
    return switch (token) {
      case "′" -> "'";
      case "p_c" -> "p_{c}";
      case "p+" -> "p_{+}";
      case "p−" -> "p_{-}";
      case "ln", "log", "exp", "min", "max" -> "\\" + token + " ";
      default -> token.replace(",", "{,}");
    };
  }

  private static String words(String text) {
    return WORD.matcher(text).replaceAll(word -> Matcher.quoteReplacement(breakable(word.group())));
  }

  private static String breakable(String word) {
    Stream<String> pieces = PIECE.matcher(word).results().map(MatchResult::group);
    return pieces
        .map(piece -> piece.codePoints().mapToObj(Latex::character).collect(joining()))
        .collect(joining("\\allowbreak{}"));
  }

  private static String character(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      // Some languages make commands of these, and the usual fonts lack them.
      case '"', '`' -> "\\texttt{\\char" + c + "}";
      case 'ß' -> "\\ss{}";
      case '<', '>', '|' -> "$" + (char) c + "$";
      // At the start of a row, LaTeX would take these for arguments of the line break before it.
      case '[', '*' -> "{" + (char) c + "}";
      default -> c >= ' ' && c <= '~' ? Character.toString(c) : beyondAscii(c);
    };
  }

  /** A letter with its accent, or else the character's number, which an author can replace. */
  private static String beyondAscii(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    int accent = parts.matches("[A-Za-z].") ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    return accent < 0
        ? "{[}U+%04X]".formatted(c)
        : "\\%s{%s}".formatted(ACCENT_COMMANDS.charAt(accent), parts.charAt(0));
  }

  /** A line of comment. TeX reads no further than the percent sign, but an editor shows it all. */
  static String comment(String text) {
    return "% " + text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", " ") + "\n";
  }

  /** Three digits, for math mode: such as {@code 4{,}990} or {@code 1.23{\cdot}10^{7}}. */
  static String number(double value) {
    return value == 0 ? "0" : log10(StrictMath.log10(value));
  }

  /** The same for the value with this log10. */
  static String log10(double log10) {
    return Formats.scientific(log10).replace(",", "{,}").replaceFirst("e(.+)", "{\\\\cdot}10^{$1}");
  }

  /** About how many ems this takes in one line of Computer Modern. Most fonts are narrower. */
  static double width(String latex) {
    String shown =
        latex
            .replaceAll("\\\\(textbf|boldmath|allowbreak|mbox|tiny)", "")
            .replaceAll("\\\\(cdot|,)", ".")
            .replaceAll("\\\\(ln|log|exp|min|max)", "$1 ")
            .replaceAll("\\\\(dagger|mu|chi|beta|lambda|[lr]ceil|[lr]floor) ?", "x")
            .replaceAll("\\\\[A-Za-z]+ ?", "M")
            .replaceAll("[=+]", "M..")
            .replaceAll("[{}$^_\\\\]", "");
    double plain = shown.chars().mapToDouble(Latex::width).sum();
    return latex.contains("\\textbf") ? 1.15 * plain : plain;
  }

  static double widest(Stream<String> latex) {
    return latex.mapToDouble(Latex::width).max().orElse(0);
  }

  /** The width of its widest part within which no line can break, such as a long number. */
  static double unbroken(String latex) {
    return widest(Stream.of(latex.split(" |\\\\allowbreak|(?<=[-=+])")));
  }

  private static double width(int character) {
    if (Character.isUpperCase(character) || "mw<>%".indexOf(character) >= 0) {
      return 0.78;
    }
    return ".,[]il".indexOf(character) >= 0 ? 0.28 : "() tfr-".indexOf(character) >= 0 ? 0.38 : 0.5;
  }

  /** A length in ems. */
  static String ems(double length) {
    return String.format(Locale.ROOT, "%.1fem", length);
  }
}
