package org.jumpsweep.stats.doubt;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@link Judge} makes of one mean. Folders store the letters. */
public enum Ruling {
  CLEAR('.', null),
  /** The budget may bias it. */
  CENSORED('c', Doubt.CENSORED),
  /** Most runs were instant or short, and too few of the others were seen. */
  FEW('f', Doubt.RARE_TAIL),
  /** Too much of its cost lies in iterations or stages that no run has drawn. */
  DRAWN_COST('d', Doubt.RARE_TAIL),
  /** A trap that the runs may have missed is not shown to be harmless. */
  TRAP('t', Doubt.RARE_TAIL),
  /** A plug-in could not be tried. */
  UNTRIED('u', Doubt.RARE_TAIL);

  final char letter;
  private final @Nullable Doubt doubt;

  Ruling(char letter, @Nullable Doubt doubt) {
    this.letter = letter;
    this.doubt = doubt;
  }

  public @Nullable Doubt doubt() {
    return doubt;
  }

  /** A letter that is unknown clears nothing. */
  static Ruling of(int letter) {
    return Stream.of(values()).filter(one -> one.letter == letter).findAny().orElse(UNTRIED);
  }
}
