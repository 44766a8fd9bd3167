package org.jumpsweep.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;

/**
 * The report that a folder has. Its stamp holds a hash of the {@link #state} that it was made from,
 * the build that made it, and a hash of each file that it wrote.
 */
final class StoredReport {
  static final String STAMP = ".report-stamp";

  private final Snapshot snapshot;

  /** A missing node if there is none, or it is damaged or of format 3. */
  private final JsonNode stamp;

  StoredReport(Snapshot snapshot) {
    this.snapshot = snapshot;
    stamp =
        snapshot
            .listing
            .document(STAMP)
            .flatMap(JsonFiles::parse)
            .orElse(MissingNode.getInstance());
  }

  /** A hash of the snapshot's configs, makers and stored files. */
  String state() {
    // Each config once, in order of last use, since a later one overrides an earlier one.
    Set<List<Object>> configs = new LinkedHashSet<>();
    for (Invocation call : snapshot.invocations()) {
      if (call.outcome() != Invocation.State.REFUSED) {
        List<Object> config = List.of(call.configFile(), call.configText(), call.filter());
        configs.remove(config);
        configs.add(config);
      }
    }
    StringBuilder state = new StringBuilder(Manifest.fingerprint(snapshot.storedFiles()));
    new TreeMap<>(snapshot.makers()).forEach((name, by) -> state.append(name).append(by.tree()));
    return JsonFiles.hash(state.append(configs).toString());
  }

  /** The stamp for these files of the next report. */
  byte[] nextStamp(String build, Map<String, byte[]> files) {
    ObjectNode root = JsonFiles.newObject().put("state", state()).put("build", build);
    ObjectNode hashes = root.putObject("files");
    new TreeMap<>(files).forEach((path, bytes) -> hashes.put(path, JsonFiles.hash(bytes)));
    return JsonFiles.encode(root);
  }

  /** Whether the report is of this state and build, and is still just as it was written. */
  boolean isCurrent(String build) {
    JsonNode files = stamp.path("files");
    return stamp.path("state").asText().equals(state())
        && stamp.path("build").asText().equals(build)
        && snapshot.listing.marks().isEmpty()
        && snapshot.files(Table::isDerived).stream().allMatch(table -> files.has(table.path()))
        && files.properties().stream()
            .allMatch(file -> hashOf(file.getKey()).equals(Optional.of(file.getValue().asText())));
  }

  private Optional<String> hashOf(String path) {
    return snapshot.storage.read(path).map(JsonFiles::hash);
  }

  /** The hashes of the files that jumpsweep is known to have written, by their paths. */
  Map<String, String> written() {
    Map<String, String> files =
        stamp.isMissingNode()
            ? inFormat3()
            : JsonFiles.entries(stamp.path("files"), JsonNode::asText);
    // A stamp may come from anybody.
    files.keySet().removeIf(path -> !path.matches("(\\w+/)?\\w[\\w.-]*"));
    return files;
  }

  /** Its lines are a hash of the inputs, one hash of all that was written, and the files' names. */
  private Map<String, String> inFormat3() {
    List<String> lines = snapshot.listing.lines(STAMP);
    Map<String, String> files = new TreeMap<>();
    StringJoiner all = new StringJoiner("\0");
    Stream<String> tables = snapshot.files(Table::isDerived).stream().map(StoredFile::path);
    for (String path : Stream.concat(tables, lines.stream().skip(2)).toList()) {
      if (path.matches("[\\w/.-]+")) {
        Optional<String> hash = hashOf(path);
        hash.ifPresent(its -> files.put(path, its));
        all.add(path + hash);
      }
    }
    boolean isWhole = lines.size() > 2 && lines.get(1).equals(JsonFiles.hash(all.toString()));
    return isWhole ? files : new TreeMap<>();
  }

  /** The file of a derived table. Any other in its folder is a copy, and is told of. */
  Optional<StoredFile> find(Table table) {
    List<StoredFile> files = snapshot.files(table::equals);
    String notice = "%s stands beside %s, which alone counts. `jumpsweep report` sets it aside.";
    files.stream().skip(1).forEach(copy -> snapshot.tell(notice.formatted(copy, files.get(0))));
    return files.stream().findFirst();
  }

  StoredFile require(Table table) {
    String absent = "%s has no %s table yet. `jumpsweep report` builds it.";
    return find(table)
        .orElseThrow(
            () -> new FolderException(absent.formatted(snapshot.location(), table.label())));
  }

  /** The next report puts another file under the same name, so Spark is given a copy. */
  StoredFile checkedCopy(Table table) {
    StoredFile file = require(table).copyTo(Storage.temporary()).reader().verify();
    if (stamp.isMissingNode()) {
      return file;
    } else if (!JsonFiles.hash(file.content()).equals(written().get(ReportDraft.pathOf(table)))) {
      throw new FolderException(
          file
              + " is not the one that the report wrote. If a report was just being written, ask again; otherwise `jumpsweep report` rebuilds it.");
    } else if (!stamp.path("state").asText().equals(state())) {
      snapshot.tell(
          "The folder has changed since %s and the other derived tables were built. `jumpsweep report` rebuilds them."
              .formatted(table.label()));
    }
    return file;
  }
}
