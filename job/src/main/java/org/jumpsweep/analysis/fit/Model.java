package org.jumpsweep.analysis.fit;

import org.jumpsweep.kernel.Cell;

/** A formula to hold against a series. A new one implements this and joins {@link Models#ALL}. */
public interface Model {
  /** Its name in tables. */
  String name();

  /** Its name in legends and sentences. */
  default String title() {
    return formula();
  }

  /** Its formula, for people. */
  String formula();

  boolean appliesTo(Series series);

  Fit fit(Series series);

  /** log10 of the curve of a fit by this model, at a cell; NaN if the fit has none. */
  double log10Fitted(Fit fit, Cell cell);
}
