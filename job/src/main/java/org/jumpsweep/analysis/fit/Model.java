package org.jumpsweep.analysis.fit;

import org.jumpsweep.kernel.Axis;

/** A formula to hold against the series along one axis. A new one joins {@link Models#ALL}. */
public abstract class Model {
  /** Its name in tables. */
  public final String name;

  /** Its name in legends and sentences. */
  public final String title;

  public final String formula;
  public final Axis along;

  Model(String name, String title, String formula, Axis along) {
    this.name = name;
    this.title = title;
    this.formula = formula;
    this.along = along;
  }

  public boolean appliesTo(Series series) {
    return series.isAlong(along);
  }

  public abstract Fit fit(Series series);
}
