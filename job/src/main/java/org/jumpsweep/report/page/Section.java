package org.jumpsweep.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jumpsweep.report.figure.Figure;

/**
 * A part of the report, which is put together piece by piece. An empty sentence is dropped, as is a
 * sheet without rows and a figure with nothing to draw.
 */
public final class Section {

  public final String title;
  public final List<String> headlines = new ArrayList<>();
  public final List<Sheet<?>> digests = new ArrayList<>();
  public final List<String> remarks = new ArrayList<>();
  public final List<String> paragraphs = new ArrayList<>();
  public final List<Figure> figures = new ArrayList<>();
  private final Map<String, Integer> figuresByName = new HashMap<>();

  public Section(String title) {
    this.title = title;
  }

  /**
   * A single sentence that can stand alone, the weightiest first. Those that do not open the report
   * stay in the section.
   */
  public Section headline(String sentence) {
    return add(headlines, sentence, sentence.isEmpty());
  }

  /** The same findings and more, for each series or cell. */
  public Section digest(Sheet<?> sheet) {
    return add(digests, sheet, sheet.isEmpty());
  }

  /** A further finding, such as what is left out of the others. */
  public Section remark(String sentence) {
    return add(remarks, sentence, sentence.isEmpty());
  }

  /** How to read the figures, or what they leave out. It alone does not keep a section. */
  public Section paragraph(String text) {
    return add(paragraphs, text, text.isEmpty());
  }

  /** The second of a name gets "-2", and so on. An empty one counts, so that siblings match. */
  public Section figure(Figure figure) {
    int number = figuresByName.merge(figure.name(), 1, Integer::sum);
    return add(figures, number == 1 ? figure : figure.numbered(number), figure.isEmpty());
  }

  /** A figure for each item shown, and this sentence if {@link Selection#omission some are not}. */
  public <T> Section figures(Selection<T> items, Function<T, Figure> figure, String omission) {
    items.map(figure).forEach(this::figure);
    return paragraph(items.omission(omission));
  }

  private <T> Section add(List<T> list, T piece, boolean isEmpty) {
    if (!isEmpty) {
      list.add(piece);
    }
    return this;
  }

  public boolean isEmpty() {
    return Stream.of(figures, headlines, digests, remarks).allMatch(List::isEmpty);
  }
}
