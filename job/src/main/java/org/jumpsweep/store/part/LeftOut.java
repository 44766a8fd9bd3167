package org.jumpsweep.store.part;

import static org.jumpsweep.text.Numbers.counted;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;

/** The stored rows that do not count, since another file's count in their place. */
public final class LeftOut {
  private static final int MOST_NOTICES = 10;

  private final Map<StoredFile, BitSet> rows = new LinkedHashMap<>();
  private final Map<Overlap, Long> overlaps = new LinkedHashMap<>();

  private Object lastSubject = new Object();

  /** Why a row gives way to another file's. */
  public enum Cause {
    REPEATS("%s repeats %s of %s. Each counts once."),
    OLDER_KERNEL(
        "%s holds %s that a later kernel version made again in %s. Only the later ones count."),
    OTHER_END(
        "%s records %s of which another copy counts, which ends elsewhere and is unrecorded, in %s. These recordings are left out."),
    OTHER_LAMBDA("%s records %s with another lambda than %s. Only the latter's recordings count.");

    private final String sentence;

    Cause(String sentence) {
      this.sentence = sentence;
    }
  }

  private record Overlap(StoredFile file, StoredFile counting, Cause cause) {
    String describe(long count) {
      String noun = file.table() == Table.ESTIMATES ? "estimate" : "run";
      return cause.sentence.formatted(file, counted(count, noun), counting);
    }
  }

  /**
   * Leaves out a row in favour of another file's.
   *
   * @param subject its run or estimate, which the notice counts once if its rows come in sequence
   */
  public void add(StoredFile file, int row, Object subject, StoredFile counting, Cause cause) {
    BitSet ofFile = rows.computeIfAbsent(file, unused -> new BitSet());
    if (ofFile.isEmpty() || !subject.equals(lastSubject)) {
      overlaps.merge(new Overlap(file, counting, cause), 1L, Long::sum);
    }
    ofFile.set(row);
    lastSubject = subject;
  }

  /** The indexes of its rows that are left out. */
  public BitSet of(StoredFile file) {
    return rows.getOrDefault(file, new BitSet(0));
  }

  /** Sentences that name both files of each pair, or of the first few. */
  public List<String> notices() {
    List<String> notices = new ArrayList<>();
    overlaps.entrySet().stream()
        .limit(MOST_NOTICES)
        .forEach(each -> notices.add(each.getKey().describe(each.getValue())));
    if (overlaps.size() > MOST_NOTICES) {
      notices.add(
          "Rows are also repeated in %s of files."
              .formatted(counted(overlaps.size() - MOST_NOTICES, "more pair")));
    }
    return notices;
  }
}
