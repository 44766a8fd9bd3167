package org.jumpsweep.config.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Spelling;

/** A JSON value that knows its place, and keeps repeated keys and the digits of numbers. */
public sealed interface Json {
  /** Makes sense of one value. */
  interface Reader<T> {
    T read(Json value, Place place) throws Fault;
  }

  /** A number or a string: {@code 20} and {@code "20"} mean the same. */
  record Text(int offset, String text) implements Json {}

  /** {@code true}, {@code false} or {@code null}. */
  record Word(int offset, String word) implements Json {}

  record Array(int offset, List<Json> items) implements Json {}

  record Members(int offset, List<Member> members) implements Json {}

  /** A key, at this offset, with its value. */
  record Member(int offset, String key, Json value) {
    public Member(int offset, String key, String text) {
      this(offset, key, new Text(offset, text));
    }
  }

  /** The index of its first character. */
  int offset();

  /** Empty unless it is a {@link Text}. */
  default String text() {
    return "";
  }

  /** The text, where any other value is refused with this fix. */
  default String textOr(String fix) throws Fault {
    if (this instanceof Text) {
      return text();
    }
    throw misplaced(fix);
  }

  /** The truth value, where any other value is refused with this fix. */
  default boolean truthOr(String fix) throws Fault {
    if (this instanceof Word word && !word.word.equals("null")) {
      return word.word.equals("true");
    }
    throw misplaced(fix);
  }

  default Fault misplaced(String fix) {
    return new Fault(describe() + " cannot stand here; " + fix);
  }

  /** A list's items, or else this value alone. */
  default List<Json> items() {
    return List.of(this);
  }

  /** This value, where an empty list is refused with this fix. */
  default Json filledOr(String fix) throws Fault {
    if (items().isEmpty()) {
      throw new Fault("the list is empty; " + fix);
    }
    return this;
  }

  /** What the reader makes of it; empty if it is wrong, which is recorded as a fault. */
  default <T> Optional<T> read(Place place, Reader<T> reader) {
    try {
      return Optional.of(reader.read(this, place));
    } catch (Fault fault) {
      place.fault(fault.text());
      return Optional.empty();
    }
  }

  /** The same for each of its items, without the wrong ones. */
  default <T> List<T> readEach(Place place, Reader<T> reader) {
    List<T> values = new ArrayList<>();
    items().forEach(item -> item.read(place.at(item.offset()), reader).ifPresent(values::add));
    return values;
  }

  /** The one of these words that this value is, in any spelling. */
  default String oneOf(List<String> words) throws Fault {
    return Spelling.find(text(), words)
        .orElseThrow(
            () -> new Fault(describe() + " is unknown; " + Spelling.advice(text(), words)));
  }

  /** The value as a message names it. */
  default String describe() {
    if (this instanceof Word word) {
      return word.word;
    }
    return this instanceof Text
        ? Fault.quote(text())
        : this instanceof Array ? "a list" : "an object";
  }
}
