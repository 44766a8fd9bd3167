package org.jumpsweep.report.series;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.jumpsweep.kernel.Axis;

/**
 * Some settings of a cell or a series, as a label or as part of a sentence.
 *
 * @param aside what else must be said, such as that these are estimates; may be empty
 */
public record Name(List<Setting> settings, String aside) {

  /** What the names of all these items have in common; there is at least one. */
  public static <T> Name shared(List<T> items, Function<T, Name> name) {
    return items.stream().map(name).reduce(Name::commonWith).orElseThrow();
  }

  private Name commonWith(Name other) {
    return new Name(where(other::has).settings, aside.equals(other.aside) ? aside : "");
  }

  /** What a sentence about several says once. That is nothing if one would be left nameless. */
  public static <T> Name subject(List<T> items, Function<T, Name> name) {
    Name shared = shared(items, name);
    boolean leavesOneNameless =
        items.size() > 1 && items.stream().map(name).anyMatch(one -> one.rest(shared).isEmpty());
    return leavesOneNameless ? new Name(List.of(), "") : shared;
  }

  Name where(Predicate<Setting> condition) {
    return new Name(settings.stream().filter(condition).toList(), aside);
  }

  boolean has(Setting setting) {
    return settings.stream()
        .anyMatch(own -> own.key().equals(setting.key()) && own.text().equals(setting.text()));
  }

  /**
   * Without what is said already. If nothing would be left, it stays whole. Only runs beside their
   * estimates have no name at all.
   */
  public Name beyond(Name said) {
    return rest(said).or(this).or(new Name(List.of(), "runs"));
  }

  private Name rest(Name said) {
    return new Name(where(one -> !said.has(one)).settings, aside.equals(said.aside) ? "" : aside);
  }

  public Name or(Name ifEmpty) {
    return isEmpty() ? ifEmpty : this;
  }

  public Name without(Axis axis) {
    return where(one -> !one.axis().equals(axis));
  }

  /** Only its function, n, k and start. */
  public Name problem() {
    return where(Setting::isOfProblem);
  }

  public Name with(String remark) {
    return new Name(settings, Captions.joined(", ", aside, remark));
  }

  public boolean isEmpty() {
    return settings.isEmpty() && aside.isEmpty();
  }

  /** For legends and tables, such as "(1+1) EA on hurdle, β = 1.5". */
  public String label() {
    return text("", ", ");
  }

  /** For sentences, such as "the (1+1) EA on hurdle with β = 1.5". */
  public String noun() {
    // A title of one word, such as RLS, is a proper name.
    return text(phrases(Setting::isAlgorithm, "").contains(" ") ? "the " : "", " with ");
  }

  /** The sentence that says this of it. A clause that starts with a symbol keeps its case. */
  public String says(String clause) {
    if (!isEmpty()) {
      return "For %s, %s.".formatted(noun(), clause);
    }
    return (clause.matches("[a-z]{2}.*") ? StringUtils.capitalize(clause) : clause) + ".";
  }

  private String text(String article, String separator) {
    Predicate<Setting> isSubject = one -> one.isAlgorithm() || one.axis().equals(Axis.FUNCTION);
    String subject = article + phrases(isSubject, " on ");
    String text = Captions.joined(separator, subject, phrases(isSubject.negate(), ", "));
    return text.isEmpty() || aside.isEmpty() ? text + aside : text + " (" + aside + ")";
  }

  private String phrases(Predicate<Setting> which, String separator) {
    return settings.stream().filter(which).map(Setting::phrase).collect(joining(separator));
  }
}
