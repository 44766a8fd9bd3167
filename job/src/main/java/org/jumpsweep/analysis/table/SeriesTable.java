package org.jumpsweep.analysis.table;

import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Parameter;
import org.jumpsweep.analysis.fit.Series;

/** The table {@code series}: a row per series and cell, which joins {@code fits} to its cells. */
public final class SeriesTable {
  /** A cell in the series of this name. */
  public record Member(String series, Parameter along, Measurement measurement) {}

  public static final Columns<Member> COLUMNS =
      new Columns<Member>()
          .cell(member -> member.measurement().cell())
          .strings("series", Member::series)
          .strings("along", member -> member.along().label())
          .strings("source", member -> member.measurement().source().label())
          .booleans("usable", member -> member.measurement().isUsable());

  private SeriesTable() {}

  public static Stream<Member> members(Series series) {
    String name = series.name();
    return series.cells().stream().map(cell -> new Member(name, series.along(), cell));
  }
}
