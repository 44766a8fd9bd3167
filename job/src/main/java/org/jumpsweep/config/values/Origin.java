package org.jumpsweep.config.values;

/** Where a config's text comes from. */
public enum Origin {
  TYPED,
  /** A results folder, whose runs were made by the meaning that the text had then. */
  STORED
}
