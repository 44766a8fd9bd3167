package org.jumpsweep.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.JsonFiles;

/**
 * What only a plug-in's code can tell of its means, by the text of each question. A folder keeps
 * the verdicts of its latest report, so that it is analysed alike without that code.
 */
public final class Verdicts {
  static final String FILE = "verdicts.json";

  private final Snapshot snapshot;
  final Map<String, String> kept = new TreeMap<>();
  private @Nullable Map<String, String> earlier;

  Verdicts(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Whether the code that made this cell's runs is at hand. If not, its verdicts are recalled. */
  public static boolean canBeMade(Cell cell) {
    return Algorithms.behind(cell).filter(found -> !(found instanceof Declaration)).isPresent();
  }

  /** The stored verdict on this question, which is then kept. */
  public Optional<String> recall(String question) {
    earlier = earlier != null ? earlier : storedIn(snapshot).orElse(null);
    if (earlier == null) {
      throw new FolderException(
          snapshot.storage.describe(FILE)
              + " is damaged. Give the plug-in with --plugin or JUMPSWEEP_CLASSPATH, or delete the file and have its cells in doubt.");
    }
    Optional<String> verdict = Optional.ofNullable(earlier.get(question));
    verdict.ifPresent(text -> keep(question, text));
    return verdict;
  }

  /** Notes a verdict on a plug-in. The question must name all that it depends on. */
  public void keep(String question, String verdict) {
    kept.put(question, verdict);
  }

  /** Empty if their file is damaged. */
  static Optional<Map<String, String>> storedIn(Snapshot snapshot) {
    Optional<byte[]> file = snapshot.listing.document(FILE);
    return file.isEmpty()
        ? Optional.of(Map.of())
        : file.flatMap(JsonFiles::parse)
            .map(root -> JsonFiles.entries(root.path("verdicts"), JsonNode::asText));
  }

  static byte[] encode(Map<String, String> verdicts) {
    ObjectNode root = JsonFiles.newObject();
    new TreeMap<>(verdicts).forEach(root.putObject("verdicts")::put);
    return JsonFiles.encode(root);
  }
}
