package org.jumpsweep.analysis.table;

import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.SpeedUp;
import org.jumpsweep.analysis.fit.SpeedUps;
import org.jumpsweep.doubt.Doubt;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;

/** The table {@code series}: a row per series and cell, which joins {@code fits} to its cells. */
public final class SeriesTable {
  private record SeriesCell(String series, Axis along, Measurement measurement) {}

  private SeriesTable() {}

  public static void write(ResultsFolder folder, List<Series> all, SpeedUps speedUps) {
    new Columns<SeriesCell>()
        .cell(member -> member.measurement().cell())
        .strings("series", SeriesCell::series)
        .strings("along", member -> member.along().name())
        .strings("source", member -> member.measurement().source().label())
        .booleans("usable", member -> member.measurement().isUsable())
        .algorithm(member -> member.measurement().cell())
        .strings("doubt", Columns.part(member -> member.measurement().doubt(), Doubt::label))
        .intervals(
            "log10_speed_up",
            member -> speedUps.of(member.measurement()).map(SpeedUp::log10).orElse(null))
        .write(folder, Table.SERIES, all.stream().flatMap(SeriesTable::members));
  }

  private static Stream<SeriesCell> members(Series series) {
    String name = series.name();
    return series.cells().stream().map(cell -> new SeriesCell(name, series.along(), cell));
  }
}
