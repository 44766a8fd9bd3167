package org.jumpsweep.report.export;

import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Terminal.printable;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.iterators.PeekingIterator;
import org.apache.commons.io.IOUtils;
import org.jumpsweep.analysis.fit.NamesByRule;
import org.jumpsweep.analysis.progress.Trajectory;
import org.jumpsweep.kernel.Cell;

/**
 * IOHprofiler's format. Its readers pool the runs that agree in the function's id, the dimension
 * and the algorithm's name, so the function and k make the id, and all other axes the name.
 */
public final class IohFormat {
  /** Where a reader goes wrong. Each text takes a number of cells, and the first of them. */
  private enum Pitfall {
    INSTANT(
        "Left out: %s whose runs all end at their first evaluation, such as %s. IOHanalyzer would refuse the whole export."),
    UNEQUAL_BUDGETS(
        "Budgets differ within %s, such as %s. IOHanalyzer charges each unfinished run as much as the longest run, so its expected times exceed those in targets."),
    LONG_RUN(
        "Runs reach 2^31 evaluations in %s, such as %s. IOHanalyzer's ECDF is wrong from there on."),
    LARGE_N(
        "n exceeds 65,535 in %s, such as %s. IOHinspector refuses the whole export until you move the files with such a DIM in their names out of it.");

    private final String text;

    Pitfall(String text) {
      this.text = text;
    }

    String in(List<Cell> cells) {
      return text.formatted(counted(cells.size(), "cell"), printable(cells.get(0).toString()));
    }
  }

  private final String source;
  private final Path folder;
  private final FunctionIds ids = new FunctionIds();
  private final Map<Pitfall, List<Cell>> pitfalls = new EnumMap<>(Pitfall.class);
  private long runs;
  private int cells;
  private int opened;

  private IohFormat(String source, Path folder) {
    this.source = source;
    this.folder = folder;
  }

  /** Writes two files for each name of each cell, from runs that come cell by cell. */
  public static IohFormat write(
      Iterator<Trajectory> runs, NamesByRule names, String source, Path folder) throws IOException {
    IohFormat written = new IohFormat(source, folder);
    PeekingIterator<Trajectory> next = new PeekingIterator<>(runs);
    while (next.hasNext()) {
      Cell cell = next.peek().cell();
      List<IohCell> copies = new ArrayList<>();
      try {
        for (String name : names.of(cell)) {
          copies.add(written.open(cell, name));
        }
        while (next.hasNext() && next.peek().cell().equals(cell)) {
          Trajectory run = next.next();
          for (IohCell copy : copies) {
            copy.add(run);
          }
        }
      } finally {
        IOUtils.close(copies.toArray(Closeable[]::new));
      }
      written.count(cell, copies);
    }
    return written;
  }

  private IohCell open(Cell cell, String algorithm) throws IOException {
    int id = ids.of(cell);
    String file =
        "IOHprofiler_f%s_DIM%s_%s_%s".formatted(id, cell.n(), cell.algorithm().name(), ++opened);
    return new IohCell(folder, file, cell, id, algorithm, source);
  }

  private void count(Cell cell, List<IohCell> copies) throws IOException {
    IohCell files = copies.get(0);
    if (files.longest == 1) {
      for (IohCell copy : copies) {
        copy.delete();
      }
      note(Pitfall.INSTANT, cell);
      return;
    }
    cells++;
    runs += files.runs;
    if (files.hasUnequalBudgets()) {
      note(Pitfall.UNEQUAL_BUDGETS, cell);
    }
    if (files.longest > Integer.MAX_VALUE) {
      note(Pitfall.LONG_RUN, cell);
    }
    if (cell.n() > FunctionIds.LARGEST) {
      note(Pitfall.LARGE_N, cell);
    }
  }

  private void note(Pitfall pitfall, Cell cell) {
    pitfalls.computeIfAbsent(pitfall, first -> new ArrayList<>()).add(cell);
  }

  public long runs() {
    return runs;
  }

  public int cells() {
    return cells;
  }

  /** What the user must know before loading the files. */
  public List<String> notices() {
    return pitfalls.entrySet().stream().map(its -> its.getKey().in(its.getValue())).toList();
  }
}
