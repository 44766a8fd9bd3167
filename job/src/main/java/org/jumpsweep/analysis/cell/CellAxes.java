package org.jumpsweep.analysis.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;

/** The axes that a cell has through its algorithm, whether or not that is on the class path. */
public final class CellAxes {

  private CellAxes() {}

  /** All, in the order in which a name has them. The (1+1) EA, for one, lacks μ. */
  public static List<Axis> of(Cell cell) {
    Optional<List<Axis>> declared = Algorithms.behind(cell).map(Algorithm::parameters);
    List<Axis> axes = new ArrayList<>(List.of(Axis.ALGORITHM, Axis.FUNCTION, Axis.N, Axis.K));
    declared.ifPresentOrElse(
        all -> axes.addAll(ListUtils.removeAll(all, Axis.OF_CELL)),
        () -> cell.algorithm().parameters().forEach((name, text) -> axes.add(guess(name, text))));
    Stream.of(Axis.MU, Axis.CHI, Axis.P_C)
        .filter(declared.orElse(Axis.OF_CELL)::contains)
        .forEach(axes::add);
    axes.add(Axis.START);
    return axes;
  }

  /** The parameters of a cell's algorithm that its label holds, such as beta or ties. */
  public static List<Axis> parameters(Cell cell) {
    return ListUtils.removeAll(of(cell), Axis.OF_CELL);
  }

  private static Axis guess(String name, String value) {
    boolean isWord = Character.isLetter(value.charAt(0));
    return isWord ? Axis.word(name) : Axis.real(name, -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  /** An axis as the cell's algorithm declares it, with its default and kind, if it has it. */
  public static Optional<Axis> declared(Axis axis, Cell cell) {
    return of(cell).stream().filter(axis::equals).findFirst();
  }

  /** The axes of numbers that some of these cells have: those of every cell, then parameters. */
  public static List<Axis> numeric(Stream<Cell> cells) {
    return Stream.concat(Axis.OF_CELL.stream(), cells.flatMap(cell -> parameters(cell).stream()))
        .filter(axis -> axis.kind() != Axis.Kind.WORD)
        .distinct()
        .toList();
  }
}
