package org.jumpsweep.stats.doubt;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jumpsweep.stats.doubt.Audit.Judged;
import org.jumpsweep.stats.doubt.Audit.Of;
import org.jumpsweep.stats.doubt.Pool.Source;
import org.jumpsweep.stats.doubt.RandomCells.Kind;

/** The audit's output. */
final class AuditTables {
  private AuditTables() {}

  static void print(List<Judged> all) {
    all.stream()
        .filter(one -> one.trusted() && one.isFarOff())
        .forEach(one -> print("Far off", one));
    System.out.printf(
        """
        In per cent. Of all means: those with an exact truth, that cover, and that are trusted. Of the
        trusted: those that cover, and whose interval misses by a factor over 2. Of the sound: those in
        doubt. Of all: those whose mean_lo holds. Last, the mean cost of the trials, in runs.
        %-36s %7s %7s %7s %7s %7s %7s %7s %7s %7s
        """,
        "", "means", "exact", "cover", "trusted", "cover", "far off", "doubted", "mean_lo",
        "trials");
    print(all, one -> one.of() + " " + one.cell().algorithm().name() + " " + one.kind());
    print(all, one -> one.of() + " " + one.cell().algorithm().name());
    print(all, one -> one.of() + " " + one.kind());
    print(all, one -> one.of() + (isPreset(one) ? " on all presets" : " on all expressions"));
    print(all, one -> one.of().toString());
    print(all, one -> "all");
  }

  static boolean isPreset(Judged one) {
    return one.kind() == Kind.JUMP || one.kind() == Kind.PRESET;
  }

  private static void print(String what, Judged one) {
    System.out.printf(
        "%s: %s, target %s, %s runs: %s against %s (%s)%n",
        what,
        one.cell(),
        one.target(),
        one.runs(),
        one.mean(),
        one.truth().mean(),
        one.truth().source());
  }

  private static void print(List<Judged> all, Function<Judged, String> group) {
    System.out.println();
    all.stream().collect(groupingBy(group, TreeMap::new, toList())).forEach(AuditTables::printRow);
  }

  private static void printRow(String name, List<Judged> some) {
    System.out.printf(
        Locale.ROOT,
        "%-36s %7d %7.1f %7.1f %7.1f %7.1f %7.2f %7.1f %7.1f %7.1f%n",
        name.toLowerCase(Locale.ROOT),
        some.size(),
        100 * share(some, one -> true, one -> one.truth().source() == Source.EXACT),
        100 * share(some, one -> true, Judged::covers),
        100 * share(some, one -> true, Judged::trusted),
        100 * share(some, Judged::trusted, Judged::covers),
        100 * share(some, Judged::trusted, Judged::isFarOff),
        100 * share(some, Judged::sound, Judged::doubted),
        100 * share(some, one -> true, one -> one.meanLo() <= one.truth().mean()),
        some.stream()
            .filter(one -> one.of() != Of.ESTIMATES)
            .mapToDouble(Judged::trialRuns)
            .average()
            .orElse(0));
  }

  static double share(List<Judged> all, Predicate<Judged> among, Predicate<Judged> counted) {
    return (double) all.stream().filter(among.and(counted)).count()
        / all.stream().filter(among).count();
  }
}
