package org.jumpsweep.report;

import java.util.ArrayList;
import java.util.List;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.page.Sheet;
import org.jumpsweep.report.runtime.CellSheets;
import org.jumpsweep.report.runtime.FitSheets;
import org.jumpsweep.report.runtime.GrowthSection;
import org.jumpsweep.report.runtime.ModelSheets;
import org.jumpsweep.text.Terminal;

/** The results for the terminal: about a screen or two, however large the sweep. */
public final class Summary {
  private static final int MAX_CELLS = 40;
  private static final int MAX_SERIES = 15;

  private Summary() {}

  /** The summary, with a line feed after each line. */
  public static String of(Analysis analysis) {
    StringBuilder text = new StringBuilder(Report.title(analysis)).append('\n');
    Overview.sentences(analysis).forEach(sentence -> text.append(sentence).append('\n'));
    List<Sheet> sheets = new ArrayList<>();
    sheets.add(CellSheets.runtimes(analysis.cells(), MAX_CELLS));
    sheets.add(CellSheets.estimates(analysis.estimates(), MAX_CELLS));
    for (Axis along : analysis.axesByVariation()) {
      if (along.equals(Axis.N)) {
        sheets.add(FitSheets.exponents(GrowthSection.growing(analysis), MAX_SERIES));
      } else if (along.equals(Axis.K)) {
        sheets.add(FitSheets.bases(analysis.series(along), MAX_SERIES));
      } else if (along.equals(Axis.MU)) {
        sheets.add(FitSheets.decays(analysis, MAX_SERIES));
      }
    }
    sheets.add(ModelSheets.bounds(analysis, MAX_SERIES));
    sheets.add(ModelSheets.terms(analysis.termsFits(), MAX_SERIES));
    for (Sheet sheet : sheets) {
      if (!sheet.rows().isEmpty()) {
        text.append('\n').append(sheet.text());
      }
    }
    return Terminal.printableLines(text.toString());
  }
}
