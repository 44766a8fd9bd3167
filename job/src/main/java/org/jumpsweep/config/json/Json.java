package org.jumpsweep.config.json;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Spelling;

/** A JSON value that knows its place, and keeps repeated keys and the digits of numbers. */
public sealed interface Json {
  /** The index of its first character. */
  int offset();

  /** A list's items, or else this value alone. */
  default List<Json> items() {
    return List.of(this);
  }

  /** The value as a message names it. */
  String describe();

  /** The one of these words that this value is, in any spelling. */
  default String oneOf(List<String> words) throws Fault {
    String typed = this instanceof Text text ? text.text() : "";
    return Spelling.find(typed, words)
        .orElseThrow(() -> new Fault(describe() + " is unknown; " + Spelling.advice(typed, words)));
  }

  /** The words among this value's items. Any other item is recorded as a fault. */
  default Set<String> someOf(List<String> words, Place place) {
    Set<String> chosen = new LinkedHashSet<>();
    for (Json item : items()) {
      try {
        chosen.add(item.oneOf(words));
      } catch (Fault fault) {
        place.at(item.offset()).fault(fault.text());
      }
    }
    return chosen;
  }

  /** A number or a string: {@code 20} and {@code "20"} mean the same. */
  record Text(int offset, String text) implements Json {
    @Override
    public String describe() {
      return Fault.quote(text);
    }
  }

  /** {@code true}, {@code false} or {@code null}. */
  record Word(int offset, String word) implements Json {
    @Override
    public String describe() {
      return word;
    }
  }

  record Array(int offset, List<Json> items) implements Json {
    @Override
    public String describe() {
      return "a list";
    }
  }

  record Members(int offset, List<Member> members) implements Json {
    @Override
    public String describe() {
      return "an object";
    }
  }

  /** A key, at this offset, with its value. */
  record Member(int offset, String key, Json value) {}
}
