package org.jumpsweep.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.comparison.BestSettings;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.runtime.CellSheets;
import org.jumpsweep.report.runtime.FitSheets;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.text.Terminal;

/** The results for the terminal: about a screen or two, however large the sweep. */
public final class Summary {
  private static final int MAX_CELLS = 40;
  private static final int MAX_SERIES = 15;
  private static final int MAX_BEST = 8;

  private Summary() {}

  /** The summary, with a line feed after each line. */
  public static String of(Analysis analysis) {
    Naming naming = new Naming(analysis.series(Axis.N));
    List<String> lines = new ArrayList<>(List.of(Report.title(analysis)));
    lines.addAll(new Opening(analysis, naming).stored());
    lines.addAll(new Doubts(analysis, naming, Summary::name).sentences());
    StringBuilder text = new StringBuilder(String.join("\n", lines)).append('\n');
    FitSheets fits = new FitSheets(analysis, MAX_SERIES);
    Map<Axis, Sheet<?>> along =
        Map.of(Axis.N, fits.exponents(), Axis.K, fits.bases(), Axis.MU, fits.decays());
    CellSheets cells = new CellSheets(naming, MAX_CELLS);
    List<Sheet<?>> sheets = new ArrayList<>();
    sheets.add(cells.runtimes(analysis.cells));
    sheets.add(cells.estimates(analysis.estimates));
    for (Axis axis : analysis.axesByVariation()) {
      Optional.ofNullable(along.get(axis)).ifPresent(sheets::add);
    }
    sheets.addAll(List.of(fits.bounds(), fits.terms()));
    sheets.stream().filter(s -> !s.isEmpty()).forEach(s -> text.append('\n').append(s.text()));
    List<String> best = new BestSettings(analysis, naming).sentences(MAX_BEST);
    text.append(best.isEmpty() ? "" : "\n" + String.join("\n", best) + "\n");
    return Terminal.printableLines(text.toString());
  }

  private static String name(Measurement one) {
    return one.cell() + (one.source() == Source.ESTIMATES ? " (estimate)" : "");
  }
}
