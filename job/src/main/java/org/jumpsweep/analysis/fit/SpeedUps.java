package org.jumpsweep.analysis.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Bend;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;

/** Pairs each cell with the same cell without crossover, and fits a power of n to the speed-up. */
public final class SpeedUps extends Slopes {
  private final Map<Cell, List<Measurement>> withoutCrossover;

  public SpeedUps(Stream<Measurement> all) {
    super("speed_up", "c·n^a, against the runtime with p_c = 0 divided by the runtime", Axis.N);
    withoutCrossover =
        all.filter(m -> m.cell().pC() == 0).collect(Collectors.groupingBy(Measurement::cell));
  }

  /** The pair of a cell with crossover. A usable partner is preferred, then one of its source. */
  public Optional<SpeedUp> of(Measurement with) {
    if (with.cell().pC() == 0 || withoutCrossover.isEmpty()) {
      return Optional.empty();
    }
    Comparator<Measurement> usableFirst = Comparator.comparing(Measurement::isUsable);
    return withoutCrossover.getOrDefault(with.cell().with(Axis.P_C, 0), List.of()).stream()
        .filter(m -> m.isUsable() || m.source() == Source.RUNS)
        .max(usableFirst.thenComparing(m -> m.source() == with.source()))
        .map(without -> new SpeedUp(with, without));
  }

  /** The pairs of those cells that have one. */
  public List<SpeedUp> of(List<Measurement> cells) {
    return cells.stream().flatMap(with -> of(with).stream()).toList();
  }

  @Override
  public boolean appliesTo(Series series) {
    return super.appliesTo(series) && !of(series.cells()).isEmpty();
  }

  @Override
  @Nullable Interval log10Time(Measurement cell) {
    return of(cell).filter(SpeedUp::isUsable).map(SpeedUp::log10).orElse(null);
  }

  /** A bend is sought in runtimes alone. */
  @Override
  @Nullable Bend bend(List<Observation> data) {
    return null;
  }

  /** What crossover gains: the runtime of a cell with p_c = 0, divided by that with crossover. */
  public record SpeedUp(Measurement with, Measurement without) {
    /** Whether it is certain enough to enter a fit. */
    public boolean isUsable() {
      return with.isUsable() && without.isUsable();
    }

    /** What is not known of it is not finite. */
    public Interval log10() {
      Interval baseline = without.log10Runtime();
      Interval runtime = with.log10Runtime();
      if (Double.isFinite(runtime.value()) && Double.isFinite(baseline.value())) {
        return baseline.minus(runtime);
      }
      // A lower limit may rest only on a runtime that is known well.
      return with.isUsable()
          ? new Interval(baseline.value(), baseline.lo() - runtime.hi(), baseline.hi())
          : Interval.around(Double.NaN, 0);
    }
  }
}
