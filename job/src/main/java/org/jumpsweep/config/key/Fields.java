package org.jumpsweep.config.key;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Spelling;

/** An object's values by key. Unknown, misplaced and repeated keys become faults. */
public final class Fields {
  private final Json.Members object;
  private final Context context;
  private final String path;
  private final Map<String, Json.Member> members = new HashMap<>();
  private final Set<String> misspelt = new HashSet<>();

  /** The key of the place goes before each of its own in a message, as in "estimate.method". */
  public Fields(Json.Members object, Place place, List<String> keys) {
    context = place.context();
    this.object = object;
    path = place.key().isEmpty() ? "" : place.key() + ".";
    for (Json.Member member : object.members()) {
      Optional<String> key = Spelling.find(member.key(), keys);
      Place at = context.at(member.offset());
      Json.Member first = key.map(known -> members.putIfAbsent(known, member)).orElse(null);
      if (key.isEmpty()) {
        at.fault(KeyHints.explain(member, keys, misspelt::add));
      } else if (first != null) {
        String twice =
            "the key is given twice, as %s and as %s; keep one, with a list for several values";
        at.named(path + key.get())
            .fault(twice.formatted(Fault.quote(first.key()), Fault.quote(member.key())));
      }
    }
  }

  public boolean has(String key) {
    return members.containsKey(key);
  }

  /** Whether the key is there or was meant to be, so that one slip makes one fault. */
  public boolean mentions(String key) {
    return has(key) || misspelt.contains(key);
  }

  public Optional<Json> value(String key) {
    return Optional.ofNullable(members.get(key)).map(Json.Member::value);
  }

  public void require(String key, String fix) {
    if (!mentions(key)) {
      place(key).fault("the key is missing; " + fix);
    }
  }

  /** The place of the key's value, or of the object that lacks it. */
  public Place place(String key) {
    return context.at(value(key).orElse(object).offset()).named(path + key);
  }

  /** The key's value; empty if it is absent, or wrong and recorded as a fault. */
  public <T> Optional<T> read(String key, Json.Reader<T> reader) {
    return value(key).flatMap(json -> json.read(place(key), reader));
  }

  /** The entries under a key, without the wrong ones. An empty list is refused with this fix. */
  public <T> List<T> readEach(String key, String fix, Json.Reader<T> reader) {
    return read(key, (json, at) -> json.filledOr(fix).readEach(at, reader)).orElse(List.of());
  }

  /** Whether the object has no unknown key, for which a fault has been recorded. */
  public boolean allKnown() {
    return members.size() == object.members().size();
  }
}
