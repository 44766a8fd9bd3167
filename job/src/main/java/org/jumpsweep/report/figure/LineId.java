package org.jumpsweep.report.figure;

/**
 * What a line stands for, the same in every figure of a report.
 *
 * @param name an algorithm with its parameters, or else a formula or the like
 * @param series tells the lines of one such setting apart; empty for what is no setting
 */
public record LineId(String name, String series) {

  public static LineId of(String name) {
    return new LineId(name, "");
  }

  boolean isSetting() {
    return !series.isEmpty();
  }
}
