package org.jumpsweep.analysis.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Slopes;
import org.jumpsweep.analysis.fit.SpeedUps;
import org.jumpsweep.analysis.fit.SpeedUps.SpeedUp;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.parquet.Table;

/** The table {@code series}: a row per series and cell, which joins {@code fits} to its cells. */
public final class SeriesTable {
  private record SeriesCell(String name, Series series, int index) {
    Measurement measurement() {
      return series.cells().get(index);
    }

    Optional<Interval> slopeAlong(Axis axis) {
      return series.isAlong(axis) ? Slopes.local(series, index) : Optional.empty();
    }
  }

  private SeriesTable() {}

  public static void write(ReportDraft draft, List<Series> all, SpeedUps speedUps) {
    new Columns<SeriesCell>(member -> member.measurement().cell())
        .axes(Columns.FIRST_AXES)
        .strings("series", SeriesCell::name)
        .strings("along", member -> member.series().along().name())
        .strings("source", member -> member.measurement().source().label())
        .booleans("usable", member -> member.measurement().isUsable())
        .axis(Axis.ALGORITHM)
        .doubts("doubt", member -> member.measurement().doubt())
        .intervals(
            "log10_speed_up",
            member -> speedUps.of(member.measurement()).map(SpeedUp::log10).orElse(null))
        .intervals("local_exponent", member -> member.slopeAlong(Axis.N).orElse(null))
        .intervals(
            "local_base", member -> member.slopeAlong(Axis.K).map(Interval::pow10).orElse(null))
        .axis(Axis.FUNCTION)
        .write(draft, Table.SERIES, all.stream().flatMap(SeriesTable::members));
  }

  private static Stream<SeriesCell> members(Series series) {
    String name = series.name();
    return IntStream.range(0, series.cells().size()).mapToObj(i -> new SeriesCell(name, series, i));
  }
}
