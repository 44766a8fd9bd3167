package org.jumpsweep.sweep;

import static java.util.stream.Collectors.toSet;
import static org.jumpsweep.text.Numbers.counted;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Invocation.Filter;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.sweep.ledger.History;
import org.jumpsweep.text.failure.BadInputException;

/** A condition of {@code --where} as the user wrote it, and which of any cells meet it. */
public record Where(String condition, UnaryOperator<Set<Cell>> select) {

  /** A folder as if it had only the cells that meet it. */
  public Snapshot narrow(Snapshot folder) {
    Set<Cell> cells = folder.cells();
    Filter filter = narrow(Map.of(folder, cells), folder::tell);
    return folder.narrowedTo(cells, filter);
  }

  /** Narrows the folders' stored cells. Cells that their configs still lack are judged too. */
  Filter narrow(Map<Snapshot, Set<Cell>> stored, Consumer<String> notices) {
    Set<Cell> all = stored.values().stream().flatMap(Set::stream).collect(toSet());
    Set<Cell> known = new HashSet<>(all);
    stored
        .keySet()
        .forEach(
            folder ->
                new History(folder.invocations()).plans().forEach(plan -> known.add(plan.cell())));
    Set<Cell> kept = select.apply(known);
    long count = all.stream().filter(kept::contains).count();
    if (count == 0) {
      throw new BadInputException(
          "no stored cell meets --where, so nothing is written. `jumpsweep status DIR --all` lists the cells.");
    }
    notices.accept("Taking %s of %s.".formatted(grouped(count), counted(all.size(), "cell")));
    stored.values().forEach(cells -> cells.retainAll(kept));
    known.removeAll(kept);
    return new Filter(condition, new TreeSet<>(known.stream().map(Cell::toString).toList()));
  }
}
