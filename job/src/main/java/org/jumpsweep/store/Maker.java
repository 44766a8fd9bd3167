package org.jumpsweep.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jumpsweep.store.files.JsonFiles;

/**
 * Who made an algorithm's runs and estimates.
 *
 * @param digests the versions of its code that are known to make them all
 * @param declaration what a plug-in says of itself, once its code has been seen
 */
public record Maker(Set<String> digests, Optional<Declaration> declaration) {
  /** The digest of every built-in algorithm. Their versions are in {@code kernel_version}. */
  public static final String BUILT_IN = "built in";

  static Maker of(JsonNode node) {
    return new Maker(
        Set.copyOf(JsonFiles.texts(node.required("made_by"))),
        Optional.ofNullable(node.get("declaration"))
            .map(tree -> JsonFiles.record(tree, Declaration.class)));
  }

  JsonNode tree() {
    ObjectNode node = JsonFiles.newObject();
    new TreeSet<>(digests).forEach(node.putArray("made_by")::add);
    declaration.ifPresent(its -> node.set("declaration", JsonFiles.tree(its)));
    return node;
  }
}
