package org.jumpsweep.stats.doubt;

import org.jumpsweep.text.Labelled;

/** Why a measured mean and its interval cannot be read as the expected runtime. */
public enum Doubt implements Labelled {
  /** The unfinished runs may need far more, or far less, time than the finished ones suggest. */
  CENSORED,
  /** Runs too rare to be among those seen may be long enough to decide the mean. */
  RARE_TAIL,
  /** Runs that a config asks for are missing, and long runs are the last to arrive. */
  INCOMPLETE,
  /** The runs disagree with the exact expected runtime. */
  AGAINST_EXACT
}
