package org.jumpsweep.config.fault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Names;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.text.Terminal;

/**
 * All that the reading of one config shares: its faults and notes, its effort, and its formulas.
 */
public final class Context {
  /** Where a config's text comes from. */
  public enum Origin {
    TYPED,

    /** A results folder, whose runs were made by the meaning that the text had then. */
    STORED,

    /** A command's options, which have names in the place of lines, and no {@code where}. */
    OPTIONS
  }

  private record Finding(Place place, String text) {}

  public final Origin origin;

  final Map<Place, String> notes = new TreeMap<>(Comparator.comparingInt(Place::offset));
  long spent;

  private final String fileName;
  private final String source;
  private final Set<Finding> found = new LinkedHashSet<>();
  private final Map<List<Object>, Formula> parsed = new HashMap<>();

  public Context(String fileName, String source, Origin origin) {
    this.fileName = fileName;
    this.source = source;
    this.origin = origin;
  }

  /** The refusal of a file as a whole. */
  public static ConfigException ofFile(String fileName, String text) {
    return new ConfigException(Terminal.printable(fileName + ": " + text));
  }

  /** A place that belongs to no key. */
  public Place at(int offset) {
    return new Place(this, offset, "");
  }

  /** Each expression is parsed, and paid for, only once. */
  public Formula formula(String text, Names names, Place place) throws Fault {
    Formula formula = parsed.get(List.of(text, names));
    if (formula == null) {
      place.charge(Price.CHARACTER, Math.min(text.length(), Formula.LONGEST));
      formula = Formula.parse(text, names);
      parsed.put(List.of(text, names), formula);
    }
    return formula;
  }

  void add(Place place, String text) {
    found.add(new Finding(place, text));
    if (found.size() > Limits.FAULTS) {
      throw refusal();
    }
  }

  public List<String> notes() {
    Cursor cursor = new Cursor(source);
    List<String> lines = new ArrayList<>();
    notes.forEach((place, text) -> lines.add("Note on " + line(cursor, place, text)));
    return List.copyOf(lines);
  }

  public int faults() {
    return found.size();
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw refusal();
    }
  }

  ConfigException refusal() {
    if (origin == Origin.OPTIONS) {
      Finding first = found.iterator().next();
      String key = first.place.key().replace('_', '-');
      return new ConfigException((key.isEmpty() ? "" : "--" + key + ": ") + first.text);
    }
    List<Finding> shown =
        found.stream()
            .limit(Limits.FAULTS)
            .sorted(Comparator.comparingInt(fault -> fault.place().offset()))
            .toList();
    StringBuilder message = new StringBuilder(Terminal.printable(fileName));
    message.append(shown.size() < found.size() ? " has more than " : " has ");
    message.append(Numbers.counted(shown.size(), "fault")).append(':');
    Cursor cursor = new Cursor(source);
    shown.forEach(each -> message.append("\n  ").append(line(cursor, each.place(), each.text())));
    return new ConfigException(message.toString());
  }

  private static String line(Cursor cursor, Place place, String text) {
    cursor.advanceTo(place.offset());
    String key = place.key().isEmpty() ? "" : place.key() + ": ";
    return "line %s, column %s: %s"
        .formatted(cursor.line(), cursor.column(), Terminal.printable(key + text));
  }
}
