package org.jumpsweep.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;

/**
 * Tells whether a folder's report is current. The stamp's file holds a hash of all that the report
 * was made from, a hash of what was made, and the names of the report's files, a line each.
 */
public final class ReportStamp {
  private static final String FILE = ".report-stamp";

  private final ResultsFolder folder;
  private final String inputs;

  /**
   * Notes the folder as it is now, so that runs which arrive during an analysis outdate its report.
   *
   * @param build differs between any two builds that might write different reports
   */
  public ReportStamp(ResultsFolder folder, String build) {
    this.folder = folder;
    Stream<String> stored =
        listing(table -> !table.isDerived())
            .map(file -> file.path() + " " + file.bytes() + " " + file.modified());
    inputs = hash(List.of(build, hash(configs()), hash(stored.toList())));
  }

  /** Whether the report was made from the same inputs, and is still as it was written. */
  public boolean isCurrent() {
    List<String> lines =
        new String(folder.readFile(FILE).orElse(new byte[0]), UTF_8).lines().toList();
    return lines.size() > 2
        && lines.get(0).equals(inputs)
        && lines.get(1).equals(outputs(lines.subList(2, lines.size())));
  }

  /** Declares the derived tables and these files, which have just been written, current. */
  public void write(Collection<String> files) {
    String text = String.join("\n", inputs, outputs(files), String.join("\n", files)) + "\n";
    folder.writeFile(FILE, text.getBytes(UTF_8));
  }

  /** Each config once, in order of last use, since a later one overrides an earlier one. */
  private Set<String> configs() {
    Set<String> configs = new LinkedHashSet<>();
    for (Invocation call : folder.invocations()) {
      if (call.outcome() != Invocation.State.REFUSED) {
        String config = hash(List.of(call.configFile(), call.configText()));
        configs.remove(config);
        configs.add(config);
      }
    }
    return configs;
  }

  private String outputs(Collection<String> files) {
    Stream<String> tables = listing(Table::isDerived).map(StoredFile::path);
    return hash(
        Stream.concat(tables, files.stream())
            .map(path -> path + folder.readFile(path).map(UUID::nameUUIDFromBytes))
            .toList());
  }

  private Stream<StoredFile> listing(Predicate<Table> wanted) {
    return Stream.of(Table.values())
        .filter(wanted)
        .flatMap(table -> StoredFile.list(folder.storage(), table).stream());
  }

  private static String hash(Collection<String> parts) {
    return UUID.nameUUIDFromBytes(String.join("\0", parts).getBytes(UTF_8)).toString();
  }
}
