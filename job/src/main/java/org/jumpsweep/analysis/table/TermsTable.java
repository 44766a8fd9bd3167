package org.jumpsweep.analysis.table;

import static org.jumpsweep.analysis.table.Columns.part;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.TermsFit;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.SumFit;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.parquet.Table;

/** The table {@code terms}: a row per list of terms, family and term. */
public final class TermsTable {
  private record FittedTerm(TermsFit fit, int index) {
    @Nullable Interval constant() {
      SumFit sum = fit.sum();
      return sum == null ? null : sum.log10Constants().get(index);
    }

    /** Any series of the family, which has the family's rules. */
    Series series() {
      return fit.family().series().get(0);
    }
  }

  private TermsTable() {}

  public static void write(ReportDraft draft, List<TermsFit> fits) {
    Columns<FittedTerm> columns =
        new Columns<FittedTerm>(term -> term.series().first())
            .strings("model", term -> term.fit().name())
            .strings("family", term -> term.fit().family().name())
            .strings("term", term -> term.fit().terms().get(term.index()))
            .intervals("log10_constant", FittedTerm::constant)
            .doubles("log10_misfit", part(term -> term.fit().sum(), SumFit::log10Misfit))
            .booleans("above_zero", part(FittedTerm::constant, TermsFit::isAboveZero))
            .ints("cells", term -> term.fit().cells().size())
            .ints("cells_left_out", term -> term.fit().cellsLeftOut())
            .strings("source", term -> term.series().source().label());
    for (Axis axis : Axis.OF_CELL) {
      if (!axis.equals(Axis.N) && !axis.equals(Axis.K)) {
        String suffix = axis.kind() == Axis.Kind.WORD ? "" : "_rule";
        columns.strings(axis.name() + suffix, term -> term.series().setting(axis));
      }
    }
    columns.write(draft, Table.TERMS, fits.stream().flatMap(TermsTable::terms));
  }

  private static Stream<FittedTerm> terms(TermsFit fit) {
    return IntStream.range(0, fit.terms().size()).mapToObj(i -> new FittedTerm(fit, i));
  }
}
