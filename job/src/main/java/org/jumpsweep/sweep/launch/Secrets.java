package org.jumpsweep.sweep.launch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.jumpsweep.sweep.launch.Submission.DeployMode;
import org.jumpsweep.text.failure.BadInputException;

/** Finds the settings that look secret, and that would be on a command line. */
final class Secrets {
  static final String AUTHENTICATE = "spark.authenticate";
  static final String OWN_SECRET = AUTHENTICATE + ".secret";

  /** Spark's default for what it hides in its own logs, and the clouds' keys that this misses. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)secret|passw(or)?d|passphrase|token|credential|[._](pass|pwd)$|\\.sas\\.|^sig$"
              + "|(access|account|api|encryption|private|session|shared|storage)[._-]?key");

  private static final String OF_JAVA = "JavaOptions";
  private static final String SITES_PATTERN = "spark.redaction.regex";

  /** These only say where a secret is, or how it is used. */
  private static final String HARMLESS_NAME =
      "(?i).*(providers?|endpoint|file|path|impl|type|duration|length|ratio|wait)"
          + "|.*\\.(keyprovider|provider\\.type)\\..*"
          + "|spark\\.(sql\\.)?redaction\\..*"
          + "|spark\\.kubernetes\\..*(\\.secrets\\..*|\\.secretKeyRef\\..*|pullSecrets)";

  /** Hadoop and Spark replace a variable such as {@code ${env.KEY}} only where they use it. */
  private static final Pattern HARMLESS_VALUE = Pattern.compile("(?i)|true|false|\\$\\{[\\w.:]+}");

  /** As in Java's options, or in a URL's query. A value is looked ahead at, as it may hold more. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?<![\\w.-])([\\w.-]++)=(?=([^\\s&;]*))");

  private static final Pattern URL_WITH_PASSWORD = Pattern.compile("://[^/\\s:@]*:[^/\\s@]+@");

  /** A worker hands these over in the environment. */
  private static final String HIDDEN_BY_WORKER =
      "spark\\.authenticate\\.secret|spark\\.ssl\\.rpc\\.(key|privateKey|keyStore|trustStore)Password";

  private Secrets() {}

  /** Refuses the secrets on this command's own line, which holds these options of Java too. */
  static void checkOwnLine(SparkSettings given, String javaOptions) {
    Map<String, String> line = new HashMap<>(given.fromConf());
    line.put(SparkSubmit.JAVA_OPTIONS, javaOptions);
    List<String> keys = find(line, given);
    if (!keys.isEmpty()) {
      throw new BadInputException(danger(keys, "Give settings in --properties-file"));
    }
  }

  /**
   * Refuses the secrets that Spark would move from a file to a command line. Returns a warning of
   * those in the site's own Java options, which all its jobs show and a user cannot mend.
   */
  static Optional<String> check(SparkSettings given, String master, DeployMode mode) {
    // spark-submit gets this JVM's options, and takes its system properties for settings.
    List<String> keys = find(SparkSettings.overSystemProperties(given.submitted()), given);
    // A standalone worker gives a driver each of its settings as an option of Java.
    boolean showsAll = mode.hasWorkerStartDriver(master);
    keys.removeIf(key -> showsAll ? key.matches(HIDDEN_BY_WORKER) : !key.endsWith(OF_JAVA));
    String cure = "Keep keys in a store of Hadoop's credential provider";
    if (keys.isEmpty()) {
      return Optional.empty();
    } else if (showsAll) {
      throw new BadInputException(
          danger(keys, cure + ", or in --properties-file with --deploy-mode client"));
    } else if (keys.stream().anyMatch(given.all()::containsKey)) {
      throw new BadInputException(danger(keys, cure));
    }
    return Optional.of("Warning: " + danger(keys, cure));
  }

  /** It names the keys, and no value. */
  private static String danger(List<String> keys, String cure) {
    boolean ofJava =
        keys.contains(SparkSubmit.JAVA_OPTIONS)
            || keys.stream().anyMatch(key -> key.endsWith(OF_JAVA));
    String more =
        ofJava ? ". Put Java's own options into a private file, and give @FILE for them" : "";
    return "`ps` shows a command line to all users of its machine, and would show the secrets in these: %s. %s%s; see Secrets in docs/clusters.md."
        .formatted(String.join(", ", keys), cure, more);
  }

  /** The keys of the secrets among some settings, in order. */
  private static List<String> find(Map<String, String> shown, SparkSettings given) {
    Predicate<String> secretName = secretName(given.submitted());
    List<String> keys = new ArrayList<>(new TreeSet<>(shown.keySet()));
    keys.removeIf(key -> !isSecret(key, shown.getOrDefault(key, ""), secretName));
    return keys;
  }

  /** Has Spark hide them all on the driver's web page and in its logs. */
  static void redact(SparkConf conf) {
    String sites = conf.contains(SITES_PATTERN) ? "(?:" + conf.get(SITES_PATTERN) + ")|" : "";
    conf.set(SITES_PATTERN, sites + NAME + "|[?&]sig=|" + URL_WITH_PASSWORD);
  }

  private static boolean isSecret(String key, String value, Predicate<String> secretName) {
    BiPredicate<String, String> holdsOne =
        (name, text) -> secretName.test(name) && !HARMLESS_VALUE.matcher(text).matches();
    Stream<MatchResult> inner = ASSIGNMENT.matcher(value).results();
    return holdsOne.test(key, value)
        || URL_WITH_PASSWORD.matcher(value).find()
        || inner.anyMatch(one -> holdsOne.test(one.group(1), one.group(2)));
  }

  private static Predicate<String> secretName(Map<String, String> settings) {
    try {
      Pattern sites = Pattern.compile(settings.getOrDefault(SITES_PATTERN, NAME.pattern()));
      return NAME.asPredicate().or(sites.asPredicate()).and(name -> !name.matches(HARMLESS_NAME));
    } catch (PatternSyntaxException e) {
      throw new BadInputException(
          "%s is no regular expression: %s".formatted(SITES_PATTERN, e.getDescription()), e);
    }
  }
}
