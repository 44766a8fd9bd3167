package org.jumpsweep.config;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;

/** An object's values by key. Unknown, misplaced and repeated keys become faults. */
final class Fields {
  /** Makes sense of one value. */
  @FunctionalInterface
  interface Reader<T> {
    T read(Json value, Place place) throws Fault;
  }

  private final Json.Members object;
  private final String path;
  private final Faults faults;
  private final Map<Key, Json.Member> members = new EnumMap<>(Key.class);
  private final Set<Key> misspelt = EnumSet.noneOf(Key.class);

  /** {@code path} goes before a key in a message, such as "estimate.". */
  Fields(Json.Members object, String path, List<Key> keys, Faults faults) {
    this.object = object;
    this.path = path;
    this.faults = faults;
    for (Json.Member member : object.members()) {
      Optional<Key> key = Key.of(member.key()).filter(keys::contains);
      if (key.isEmpty()) {
        faults.add(new Place(member.offset(), ""), unknown(member.key(), keys));
        continue;
      }
      Json.Member first = members.putIfAbsent(key.get(), member);
      if (first != null) {
        faults.add(
            new Place(member.offset(), path + key.get().label()),
            "the key is given twice, as %s and as %s; keep one"
                .formatted(Faults.quote(first.key()), Faults.quote(member.key())));
      }
    }
  }

  boolean has(Key key) {
    return members.containsKey(key);
  }

  /** Whether the key is there or was meant to be, so that one slip makes one fault. */
  boolean mentions(Key key) {
    return has(key) || misspelt.contains(key);
  }

  boolean isFalse(Key key) {
    Json.Member member = members.get(key);
    return member != null && member.value() instanceof Json.Word w && w.word().equals("false");
  }

  void require(Key key, String fix) {
    if (!mentions(key)) {
      faults.add(place(key), "the key is missing; " + fix);
    }
  }

  /** The place of the key's value, or of the object that lacks it. */
  Place place(Key key) {
    Json.Member member = members.get(key);
    return new Place(
        member == null ? object.offset() : member.value().offset(), path + key.label());
  }

  /** The key's value; empty if it is absent, or wrong and recorded as a fault. */
  <T> Optional<T> read(Key key, Reader<T> reader) {
    Json.Member member = members.get(key);
    if (member == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(reader.read(member.value(), place(key)));
    } catch (Fault problem) {
      faults.add(place(key), problem.text());
      return Optional.empty();
    }
  }

  private String unknown(String typed, List<Key> keys) {
    Optional<Key> elsewhere = Key.of(typed);
    if (elsewhere.isPresent() && !Key.OF_RANGE.equals(keys)) {
      return "the key %s does not belong here; put it %s"
          .formatted(Faults.quote(typed), elsewhere.get().home());
    }
    Optional<Key> meant = Key.meant(typed, keys);
    meant.ifPresent(misspelt::add);
    return "unknown key %s; %s"
        .formatted(
            Faults.quote(typed),
            meant
                .map(key -> "did you mean \"" + key.label() + "\"?")
                .orElse("the keys here are " + String.join(", ", Key.labels(keys))));
  }
}
