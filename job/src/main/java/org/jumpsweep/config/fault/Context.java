package org.jumpsweep.config.fault;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jumpsweep.expression.Formula;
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
  final Map<List<Object>, Formula> parsed = new HashMap<>();
  long spent;

  private final String fileName;
  private final String source;
  private final Set<Finding> found = new LinkedHashSet<>();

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

  void add(Place place, String text) {
    found.add(new Finding(place, text));
    if (found.size() > Limits.FAULTS) {
      throw refusal();
    }
  }

  public List<String> notes() {
    return notes.entrySet().stream().map(e -> "Note on " + line(e.getKey(), e.getValue())).toList();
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
    String count = Numbers.counted(Math.min(found.size(), Limits.FAULTS), "fault");
    return new ConfigException(
        Terminal.printable(fileName)
            + (found.size() > Limits.FAULTS ? " has more than " : " has ")
            + found.stream()
                .limit(Limits.FAULTS)
                .sorted(Comparator.comparingInt(fault -> fault.place.offset()))
                .map(fault -> "\n  " + line(fault.place, fault.text))
                .collect(joining("", count + ":", "")));
  }

  /** Lines and columns count from 1, under any kind of line end. */
  private String line(Place place, String text) {
    String upTo = source.substring(0, Math.min(place.offset(), source.length())) + "^";
    int lineStart = Math.max(upTo.lastIndexOf('\n'), upTo.lastIndexOf('\r')) + 1;
    int column = upTo.codePointCount(lineStart, upTo.length());
    String said = place.key().isEmpty() ? text : place.key() + ": " + text;
    return "line %s, column %s: %s"
        .formatted(upTo.lines().count(), column, Terminal.printable(said));
  }
}
